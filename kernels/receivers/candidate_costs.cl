/* Keeps the least cost of each atom's each value among the candidates of receivers/fixed_sphere.cl.
 * Every value has one, since every symbol is tried at every point. */

#define SYMBOL_ATOMS (SYMBOL_BITS / ATOM_BITS)
#define BLOCK_ATOMS (UNITS * SYMBOL_ATOMS)
#define UNSEEN_COST 0x1p100f

INLINE void forget_candidates(frame *f)
{
    for (uint i = 0; i < BLOCK_ATOMS * ATOM_ROOM; i++)
        AT(f, kept_costs, i) = UNSEEN_COST;
}

INLINE void keep_candidate(frame *f, vfloat cost, const vuint *labels)
{
    FOR_SMALL(uint atom = 0; atom < BLOCK_ATOMS; atom++) {
        const vuint own =
            labels[atom / SYMBOL_ATOMS] >> (SYMBOL_ATOMS - 1 - atom % SYMBOL_ATOMS) * ATOM_BITS &
            (ATOM_ROOM - 1);
        for (uint value = 0; value < ATOM_ROOM; value++)
            AT(f, kept_costs, atom * ATOM_ROOM + value) =
                smaller(own == value ? cost : (vfloat)UNSEEN_COST,
                        AT(f, kept_costs, atom * ATOM_ROOM + value));
    }
}

INLINE void hand_over_candidates(frame *f, uint point, uint block)
{
    for (uint atom = 0; atom < BLOCK_ATOMS; atom++) {
        vfloat costs[ATOM_ROOM];
        FOR_LABELS(uint value = 0; value < ATOM_ROOM; value++)
            costs[value] = AT(f, kept_costs, atom * ATOM_ROOM + value);
        sink_costs(f, point, block * BLOCK_ATOMS + atom, costs);
    }
}
