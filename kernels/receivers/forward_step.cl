/* One step forwards through any trellis of receivers/trellis.cl, in both layouts: `metrics` holds
 * the least cost up to each state.
 *
 * Inputs outside the frame cost nothing whatever their label, so every state starts at 0 and every
 * final state is as good as state 0. A decision rides in the low bits of its metric: a branch is
 * then one addition and one minimum, and the lowest `old` wins a tie. */

#define TAG_MASK (TAGS - 1)
#define STEP_WORDS (STATES / WORD_STATES)

#if TEAM == 1 && STATES * OLDS <= 256
#define FOR_WORDS FOR_UNROLLED
#else
#define FOR_WORDS for
#endif

#if TAGS == 16 && NARROW_VECTORS
#define FOR_LATER_TAGS FOR_ROLLED
#elif TAGS == 16
#define FOR_LATER_TAGS FOR_MANY_TAGS
#else
#define FOR_LATER_TAGS FOR_UNROLLED
#endif

/* leaving[mid][old]: all of a path's cost that does not depend on where it goes next. Only
 * differences matter, so state 0's metric is taken off. */
INLINE void leave_states(frame *f, const step_costs *costs)
{
    const vint origin = AT(f, metrics, 0);
    FOR_SHARE(f, row, MIDS * ROUNDS) {
        const int mid = row / ROUNDS;
        FOR_UNROLLED(int tag = 0; tag < TAGS; tag++) {
            const int old = row % ROUNDS * TAGS + tag;
            const int state = (old * MIDS + mid) >> (STEP_BITS - FRESH_BITS);
            AT(f, leaving, (int)row * TAGS + tag) =
                AT(f, metrics, state) + leave_cost(f, costs, old, mid, -origin);
        }
    }
}

INLINE vint path_cost(const frame *f, const step_costs *costs, int round, int tag, uint word, int i)
{
    return add_branch_cost(f, costs, AT(f, leaving, mid_of(word, i) * OLDS + round * TAGS + tag),
                           tag, word, i);
}

/* Add, compare and select for the states of one word; returns their decisions. A tag tells TAGS
 * branches apart, so wider trellises go in rounds of that many. */
INLINE vuint enter_states(frame *f, const step_costs *costs, uint word)
{
    vint best[WORD_STATES];
    vint best_round[WORD_STATES];
    FOR_UNROLLED(int i = 0; i < WORD_STATES; i++) {
        best[i] = INT_MAX;
        best_round[i] = 0;
    }
    for (int round = 0; round < ROUNDS; round++) {
        vint least[WORD_STATES];
        FOR_UNROLLED(int i = 0; i < WORD_STATES; i++)
            least[i] = path_cost(f, costs, round, 0, word, i);
        FOR_LATER_TAGS(int tag = 1; tag < TAGS; tag++)
            FOR_UNROLLED(int i = 0; i < WORD_STATES; i++)
                least[i] = min(least[i], path_cost(f, costs, round, tag, word, i));
        FOR_UNROLLED(int i = 0; i < WORD_STATES; i++) {
            const vint cost = least[i] + round_cost(f, round, fresh_of(word, i));
            const vint to_beat = best[i] & ~TAG_MASK;
            best_round[i] = cost < to_beat ? (vint)(round * TAGS) : best_round[i];
            best[i] = ROUNDS == 1 ? cost : cost < to_beat ? cost : best[i];
        }
    }
    vuint decisions = 0;
    FOR_UNROLLED(int i = 0; i < WORD_STATES; i++) {
        const int state = (int)word * WORD_STATES + i;
        decisions |= as_vuint(best_round[i] | (best[i] & TAG_MASK)) << i * STEP_BITS;
        AT(f, metrics, state) = (best[i] & ~TAG_MASK) + enter_cost(f, costs, state);
    }
    return decisions;
}
