/* The Viterbi search, for any trellis of receivers/trellis.cl and in both layouts.
 *
 * Inputs outside the frame cost nothing whatever their label, so every state starts at 0 and every
 * final state is as good as state 0. A decision rides in the low bits of its metric: a branch is
 * then one addition and one minimum, and the lowest `old` wins a tie.
 *
 * `survivors` packs the decisions of WORD_STATES neighbouring states into a word. */

#define TAG_MASK (TAGS - 1)
#define STEP_WORDS (STATES / WORD_STATES)

#if TEAM == 1 && STATES * OLDS <= 256
#define FOR_WORDS FOR_UNROLLED
#else
#define FOR_WORDS for
#endif

#if TAGS == 16
#define FOR_LATER_TAGS FOR_ROOMY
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

/* Each lane's own word of a step's decisions. */
INLINE vuint survivor_word(const frame *f, uint step, vuint word)
{
    if (STEP_WORDS <= 8 && LANES > 1) {
        vuint chosen = AT(f, survivors, step * STEP_WORDS);
        FOR_UNROLLED(uint i = 1; i < min(STEP_WORDS, 8); i++)
            chosen = word == i ? AT(f, survivors, step * STEP_WORDS + i) : chosen;
        return chosen;
    }
    uint words[LANES];
    store_lanes(word, words);
    FOR_UNROLLED(uint lane = 0; lane < LANES; lane++)
        words[lane] = PARTS_AT(f, uint, survivors, step * STEP_WORDS + words[lane])[lane];
    return load_lanes(words);
}

INLINE vuint trace_steps(frame *f, uint point, int last, int first, vuint state)
{
    for (int step = last; step >= first; step--) {
        const vuint decisions = survivor_word(f, step, state / WORD_STATES);
        const vuint old = decisions >> state % WORD_STATES * STEP_BITS & (OLDS - 1);
        const vuint branch = old << STATE_BITS | state;
        decide_branch(f, point, step, branch);
        state = branch >> STEP_BITS;
    }
    return state;
}

/* With the lead-in apart, every step of the long loop counts, and the counts stay in registers. */
INLINE void trace_back(frame *f, uint point)
{
    const int lead_in = min(DEPTH - 1, BLOCKS);
trace_steps(f, point, lead_in - 1, 0, trace_steps(f, point, BLOCKS - 1, lead_in, 0));
}

INLINE void search_forwards(frame *f, uint point)
{
    const vfloat scale = LENT(f, cost_scales, 0);
    step_costs costs;
    FOR_SHARE(f, state, STATES)
        AT(f, metrics, state) = 0;
    team_sync();
    FOR_ROLLED(uint step = 0; step < BLOCKS; step++) {
        costs_prepare(f, point, step, scale, &costs);
        leave_states(f, &costs);
        team_sync();
        FOR_WORDS(uint word = f->member; word < STEP_WORDS; word += TEAM)
            LENT(f, survivors, step * STEP_WORDS + word) = enter_states(f, &costs, word);
        team_sync();
    }
}

INLINE void receiver_finish(frame *f, receiver *rx)
{
    rx->bounds = bound_costs(f);
    clean_points_begin(f, rx);
}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    if (is_surely_clean(f, rx, point))
        return;
    AT(f, cost_scales, 0) = cost_scale(f, point, rx->bounds);
    team_sync();
    FOR_EACH_OWNER(f)
        search_forwards(f, point);
    trace_back(f, point);
    learn_from_point(f, rx, point);
}
