/* The pieces of the metric v'R v - 2 v'z, for the searches.
 *
 * A search works on atoms. A candidate for a run of atoms is their labels side by
 * side, the first highest, so a run of whole symbols reads as their labels. */

#define ATOM_VALUES (1U << ATOM_BITS)

typedef struct {
    uint first, count;
} atom_run;

INLINE atom_run run_of(uint first, uint count)
{
    const atom_run run = {first, count};
    return run;
}

INLINE uint candidates_of(atom_run run)
{
    return 1U << run.count * ATOM_BITS;
}

/* The code's coordinate that comes i-th when the atoms are taken in the search's `atom_order`. */
INLINE uint ordered_coord(const frame *f, uint i)
{
    return TABLE(f, atom_order, i / ATOM_AXES) * ATOM_AXES + i % ATOM_AXES;
}

/* Coordinate i of a candidate, counted from the start of its run. */
INLINE float candidate_coord(const frame *f, atom_run run, uint candidate, uint i)
{
    const uint value = candidate >> (run.count - 1 - i / ATOM_AXES) * ATOM_BITS & (ATOM_VALUES - 1);
    return TABLE(f, atom_levels, value * ATOM_AXES + i % ATOM_AXES);
}

/* sum + v'u over the run's coordinates; u is indexed like all the code's coordinates. */
INLINE vfloat add_projection(const frame *f, vfloat sum, atom_run run, uint candidate,
                             const vfloat *u)
{
    FOR_SMALL(uint i = 0; i < run.count * ATOM_AXES; i++)
        sum = add_scaled(sum, candidate_coord(f, run, candidate, i), u[run.first * ATOM_AXES + i]);
    return sum;
}

/* u = R v on the coordinates of `onto`, with v a candidate for `from` and 0 elsewhere. */
INLINE void couple(const frame *f, atom_run from, uint candidate, atom_run onto, vfloat *u)
{
    FOR_SMALL(uint j = 0; j < onto.count * ATOM_AXES; j++) {
        const uint target = onto.first * ATOM_AXES + j;
        vfloat sum = EMPTY_SUM;
        FOR_SMALL(uint i = 0; i < from.count * ATOM_AXES; i++)
            sum = add_scaled(
                sum, candidate_coord(f, from, candidate, i),
                gram_at(f, ordered_coord(f, from.first * ATOM_AXES + i), ordered_coord(f, target)));
        u[target] = sum;
    }
}

/* v'R v of a candidate alone. */
INLINE vfloat energy_of(const frame *f, atom_run run, uint candidate)
{
    vfloat u[COORDS];
    couple(f, run, candidate, run, u);
    return add_projection(f, EMPTY_SUM, run, candidate, u);
}
