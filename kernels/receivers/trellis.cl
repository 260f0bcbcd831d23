/* The shape of a trellis, and the record of a frame from which its costs are made.
 *
 * A branch is a shift register of STATE_BITS + STEP_BITS bits, newest lowest. It leaves the state
 * in its top STATE_BITS and enters the one in its bottom STATE_BITS. It has three fields:
 *
 *     old    the STEP_BITS that this step drops; the survivor's decision
 *     mid    the bits that both states hold, if any
 *     fresh  the rest of the new state
 *
 * A *row* is a branch less its `fresh`. It holds one *input*, the labels of a block of data, and
 * the stage with the costs says where.
 *
 * Costs are integers. The TAG_BITS lowest bits of a branch's cost are those of its `old`, and of
 * every other cost 0, so that the least sum also says which branch it came by. */

#define FRESH_BITS (STATE_BITS < STEP_BITS ? STATE_BITS : STEP_BITS)
#define MID_BITS (STATE_BITS - FRESH_BITS)
#define STATES (1 << STATE_BITS)
#define OLDS (1 << STEP_BITS)
#define MIDS (1 << MID_BITS)
#define FRESHES (1 << FRESH_BITS)
#define TAGS (1 << TAG_BITS)
#define ROUNDS (OLDS / TAGS) /* `old` is a round and a tag */

/* The blocks that one input reaches; any state leads to any other in one step fewer. */
#define DEPTH ((STATE_BITS + STEP_BITS - 1) / STEP_BITS + 1)

/* Each step finishes STEP_COORDS of the window's coordinates; later blocks carry the rest too. */
#define OPEN_COORDS (COORDS - STEP_COORDS)

/* The fields of state i of a word, which is WORD_STATES neighbours. */
INLINE int mid_of(uint word, int i)
{
    return (int)(word * WORD_STATES / FRESHES) + i / FRESHES;
}

INLINE int fresh_of(uint word, int i)
{
    return (int)(word * WORD_STATES % FRESHES) + i % FRESHES;
}

/* Bounds on the energy and on the correlation, for signal and unit noise, in any one step. */
typedef struct {
    vfloat energy, signal, noise;
} cost_bounds;

struct receiver {
    cvec open[OPEN_COORDS + 1]; /* their z so far, for signal and noise */
    cost_bounds bounds;
    vfloat margin, clean_sigma; /* receivers/clean_points.cl */
};

INLINE void receiver_tune(frame *f, receiver *rx) {}

/* Keeps z for each step in `observed`, and R for each fade in `grams`. */
INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    matched z;
    match_block(f, tx, block, &z);
    if (block == 0)
        FOR_SMALL(int i = 0; i < OPEN_COORDS; i++)
            rx->open[i] = COMPLEX_ZERO;
    FOR_SMALL(int i = 0; i < COORDS; i++) {
        const cvec sum = plus(complex_of(z.signal[i], z.noise[i]),
                              i < OPEN_COORDS ? rx->open[i] : EMPTY_COMPLEX_SUM);
        if (i < STEP_COORDS)
            AT(f, observed, (int)block * STEP_COORDS + i) = sum;
        else
            rx->open[i - STEP_COORDS] = sum;
    }
    if (block % FADE_BLOCKS != 0)
        return;
    form_gram(f);
    FOR_SMALL(uint i = 0; i < GRAM_ENTRIES; i++)
        AT(f, grams, block / FADE_BLOCKS * GRAM_ENTRIES + i) = AT(f, gram, i);
}

INLINE vfloat observed_at(const frame *f, uint point, int step, int coord)
{
    const cvec parts = LENT(f, observed, step * STEP_COORDS + coord);
    return add_scaled(parts.re, f->sigma[point], parts.im);
}

INLINE cost_bounds bound_costs(const frame *f)
{
    cost_bounds most = {0x1p-60f, 0.0f, 0.0f};
    FOR_ROLLED(uint fade = 0; fade * FADE_BLOCKS < BLOCKS; fade++) {
        vfloat sum = EMPTY_SUM;
        FOR_ROLLED(uint i = 0; i < GRAM_ENTRIES; i++)
            sum += fabs(AT(f, grams, fade * GRAM_ENTRIES + i));
        most.energy = larger(most.energy, sum * (PEAK_LEVEL * PEAK_LEVEL));
    }
    FOR_ROLLED(uint block = 0; block < BLOCKS; block++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        FOR_SMALL(uint i = 0; i < STEP_COORDS; i++) {
            const cvec parts = AT(f, observed, block * STEP_COORDS + i);
            sum = complex_of(sum.re + fabs(parts.re), sum.im + fabs(parts.im));
        }
        most.signal = larger(most.signal, sum.re * (2 * PEAK_LEVEL));
        most.noise = larger(most.noise, sum.im * (2 * PEAK_LEVEL));
    }
    return most;
}

INLINE vfloat largest_cost(const frame *f, uint point, cost_bounds most)
{
    return most.energy + add_scaled(most.signal, f->sigma[point], most.noise);
}

/* Two path metrics differ by at most 2 (DEPTH - 1) times the largest cost, and one more step is
 * added to that difference. The scale spends the rest of 31 bits on precision: about as many as
 * the floats that the costs come from have. */
INLINE vfloat cost_scale(vfloat largest)
{
    return (float)(1U << (31 - TAG_BITS)) * reciprocal(2 * DEPTH * largest);
}

INLINE vint as_cost(vfloat scaled_metric)
{
    return to_vint(scaled_metric) << TAG_BITS;
}
