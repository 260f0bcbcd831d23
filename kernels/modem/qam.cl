/* BPSK, PAM and square QAM: AXES independent Gray-coded axes of AXIS_BITS each, at the odd
 * multiples of LEVEL_UNIT. The real axis takes a label's first bits, and label 0 is the largest
 * level. */

#define AXIS_BITS (SYMBOL_BITS / AXES)

/* With t = +-1 for each bit, the level is t0 (4 + t1 (2 + t2)) for three bits, and so on. */
INLINE vfloat level_of(const frame *f, vuint bits)
{
    vfloat level = negated_if_odd(1.0f, bits);
    FOR_UNROLLED(uint i = 1; i < AXIS_BITS; i++)
        level = negated_if_odd(level + (float)(1 << i), bits >> i);
    return level * LEVEL_UNIT;
}

INLINE cvec symbol_of(const frame *f, vuint label)
{
    if (AXES == 1)
        return complex_of(level_of(f, label), 0.0f);
    return complex_of(level_of(f, label >> AXIS_BITS), level_of(f, label));
}

/* Each bit is a sign; folding the axis about the threshold exposes the next. */
INLINE vuint nearest_level(const frame *f, vfloat z, vfloat gain)
{
    vuint bits = one_if(z < 0.0f);
    FOR_UNROLLED(uint i = AXIS_BITS - 1; i > 0; i--) {
        z = add_scaled(fabs(z), -(float)(1 << i) * LEVEL_UNIT, gain);
        bits = bits << 1 | one_if(z < 0.0f);
    }
    return bits;
}

/* The label of the symbol nearest z / gain, each axis having a gain of its own. 0 in a null. */
INLINE vuint nearest_label(const frame *f, cvec z, cvec gain)
{
    if (AXES == 1)
        return nearest_level(f, z.re, gain.re);
    return nearest_level(f, z.re, gain.re) << AXIS_BITS | nearest_level(f, z.im, gain.im);
}

/* N0 times the max-log LLRs of one axis's bits: the least g v^2 - 2 v z with the bit 1, less the
 * least with it 0. */
INLINE void axis_llrs(const frame *f, vfloat z, vfloat gain, vfloat *llrs)
{
    if (AXIS_BITS == 1) {
        llrs[0] = z * (4 * LEVEL_UNIT);
        return;
    }
    vfloat costs[ATOM_ROOM];
    FOR_UNROLLED(uint label = 0; label < 1 << AXIS_BITS; label++)
        costs[label] = level_cost(level_of(f, label), z, gain);
    llrs_of_costs(costs, AXIS_BITS, llrs);
}

INLINE void symbol_llrs(const frame *f, cvec z, cvec gain, vfloat *llrs)
{
    axis_llrs(f, z.re, gain.re, llrs);
    if (AXES == 2)
        axis_llrs(f, z.im, gain.im, llrs + SYMBOL_BITS - AXIS_BITS);
}
