/* What a convolutional code tells a detector between its turns: max-log decoding in floating point,
 * from state 0 to state 0. A branch costs the LLRs of its ones, and has its newest input lowest.
 * `code_priors` holds N0 La for each coded bit.
 *
 * The least costs up to each state are kept at the start of each segment, in `code_checkpoints`,
 * and worked out again into `code_recent` when the way back reaches it. `code_onward` has those
 * from each state on, for two steps. Every work-item decodes its own frames, in either layout. */

#define CODE_PRIOR_LABELS (1 << STREAMS)
#define CODE_UNREACHED 0x1p110f
#define CODE_PRIOR_WEIGHT 0.75f
#define CODE_PRIOR_LIMIT 30.0f

#define CODE_LLR_AT(f, point, step, stream)                                                        \
    AT(f, llrs, (point)*CODED_BITS + (step)*STREAMS + (stream))
#define CODE_RECENT_AT(f, step, state)                                                             \
    AT(f, code_recent, (int)((step) % CODE_SEGMENT_STEPS) * CODE_PRIOR_ROW + (state))
#define CODE_CHECKPOINT_AT(f, step, state)                                                         \
    AT(f, code_checkpoints, (step) / CODE_SEGMENT_STEPS * CODE_PRIOR_ROW + (state))
#define CODE_ONWARD_AT(f, step, state)                                                             \
    AT(f, code_onward, (int)((step) % 2) * CODE_PRIOR_ROW + (state))

/* Less `origin`, since only differences matter. */
INLINE void code_cost_labels(const frame *f, uint point, uint step, vfloat origin, vfloat *costs)
{
    costs[0] = -origin;
    FOR_UNROLLED(int stream = 0; stream < STREAMS; stream++)
        for (int lower = 0; lower < 1 << stream; lower++)
            costs[(1 << stream) + lower] = costs[lower] + CODE_LLR_AT(f, point, step, stream);
}

INLINE void code_step_forwards(frame *f, uint point, uint step)
{
    vfloat costs[CODE_PRIOR_LABELS];
    code_cost_labels(f, point, step, CODE_RECENT_AT(f, step, 0), costs);
    FOR_PRIOR_STATES(int mid = 0; mid < CODE_PRIOR_STATES / 2; mid++) {
        const vfloat low = CODE_RECENT_AT(f, step, mid);
        const vfloat high = CODE_RECENT_AT(f, step, mid + CODE_PRIOR_STATES / 2);
        FOR_UNROLLED(int input = 0; input < 2; input++) {
            const int state = 2 * mid + input;
            CODE_RECENT_AT(f, step + 1, state) =
                smaller(low + costs[TABLE(f, code_prior_labels, state)],
                        high + costs[TABLE(f, code_prior_labels, state + CODE_PRIOR_STATES)]);
        }
    }
}

/* From the checkpoint of step `first`, up to the states that step `last` leaves. */
INLINE void code_sweep_forwards(frame *f, uint point, uint first, uint last)
{
    for (uint state = 0; state < CODE_PRIOR_STATES; state++)
        CODE_RECENT_AT(f, first, state) = CODE_CHECKPOINT_AT(f, first, state);
    FOR_ROLLED(uint step = first + 1; step <= last; step++) {
        code_step_forwards(f, point, step - 1);
        for (uint state = 0; step % CODE_SEGMENT_STEPS == 0 && state < CODE_PRIOR_STATES; state++)
            CODE_CHECKPOINT_AT(f, step, state) = CODE_RECENT_AT(f, step, state);
    }
}

/* least[label] is the cost of the best path with that label in this step. */
INLINE void code_step_backwards(frame *f, uint point, uint step, vfloat *least)
{
    vfloat costs[CODE_PRIOR_LABELS];
    code_cost_labels(f, point, step, CODE_ONWARD_AT(f, step + 1, 0), costs);
    for (uint label = 0; label < CODE_PRIOR_LABELS; label++)
        least[label] = CODE_UNREACHED;
    FOR_PRIOR_STATES(int state = 0; state < CODE_PRIOR_STATES; state++) {
        vfloat onward[2];
        FOR_UNROLLED(int input = 0; input < 2; input++) {
            const int branch = 2 * state + input;
            const uint label = TABLE(f, code_prior_labels, branch);
            onward[input] = CODE_ONWARD_AT(f, step + 1, branch % CODE_PRIOR_STATES) + costs[label];
            least[label] = smaller(least[label], CODE_RECENT_AT(f, step, state) + onward[input]);
        }
        CODE_ONWARD_AT(f, step, state) = smaller(onward[0], onward[1]);
    }
}

/* The step's LLRs are then spent, and make room for the next turn's. */
INLINE void code_set_priors(frame *f, uint point, uint step, const vfloat *least)
{
    const vfloat limit = CODE_PRIOR_LIMIT * noise_power(f, point);
    vfloat outputs[STREAMS];
    llrs_of_costs(least, STREAMS, outputs);
    FOR_UNROLLED(uint stream = 0; stream < STREAMS; stream++) {
        const vfloat gained = outputs[STREAMS - 1 - stream] - CODE_LLR_AT(f, point, step, stream);
        AT(f, code_priors, step * STREAMS + stream) =
            smaller(larger(CODE_PRIOR_WEIGHT * gained, -limit), limit);
        CODE_LLR_AT(f, point, step, stream) = 0.0f;
    }
}

/* The first sweep goes through the whole word, and so leaves the last segment in `code_recent`. */
INLINE void code_renew_priors(frame *f, uint point)
{
    const int steps = CODED_BITS / STREAMS;
    for (uint state = 0; state < CODE_PRIOR_STATES; state++)
        CODE_CHECKPOINT_AT(f, 0, state) = CODE_ONWARD_AT(f, steps, state) =
            state == 0 ? 0.0f : CODE_UNREACHED;
    FOR_ROLLED(int step = steps - 1; step >= 0; step--) {
        if (step == steps - 1 || (step + 1) % CODE_SEGMENT_STEPS == 0)
            code_sweep_forwards(f, point, step == steps - 1 ? 0 : step + 1 - CODE_SEGMENT_STEPS,
                                step);
        vfloat least[CODE_PRIOR_LABELS];
        code_step_backwards(f, point, step, least);
        code_set_priors(f, point, step, least);
    }
}

INLINE bool sink_begin_turn(frame *f, uint point, uint turn)
{
    if (turn == VALUE(f, code_turns))
        return false;
    if (turn > 0)
        code_renew_priors(f, point);
    for (uint i = 0; turn == 0 && i < CODED_BITS; i++)
        AT(f, code_priors, i) = 0.0f;
    return true;
}

INLINE vfloat prior_of(const frame *f, uint sent)
{
    if (sent >= SENT_BITS)
        return 0.0f;
    const uint placement = placement_of(f, sent);
    return negated_if_odd(AT(f, code_priors, placement / 2), placement);
}
