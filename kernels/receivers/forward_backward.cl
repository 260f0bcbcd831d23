/* Max-log soft output from a trellis. With a the least cost up to a row and b the least from it on,
 * a + b is that of the best path through it, and an input costs the least of its rows'.
 *
 * `onward` holds b for each row. The way back needs a again, so the frame falls into segments:
 * `checkpoints` keeps a at the start of each, and `recent` gets all of one's, worked out anew.
 * Costs are integers, so the length of a segment changes no result.
 *
 * The rows of an input fall into SLICES, so that a whole team has work. */

#define ROWS (OLDS * MIDS)
#define STATE_ROWS (ROWS / STATES)
#define SLICE_ROWS (MIDS / SLICES)
#define FRESH_RUN (FRESHES < WORD_STATES ? FRESHES : WORD_STATES)
#define STEP_ATOMS (STEP_BITS / ATOM_BITS)

/* Unrolled, they would spill from a GPU's registers. */
#if LANES > 1
#define FOR_SLICES FOR_WORDS
#else
#define FOR_SLICES FOR_ROLLED
#endif

/* What the priors of an input's ones add to its cost. */
INLINE vint input_prior(const frame *f, uint step, int input)
{
    vint sum = 0;
    FOR_UNROLLED(int i = 0; i < (HAS_PRIORS ? STEP_BITS : 0); i++)
        if (input >> (STEP_BITS - 1 - i) & 1)
            sum += LENT(f, bit_costs, step * STEP_BITS + i);
    return sum;
}

INLINE void add_priors(frame *f, uint step)
{
    if (!HAS_PRIORS)
        return;
    team_sync();
    FOR_WORDS(int n = f->member; n < ROWS; n += TEAM) {
        const int row = row_with(n / MIDS, n % MIDS);
        AT(f, leaving, row % MIDS * OLDS + row / MIDS) += input_prior(f, step, n / MIDS);
    }
}

/* From the checkpoint of step `first` up to `end`. */
INLINE void sweep_forwards(frame *f, uint point, uint first, uint end, vfloat scale)
{
    step_costs costs;
    FOR_SHARE(f, state, STATES)
        AT(f, metrics, state) =
            first > 0 ? AT(f, checkpoints, first / SEGMENT_STEPS * STATES + state) : 0;
    team_sync();
    FOR_ROLLED(uint step = first; step < end; step++) {
        if (step % SEGMENT_STEPS == 0)
            FOR_SHARE(f, state, STATES)
                AT(f, checkpoints, step / SEGMENT_STEPS * STATES + state) = AT(f, metrics, state);
        costs_prepare(f, point, step, step == first || needs_new_tables(f, step), scale, &costs);
        const int place = step % SEGMENT_STEPS * STATES;
        FOR_SHARE(f, state, STATES)
            AT(f, recent, place + (int)state) = AT(f, metrics, state);
        leave_states(f, &costs);
        add_priors(f, step);
        team_sync();
        FOR_WORDS(uint word = f->member; word < STEP_WORDS; word += TEAM)
            enter_states(f, &costs, word);
        team_sync();
    }
}

/* `metrics` gets all of a path's cost from entering each state on. */
INLINE void enter_from_behind(frame *f, const step_costs *costs)
{
    FOR_SHARE(f, state, STATES) {
        vint least = AT(f, onward, (int)state * STATE_ROWS);
        for (int i = 1; i < STATE_ROWS; i++)
            least = min(least, AT(f, onward, (int)state * STATE_ROWS + i));
        AT(f, metrics, state) = least + enter_cost(f, costs, state);
    }
}

/* The tag that a branch's cost carries comes off again. */
INLINE vint onward_cost(const frame *f, const step_costs *costs, int row, vint offset)
{
    const int old = row / MIDS;
    const int mid = row % MIDS;
    vint least = INT_MAX;
    for (int first = 0; first < FRESHES; first += FRESH_RUN)
        FOR_UNROLLED(int i = 0; i < FRESH_RUN; i++) {
            const uint state = mid * FRESHES + first + i;
            const vint rest = AT(f, metrics, state) + round_cost(f, old / TAGS, first + i);
            least = min(least, add_branch_cost(f, costs, rest, old % TAGS, state / WORD_STATES,
                                               state % WORD_STATES));
        }
    return least + leave_cost(f, costs, old, mid, offset - old % TAGS);
}

