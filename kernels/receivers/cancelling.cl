/* Successive cancellation along a plan of receivers/ordering.cl, whose units are symbols. */

typedef struct {
    cvec z, gain;
} estimate;

/* Of the symbol that comes at this step, with both of its coordinates still open. */
INLINE estimate estimate_of(const frame *f, uint plan, uint step, const vfloat *e,
                            const vfloat *surprises)
{
    const uint first = step * UNIT_COORDS;
    vfloat z[2];
    vfloat gain[2];
    FOR_UNROLLED(uint axis = 0; axis < AXES; axis++) {
        const uint t = first + axis;
        vfloat x = e[t] + prediction(f, plan, t, first, surprises);
        if (axis > 0)
            x = fma(PLAN_AT(f, plan, t, first), e[first], x);
        z[axis] = x * PLAN_AT(f, plan, OPEN_PRECISION, t);
        gain[axis] =
            larger(PLAN_AT(f, plan, OPEN_PRECISION, t) - PLAN_AT(f, plan, LOADING, 0), 0.0f);
    }
    const estimate found = {complex_of(z[0], z[AXES - 1]), complex_of(gain[0], gain[AXES - 1])};
    return found;
}

/* Returns what that adds to the cost. */
INLINE vfloat fix_symbol(const frame *f, uint plan, uint step, vuint label, const vfloat *e,
                         vfloat *surprises)
{
    const cvec symbol = symbol_of(f, label);
    vfloat cost = EMPTY_SUM;
    FOR_UNROLLED(uint axis = 0; axis < UNIT_COORDS; axis++) {
        const uint t = step * UNIT_COORDS + axis;
        const vfloat v = axis == 0 ? symbol.re : symbol.im;
        const vfloat p = prediction(f, plan, t, t, surprises);
        surprises[t] = v - p;
        cost += cost_of_fixing(f, plan, t, v, e[t] + p);
    }
    return cost;
}
