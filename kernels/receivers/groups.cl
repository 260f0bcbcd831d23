/* The maximum-likelihood receiver of a block code that is not orthogonal. Its atoms fall into
 * GROUPS that do not interfere, and each group is searched in full. `atom_order` lists the atoms
 * group by group, and `group_start` says where each group begins in that list.
 *
 * A group is split into a head and a tail, so that a candidate costs two additions:
 * half its energy, from `energies`, and the correlations of its two halves. */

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

/* From the R in `gram`. */
INLINE void tabulate_groups(frame *f)
{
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
