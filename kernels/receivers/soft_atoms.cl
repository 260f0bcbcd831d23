/* From the least cost of each candidate, which a search leaves in `least_costs`, to the sink. */

/* The `count` candidates start at `first`, and hold the frame's `atom` from bit `shift` up. A cost
 * times `unit` is one of |Y - X H|^2. */
INLINE void sink_atom(frame *f, uint point, uint atom, int first, int count, int shift, vfloat unit)
{
    vfloat costs[ATOM_VALUES];
    FOR_UNROLLED(int value = 0; value < ATOM_VALUES; value++)
        costs[value] = AT(f, least_costs, first + (value << shift));
    for (int n = 1; n < count >> ATOM_BITS; n++) {
        const int others = n >> shift << (shift + ATOM_BITS) | n % (1 << shift);
        FOR_UNROLLED(int value = 0; value < ATOM_VALUES; value++)
            costs[value] =
                smaller(costs[value], AT(f, least_costs, first + others + (value << shift)));
    }
    FOR_UNROLLED(int value = 0; value < ATOM_VALUES; value++)
        costs[value] *= unit;
    sink_costs(f, point, atom, costs);
}