/* Sets b of every row, and the least a + b of each slice. */
INLINE void weigh_rows(frame *f, const step_costs *costs, uint step)
{
    const vint origin = AT(f, metrics, 0);
    const int place = step % SEGMENT_STEPS * STATES;
    FOR_SLICES(uint slice = f->member; slice < SLICES * OLDS; slice += TEAM) {
        const int input = slice % OLDS;
        const vint offset = input_prior(f, step, input) - origin;
        vint least = INT_MAX;
        FOR_WORDS(int n = 0; n < SLICE_ROWS; n++) {
            const int row = row_with(input, slice / OLDS * SLICE_ROWS + n);
            const vint b = onward_cost(f, costs, row, offset);
            AT(f, onward, row) = b;
            least = min(least, AT(f, recent, place + row / STATE_ROWS) + b);
        }
        AT(f, least_costs, slice) = to_vfloat(least);
    }
}

INLINE void sink_input(frame *f, uint point, uint step, vfloat unit)
{
    const int symbol_atoms = SYMBOL_BITS / ATOM_BITS;
    FOR_UNROLLED(int i = 0; i < STEP_ATOMS; i++)
        if (in_frame(f, input_position(f, step) + i / symbol_atoms))
            sink_atom(f, point, input_position(f, step) * symbol_atoms + i, 0, SLICES * OLDS,
                      (STEP_ATOMS - 1 - i) * ATOM_BITS, unit);
}

INLINE void sweep_backwards(frame *f, uint point, int first, int end, vfloat scale)
{
    const vfloat unit = (2.0f / TAGS) * reciprocal(scale);
    step_costs costs;
    FOR_ROLLED(int step = end - 1; step >= first; step--) {
        const bool stale = step == end - 1 || needs_new_tables(f, step + 1);
        costs_prepare(f, point, step, stale, scale, &costs);
        enter_from_behind(f, &costs);
        team_sync();
        weigh_rows(f, &costs, step);
        team_sync();
        if (TEAM == 1 || f->member == f->owner)
            sink_input(f, point, step, unit);
    }
}

/* The first sweep goes through the whole frame, and so leaves the last segment in `recent`. */
INLINE void search_both_ways(frame *f, uint point)
{
    const vfloat scale = LENT(f, cost_scales, 0);
    FOR_SHARE(f, row, ROWS)
        AT(f, onward, row) = 0;
    FOR_ROLLED(int first = (BLOCKS - 1) / SEGMENT_STEPS * SEGMENT_STEPS; first >= 0;
               first -= SEGMENT_STEPS) {
        const int end = min(first + SEGMENT_STEPS, BLOCKS);
        sweep_forwards(f, point, end == BLOCKS ? 0 : first, end, scale);
        sweep_backwards(f, point, first, end, scale);
    }
}

/* Of the n-th bit that the steps take in, in the units of v'R v / 2 - v'z. */
INLINE vfloat half_prior(const frame *f, int n)
{
    const int bit = input_position(f, 0) * SYMBOL_BITS + n;
    return bit >= 0 ? 0.5f * prior_of(f, bit) : 0.0f;
}

/* A sum a + b spans twice what either does. */
INLINE void scale_costs(frame *f, const receiver *rx, uint point)
{
    const int bits = HAS_PRIORS ? BLOCKS * STEP_BITS : 0;
    vfloat strongest = 0.0f;
    for (int n = 0; n < bits; n++)
        strongest = larger(strongest, fabs(half_prior(f, n)));
    const vfloat scale =
        0.5f * cost_scale(add_scaled(largest_cost(f, point, rx->bounds), STEP_BITS, strongest));
    for (int n = 0; n < bits; n++)
        AT(f, bit_costs, n) = as_cost(half_prior(f, n) * scale);
    AT(f, cost_scales, 0) = scale;
}

INLINE void receiver_finish(frame *f, receiver *rx)
{
    rx->bounds = bound_costs(f);
}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    for (uint turn = 0; sink_begin_turn(f, point, turn); turn++) {
        scale_costs(f, rx, point);
        team_sync();
        FOR_EACH_OWNER(f)
            search_both_ways(f, point);
    }
}
