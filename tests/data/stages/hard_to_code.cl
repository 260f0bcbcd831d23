/* Lets a search's decisions into a channel code: any other value of an atom costs 1. */

INLINE void sink_hard(frame *f, uint point, uint k, vuint label)
{
    const uint atoms = SYMBOL_BITS / ATOM_BITS;
    for (uint atom = 0; atom < atoms; atom++) {
        const vuint value = label >> (atoms - 1 - atom) * ATOM_BITS & ((1U << ATOM_BITS) - 1);
        vfloat costs[1 << ATOM_BITS];
        for (uint other = 0; other < 1 << ATOM_BITS; other++)
            costs[other] = to_vfloat(one_if(value != other));
        sink_costs(f, point, k * atoms + atom, costs);
    }
}
