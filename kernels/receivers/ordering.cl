/* The front of the detectors that fix a block's coordinates one after another.
 *
 * They go by units: a symbol, or a single coordinate. The next unit is the open one with the least
 * variance in P, given those before it. In that order P = L D L', with ones on L's diagonal, and
 * coordinate t has the estimate x = e + p, where e = D L' z and p sums L[t][k] (v - p) over the
 * fixed k. Fixing it at v adds (v - x)^2 / D - lambda v^2 to |y - A v|^2.
 *
 * A plan holds all of that which needs no z. Each point has STARTS of them; with more than one,
 * each is made to start at another unit. Lanes differ in their order, so they select. */

#define UNITS (COORDS / UNIT_COORDS)
#define PLAN_OF(point, start) ((point) % EQUALISERS * STARTS + (start))

/* The rows of a plan, after those of L: D, 1 / D, and 1 / P[t][t] when t's unit is still open. */
enum { PIVOT = COORDS, PRECISION, OPEN_PRECISION, LOADING, PLAN_ROWS };
#define PLAN_AT(f, plan, row, t) AT(f, plans, ((plan)*PLAN_ROWS + (row)) * COORDS + (t))
#define UNIT_AT(f, plan, step) AT(f, plan_units, (plan)*UNITS + (step))
#define OPEN_AT(f, i, j) AT(f, open_part, gram_place(i, j))

/* `result` becomes the `expression` of each lane's own unit, which it calls u. */
#define SELECT_BY_UNIT(result, unit, expression)                                                   \
    FOR_SMALL(uint u = 0; u < UNITS; u++)                                                          \
    result = u == 0 ? (expression) : (unit) == u ? (expression) : result

struct receiver {
    char stateless;
};

INLINE uint coord_of(uint unit, uint axis)
{
    return AXES == 2 ? unit * UNIT_COORDS + axis : unit + axis * UNITS;
}

/* A later unit must be 0.1% better, so that rounding does not choose among equals. */
INLINE vuint surest_unit(const frame *f, vuint closed)
{
    vfloat to_beat = INFINITY;
    vuint surest = 0;
    FOR_SMALL(uint u = 0; u < UNITS; u++) {
        vfloat variance = EMPTY_SUM;
        FOR_UNROLLED(uint axis = 0; axis < UNIT_COORDS; axis++)
            variance += OPEN_AT(f, coord_of(u, axis), coord_of(u, axis));
        variance = (closed >> u & 1U) != 0 ? (vfloat)INFINITY : variance;
        surest = variance < to_beat ? (vuint)u : surest;
        to_beat = variance < to_beat ? variance - 0.001f * fabs(variance) : to_beat;
    }
    return surest;
}

/* Takes one coordinate out of the open part of P. Its column of L waits in `lower`, unordered. */
INLINE void close_coord(frame *f, uint plan, uint t, vuint unit, vfloat least_pivot)
{
    const uint axis = t % UNIT_COORDS;
    vfloat column[COORDS];
    vfloat pivot;
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        SELECT_BY_UNIT(column[i], unit, OPEN_AT(f, i, coord_of(u, axis)));
    SELECT_BY_UNIT(pivot, unit, column[coord_of(u, axis)]);
    PLAN_AT(f, plan, PIVOT, t) = pivot = larger(pivot, least_pivot);
    const vfloat precision = reciprocal(pivot);
    PLAN_AT(f, plan, PRECISION, t) = precision;
    FOR_SMALL(uint i = 0; i < COORDS; i++) {
        const vfloat share = column[i] * precision;
        AT(f, lower, t * COORDS + i) = share;
        FOR_SMALL(uint j = 0; j < COORDS; j++)
            if (j <= i)
                OPEN_AT(f, j, i) = fma(-share, column[j], OPEN_AT(f, j, i));
    }
}

/* Rounding leaves P a little asymmetric. In a deep fade P is huge in one direction, which the first
 * step must take out whole: the mean of the two triangles keeps that direction, and one alone does
 * not. */
