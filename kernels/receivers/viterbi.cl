/* The Viterbi search. `survivors` packs the decisions of WORD_STATES neighbouring states into a
 * word. */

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

INLINE void decide_branch(frame *f, uint point, uint step, vuint branch)
{
    const vuint input = input_of(branch >> FRESH_BITS);
    FOR_UNROLLED(int i = 0; i < BLOCK_SYMBOLS; i++) {
        const int k = input_position(f, step) + i;
        if (in_frame(f, k))
            sink_hard(f, point, k, input >> (STEP_BITS - (i + 1) * SYMBOL_BITS) & LABEL_MASK);
    }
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
        costs_prepare(f, point, step, needs_new_tables(f, step), scale, &costs);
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
    AT(f, cost_scales, 0) = cost_scale(largest_cost(f, point, rx->bounds));
    team_sync();
    FOR_EACH_OWNER(f)
        search_forwards(f, point);
    trace_back(f, point);
    learn_from_point(f, rx, point);
}
