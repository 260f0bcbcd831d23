/* Decides a block: the best candidate of each group of receivers/groups.cl. */

/* The candidate with the least v'R v / 2 - v'z; the first wins a tie. */
INLINE vuint best_candidate(frame *f, group_halves g, uint first_energy, const vfloat *minus_z)
{
    const uint tails = candidates_of(g.tail);
    for (uint tail = 0; tail < tails; tail++)
        AT(f, tail_costs, tail) = add_projection(f, EMPTY_SUM, g.tail, tail, minus_z);
    vfloat least = INFINITY;
    vuint best = 0;
    for (uint head = 0; head < candidates_of(g.head); head++) {
        vfloat row_least = INFINITY;
        vuint row_best = 0;
        for (uint tail = 0; tail < tails; tail++) {
            const vfloat cost =
                AT(f, energies, first_energy + head * tails + tail) + AT(f, tail_costs, tail);
            row_best = cost < row_least ? (vuint)tail : row_best;
            row_least = smaller(cost, row_least);
        }
        row_least = add_projection(f, row_least, g.head, head, minus_z);
        best = row_least < least ? row_best + head * tails : best;
        least = smaller(row_least, least);
    }
    return best;
}

INLINE void decide_block(frame *f, uint point, uint block, const vfloat *coords)
{
    const uint atoms_per_symbol = SYMBOL_BITS / ATOM_BITS;
    vfloat minus_z[COORDS];
    vuint labels[BLOCK_SYMBOLS];
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        minus_z[i] = -coords[ordered_coord(f, i)];
    FOR_SMALL(uint i = 0; i < BLOCK_SYMBOLS; i++)
        labels[i] = 0;

    uint first_energy = 0;
    FOR_SMALL(uint group = 0; group < GROUPS; group++) {
        const group_halves g = halves_of(f, group);
        const vuint best = best_candidate(f, g, first_energy, minus_z);
        first_energy += candidates_of(g.head) * candidates_of(g.tail);
        const uint count = g.head.count + g.tail.count;
        FOR_SMALL(uint i = 0; i < count; i++) {
            const uint atom = TABLE(f, atom_order, g.head.first + i);
            const vuint value = best >> (count - 1 - i) * ATOM_BITS & (ATOM_VALUES - 1);
            labels[atom / atoms_per_symbol] |=
                value << (atoms_per_symbol - 1 - atom % atoms_per_symbol) * ATOM_BITS;
        }
    }
    FOR_SMALL(uint i = 0; i < BLOCK_SYMBOLS; i++)
        sink_hard(f, point, block * BLOCK_SYMBOLS + i, labels[i]);
}