INLINE void make_plan(frame *f, uint plan, uint start, vfloat least_pivot)
{
    FOR_SMALL(uint i = 0; i < COORDS; i++)
        FOR_SMALL(uint j = 0; j < COORDS; j++)
            if (j <= i)
                OPEN_AT(f, j, i) = 0.5f * (P_AT(i, j) + P_AT(j, i));
    vuint closed = 0;
    FOR_ROLLED(uint step = 0; step < UNITS; step++) {
        const vuint unit = STARTS > 1 && step == 0 ? (vuint)start : surest_unit(f, closed);
        UNIT_AT(f, plan, step) = unit;
        closed |= (vuint)1 << unit;
        FOR_UNROLLED(uint axis = 0; axis < UNIT_COORDS; axis++) {
            const uint t = step * UNIT_COORDS + axis;
            close_coord(f, plan, t, unit, least_pivot);
            FOR_ROLLED(uint k = 0; k < t; k++) {
                vfloat entry;
                SELECT_BY_UNIT(entry, unit, AT(f, lower, k * COORDS + coord_of(u, axis)));
                PLAN_AT(f, plan, t, k) = entry;
            }
            if (axis == 0) {
                PLAN_AT(f, plan, OPEN_PRECISION, t) = PLAN_AT(f, plan, PRECISION, t);
            } else {
                const vfloat tie = PLAN_AT(f, plan, t, t - 1);
                PLAN_AT(f, plan, OPEN_PRECISION, t) = reciprocal(
                    fma(tie * tie, PLAN_AT(f, plan, PIVOT, t - 1), PLAN_AT(f, plan, PIVOT, t)));
            }
        }
    }
}

/* No variance is below that of a coordinate which meets no other. */
INLINE void receiver_tune(frame *f, receiver *rx)
{
    form_gram(f);
    const vfloat strongest = strongest_gain(f);
    FOR_ROLLED(uint point = 0; point < min(f->points, (uint)EQUALISERS); point++) {
        const vfloat lambda = invert_loaded_gram(f, point, strongest);
        FOR_ROLLED(uint start = 0; start < STARTS; start++) {
            make_plan(f, PLAN_OF(point, start), start, 0.5f * reciprocal(strongest + lambda));
            PLAN_AT(f, PLAN_OF(point, start), LOADING, 0) = lambda;
        }
    }
}

/* e, from z in the code's own order. */
INLINE void innovations_of(const frame *f, uint plan, const vfloat *z, vfloat *e)
{
    FOR_SMALL(uint t = 0; t < COORDS; t++)
        SELECT_BY_UNIT(e[t], UNIT_AT(f, plan, t / UNIT_COORDS), z[coord_of(u, t % UNIT_COORDS)]);
    FOR_SMALL(uint t = 0; t < COORDS; t++) {
        FOR_SMALL(uint later = 0; later < COORDS; later++)
            if (later > t)
                e[t] = fma(PLAN_AT(f, plan, later, t), e[later], e[t]);
        e[t] *= PLAN_AT(f, plan, PIVOT, t);
    }
}

/* p of coordinate t, from the first `fixed` values of v - p. */
INLINE vfloat prediction(const frame *f, uint plan, uint t, uint fixed, const vfloat *surprises)
{
    vfloat sum = 0.0f;
    for (uint k = 0; k < fixed; k++)
        sum = fma(PLAN_AT(f, plan, t, k), surprises[k], sum);
    return sum;
}

INLINE vfloat cost_of_fixing(const frame *f, uint plan, uint t, vfloat v, vfloat x)
{
    return fma((v - x) * (v - x), PLAN_AT(f, plan, PRECISION, t),
               -PLAN_AT(f, plan, LOADING, 0) * (v * v));
}

INLINE void decide_block(frame *f, uint point, uint block, const vfloat *coords);

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    matched z;
    match_block(f, tx, block, &z);
    FOR_ROLLED(uint point = 0; point < f->points; point++) {
        vfloat coords[COORDS];
        matched_at_point(f, point, &z, coords);
        decide_block(f, point, block, coords);
    }
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
