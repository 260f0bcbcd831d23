/* A candidate for each point of each symbol: that symbol is fixed first, and cancellation finishes
 * the block. The stage after this one keeps the best of them. */

/* Returns the candidate's cost, and its labels in the code's order. */
INLINE vfloat complete_candidate(const frame *f, uint plan, uint first_label, const vfloat *e,
                                 vuint *labels)
{
    vfloat surprises[COORDS];
    vfloat cost = 0.0f;
    FOR_SMALL(uint step = 0; step < UNITS; step++) {
        const estimate found = estimate_of(f, plan, step, e, surprises);
        const vuint label = step == 0 ? (vuint)first_label : nearest_label(f, found.z, found.gain);
        cost += fix_symbol(f, plan, step, label, e, surprises);
        FOR_SMALL(uint i = 0; i < UNITS; i++)
            labels[i] = step == 0 ? label : UNIT_AT(f, plan, step) == i ? label : labels[i];
    }
    return cost;
}

INLINE void forget_candidates(frame *f);
INLINE void keep_candidate(frame *f, vfloat cost, const vuint *labels);
INLINE void hand_over_candidates(frame *f, uint point, uint block);

INLINE void decide_block(frame *f, uint point, uint block, const vfloat *coords)
{
    forget_candidates(f);
    FOR_ROLLED(uint start = 0; start < STARTS; start++) {
        vfloat e[COORDS];
        innovations_of(f, PLAN_OF(point, start), coords, e);
        FOR_ROLLED(uint label = 0; label <= LABEL_MASK; label++) {
            vuint labels[UNITS];
            const vfloat cost = complete_candidate(f, PLAN_OF(point, start), label, e, labels);
            keep_candidate(f, cost, labels);
        }
    }
    hand_over_candidates(f, point, block);
}
