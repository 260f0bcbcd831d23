/* Viterbi decoding of trellis-coded modulation, in floating point, from state 0 to state 0.
 *
 * The points that share the bits which the checks see form a subset, and lie on parallel branches.
 * `code_heard` has each symbol's z and gain, by point and step. `code_choices` has two words for
 * each step, of two bits an entry: each state's best branch, and each subset's best member.
 *
 * Both the subsets' costs and the metrics are counted from their least, so that a strong fade
 * leaves nothing behind in which a weak one would round away. */

#define CODE_SUBSETS (CODE_H2 != 0 ? 8U : 4U)
#define CODE_MEMBERS ((1U << SYMBOL_BITS) / CODE_SUBSETS)
#define CODE_UNREACHED 0x1p120f

/* Only the first check reaches a state's top bit, which therefore tells the point's lowest. */
#define CODE_SUBSET_INTO(state, branch) ((branch) << 1 | (state) / (CODE_STATES / 2))
#define CODE_STATE_BEFORE(state, subset) ((state) << 1 ^ TCM_CHECKS(subset))

INLINE void sink_begin(frame *f) {}

INLINE void sink_soft(frame *f, uint point, uint k, cvec z, cvec gain)
{
    trace_symbol_llrs(f, k, z, gain);
    if (k >= TCM_STEPS)
        return;
    const uint place = point * TCM_STEPS + placement_of(f, k * SYMBOL_BITS) / (2 * SYMBOL_BITS);
    AT(f, code_heard, 2 * place) = z;
    AT(f, code_heard, 2 * place + 1) = gain;
}

INLINE void code_count_from_least(vfloat *costs, uint count)
{
    vfloat least = costs[0];
    FOR_UNROLLED(uint i = 1; i < count; i++)
        least = smaller(least, costs[i]);
    FOR_UNROLLED(uint i = 0; i < count; i++)
        costs[i] -= least;
}

/* Returns the best members. */
INLINE vuint code_cost_subsets(const frame *f, cvec z, cvec gain, vfloat *costs)
{
    vuint members = 0;
    FOR_UNROLLED(uint subset = 0; subset < CODE_SUBSETS; subset++) {
        vuint best = 0;
        FOR_UNROLLED(uint member = 0; member < CODE_MEMBERS; member++) {
            const cvec s = symbol_of(f, label_of_point(f, member * CODE_SUBSETS + subset));
            const vfloat cost = level_cost(s.re, z.re, gain.re) + level_cost(s.im, z.im, gain.im);
            if (member > 0)
                best = cost < costs[subset] ? (vuint)(member << 2 * subset) : best;
            costs[subset] = member > 0 ? smaller(cost, costs[subset]) : cost;
        }
        members |= best;
    }
    code_count_from_least(costs, CODE_SUBSETS);
    return members;
}

/* Returns the best branches. */
INLINE vuint code_advance(const vfloat *costs, vfloat *metrics)
{
    vfloat next[CODE_STATES];
    vuint branches = 0;
    FOR_UNROLLED(uint state = 0; state < CODE_STATES; state++) {
        vuint best = 0;
        FOR_UNROLLED(uint branch = 0; branch < CODE_SUBSETS / 2; branch++) {
            const uint subset = CODE_SUBSET_INTO(state, branch);
            const vfloat sum = metrics[CODE_STATE_BEFORE(state, subset)] + costs[subset];
            if (branch > 0)
                best = sum < next[state] ? (vuint)(branch << 2 * state) : best;
            next[state] = branch > 0 ? smaller(sum, next[state]) : sum;
        }
        branches |= best;
    }
    FOR_UNROLLED(uint state = 0; state < CODE_STATES; state++)
        metrics[state] = next[state];
    code_count_from_least(metrics, CODE_STATES);
    return branches;
}

INLINE void code_search(frame *f, uint point)
{
    vfloat metrics[CODE_STATES];
    FOR_UNROLLED(uint state = 0; state < CODE_STATES; state++)
        metrics[state] = state == 0 ? 0.0f : CODE_UNREACHED;
    FOR_ROLLED(uint step = 0; step < TCM_STEPS; step++) {
        const uint place = point * TCM_STEPS + step;
        vfloat costs[CODE_SUBSETS];
        AT(f, code_choices, 2 * step + 1) = code_cost_subsets(
            f, AT(f, code_heard, 2 * place), AT(f, code_heard, 2 * place + 1), costs);
        AT(f, code_choices, 2 * step) = code_advance(costs, metrics);
    }
}

INLINE void code_trace_back(frame *f, uint point)
{
    vuint state = 0;
    vuint bits = 0;
    FOR_ROLLED(int step = TCM_STEPS - 1; step >= 0; step--) {
        const vuint branch = AT(f, code_choices, 2 * step) >> (state << 1) & 3U;
        const vuint subset = CODE_SUBSET_INTO(state, branch);
        const vuint member = AT(f, code_choices, 2 * step + 1) >> (subset << 1) & 3U;
        const vuint input = member * (CODE_SUBSETS / 2) | branch;
        state = CODE_STATE_BEFORE(state, subset);
        FOR_UNROLLED(uint i = 0; i < TCM_INPUT_BITS; i++) {
            const uint place = (step + 1) * TCM_INPUT_BITS - 1 - i;
            bits = bits << 1 | (input >> i & 1U);
            if (place % 32 == 0 && place < INFO_BITS)
                sink_decoded(f, point, place / 32, bits);
        }
    }
}

INLINE void sink_decide(frame *f, uint point)
{
    code_search(f, point);
    code_trace_back(f, point);
}
