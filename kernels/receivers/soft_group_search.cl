/* Max-log soft output from the groups of receivers/groups.cl. A group's costs form a table of heads
 * by tails. The least of each row tells all about the head's atoms, and that of each column about
 * the tail's; `least_costs` gets the columns', and then the rows'. */

INLINE uint frame_atom(const frame *f, uint block, uint place)
{
    return block * (COORDS / ATOM_AXES) + TABLE(f, atom_order, place);
}

/* -v'z of a half's candidate, with half the priors of its ones. */
INLINE vfloat linear_cost(const frame *f, uint block, atom_run run, uint candidate,
                          const vfloat *minus_z)
{
    const uint bits = HAS_PRIORS ? run.count * ATOM_BITS : 0;
    vfloat cost = add_projection(f, EMPTY_SUM, run, candidate, minus_z);
    for (uint i = 0; i < bits; i++) {
        const uint bit =
            frame_atom(f, block, run.first + i / ATOM_BITS) * ATOM_BITS + i % ATOM_BITS;
        if (candidate >> (bits - 1 - i) & 1)
            cost = add_scaled(cost, 0.5f, prior_of(f, bit));
    }
    return cost;
}

INLINE void weigh_halves(frame *f, uint block, group_halves g, int first_energy,
                         const vfloat *minus_z)
{
    const int tails = candidates_of(g.tail);
    for (int tail = 0; tail < tails; tail++) {
        AT(f, tail_costs, tail) = linear_cost(f, block, g.tail, tail, minus_z);
        AT(f, least_costs, tail) = INFINITY;
    }
    for (int head = 0; head < candidates_of(g.head); head++) {
        const vfloat own = linear_cost(f, block, g.head, head, minus_z);
        vfloat row_least = INFINITY;
        for (int tail = 0; tail < tails; tail++) {
            const vfloat cost =
                AT(f, energies, first_energy + head * tails + tail) + AT(f, tail_costs, tail) + own;
            row_least = smaller(cost, row_least);
            AT(f, least_costs, tail) = smaller(cost, AT(f, least_costs, tail));
        }
        AT(f, least_costs, tails + head) = row_least;
    }
}

INLINE void sink_half(frame *f, uint point, uint block, atom_run run, int first)
{
    FOR_SMALL(uint i = 0; i < run.count; i++)
        sink_atom(f, point, frame_atom(f, block, run.first + i), first, candidates_of(run),
                  (run.count - 1 - i) * ATOM_BITS, 2.0f);
}

INLINE void decide_block(frame *f, uint point, uint block, const vfloat *coords)
{
    vfloat minus_z[COORDS];
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        minus_z[i] = -coords[ordered_coord(f, i)];
    uint first_energy = 0;
    FOR_SMALL(uint group = 0; group < GROUPS; group++) {
        const group_halves g = halves_of(f, group);
        weigh_halves(f, block, g, first_energy, minus_z);
        sink_half(f, point, block, g.tail, 0);
        sink_half(f, point, block, g.head, candidates_of(g.tail));
        first_energy += candidates_of(g.head) * candidates_of(g.tail);
    }
}
