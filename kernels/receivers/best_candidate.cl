/* Keeps the candidate of receivers/fixed_sphere.cl with the least cost; the first wins a tie. */

INLINE void forget_candidates(frame *f)
{
    AT(f, kept_costs, 0) = INFINITY;
    FOR_SMALL(uint i = 0; i < UNITS; i++)
        AT(f, kept_labels, i) = 0;
}

INLINE void keep_candidate(frame *f, vfloat cost, const vuint *labels)
{
    FOR_SMALL(uint i = 0; i < UNITS; i++)
        AT(f, kept_labels, i) = cost < AT(f, kept_costs, 0) ? labels[i] : AT(f, kept_labels, i);
    AT(f, kept_costs, 0) = smaller(cost, AT(f, kept_costs, 0));
}

INLINE void hand_over_candidates(frame *f, uint point, uint block)
{
    FOR_SMALL(uint i = 0; i < UNITS; i++)
        sink_hard(f, point, block * BLOCK_SYMBOLS + i, AT(f, kept_labels, i));
}
