/* The maximum-likelihood receiver of a block code that is not orthogonal. Its atoms fall into
 * GROUPS that do not interfere, and each group is searched in full. `atom_order` lists the atoms
 * group by group, and `group_start` says where each group begins in that list.
 *
 * A group is split into a head and a tail, so that a candidate costs two additions:
 * half its energy, from `energies`, and the correlations of its two halves. */

struct receiver {
    char stateless;
};

typedef struct {
    atom_run head, tail;
} group_halves;

INLINE group_halves halves_of(const frame *f, uint group)
{
    const uint first = TABLE(f, group_start, group);
    const uint count = TABLE(f, group_start, group + 1) - first;
    const group_halves halves = {run_of(first, count - count / 2),
                                 run_of(first + count - count / 2, count / 2)};
    return halves;
}

INLINE void receiver_tune(frame *f, receiver *rx)
{
    form_gram(f);
    uint next = 0;
    FOR_SMALL(uint group = 0; group < GROUPS; group++) {
        const group_halves g = halves_of(f, group);
        for (uint tail = 0; tail < candidates_of(g.tail); tail++)
            AT(f, tail_costs, tail) = 0.5f * energy_of(f, g.tail, tail);
        for (uint head = 0; head < candidates_of(g.head); head++) {
            const vfloat own = 0.5f * energy_of(f, g.head, head);
            vfloat u[COORDS];
            couple(f, g.head, head, g.tail, u);
            for (uint tail = 0; tail < candidates_of(g.tail); tail++)
                AT(f, energies, next++) =
                    add_projection(f, own + AT(f, tail_costs, tail), g.tail, tail, u);
        }
    }
}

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

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    matched z;
    match_block(f, tx, block, &z);
    for (uint point = 0; point < f->points; point++) {
        vfloat coords[COORDS];
        matched_at_point(f, point, &z, coords);
        decide_block(f, point, block, coords);
    }
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
