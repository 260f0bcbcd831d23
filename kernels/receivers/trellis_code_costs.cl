/* Branch costs for a space-time trellis code: v'R v / 2 - v'z for each pair of symbols that the
 * antennas can send, looked up by the branch's output. */

#define OUTPUT_ATOMS run_of(0, COORDS)
#define OUTPUTS (1U << WINDOW_SYMBOLS * SYMBOL_BITS)

typedef struct {
    vint of_output[OUTPUTS];
    vfloat energy[OUTPUTS];
    uint sent_bits; /* inputs outside the frame count as 0 whatever their label */
} step_costs;

INLINE bool needs_new_tables(const frame *f, uint step)
{
    return step % FADE_BLOCKS == 0;
}

INLINE void costs_prepare(frame *f, uint point, uint step, bool stale, vfloat scale,
                          step_costs *costs)
{
    if (stale) {
        FOR_UNROLLED(uint i = 0; i < GRAM_ENTRIES; i++)
            AT(f, gram, i) = LENT(f, grams, step / FADE_BLOCKS * GRAM_ENTRIES + i) * scale;
        FOR_UNROLLED(uint output = 0; output < OUTPUTS; output++)
            costs->energy[output] = 0.5f * energy_of(f, OUTPUT_ATOMS, output);
    }
    vfloat minus_z[COORDS];
    FOR_UNROLLED(uint i = 0; i < COORDS; i++)
        minus_z[i] = -scale * observed_at(f, point, step, i);
    FOR_UNROLLED(uint output = 0; output < OUTPUTS; output++)
        costs->of_output[output] =
            as_cost(add_projection(f, costs->energy[output], OUTPUT_ATOMS, output, minus_z));
    costs->sent_bits = 0;
    FOR_UNROLLED(int age = 0; age < 3; age++)
        costs->sent_bits |= in_frame(f, (int)step - age) ? LABEL_MASK << age * SYMBOL_BITS : 0;
}

INLINE vint leave_cost(const frame *f, const step_costs *costs, int old, int mid, vint offset)
{
    return offset;
}

INLINE vint add_branch_cost(const frame *f, const step_costs *costs, vint sum, int old, uint word,
                            int i)
{
    const uint branch = old << STATE_BITS | mid_of(word, i) << FRESH_BITS | fresh_of(word, i);
    return sum + (costs->of_output[TABLE(f, branch_outputs, branch & costs->sent_bits)] + old);
}

/* There is one round, so a tag is all of `old`. */
INLINE vint round_cost(const frame *f, int round, int fresh)
{
    return 0;
}

INLINE vint enter_cost(const frame *f, const step_costs *costs, int state)
{
    return 0;
}

/* With 8 states `old` straddles two symbols, so a row's input is its newest. */
INLINE int input_position(const frame *f, uint step)
{
    return (int)step - 1;
}

INLINE vuint input_of(vuint row)
{
    return gray(row % OLDS);
}

INLINE int row_with(int input, int n)
{
    return n * OLDS + (input ^ input >> 1);
}

/* Two branches' outputs can cancel in the channel, so nothing is promised. */
INLINE vfloat noiseless_margin(const frame *f)
{
    return 0.0f;
}
