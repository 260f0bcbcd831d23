/* 8PSK: label gray(i) is exp(j 2 pi i / 8). */

#define COS_EIGHTH_PI 0.923879533f
#define SIN_EIGHTH_PI 0.382683432f
#define ROOT_HALF 0.707106781f

INLINE cvec symbol_of(const frame *f, vuint label)
{
    const vuint i = label ^ label >> 1 ^ label >> 2;
    const vfloat along = (i & 1U) != 0 ? (vfloat)ROOT_HALF : (vfloat)1.0f;
    const vfloat across = (i & 1U) != 0 ? (vfloat)ROOT_HALF : (vfloat)0.0f;
    const vfloat re = (i & 2U) != 0 ? -across : along;
    const vfloat im = (i & 2U) != 0 ? along : across;
    return complex_of((i & 4U) != 0 ? -re : re, (i & 4U) != 0 ? -im : im);
}

/* The label of the symbol nearest z / gain, each axis having a gain of its own. 0 in a null.
 * Turned on by pi/8, the sectors are octants, which three signs tell apart. */
INLINE vuint nearest_label(const frame *f, cvec z, cvec gain)
{
    const cvec direction = complex_of(z.re * gain.im, z.im * gain.re);
    const cvec turned =
        add_product(EMPTY_COMPLEX_SUM, direction, complex_of(COS_EIGHTH_PI, SIN_EIGHTH_PI));
    return one_if(turned.im < 0.0f) << 2 | one_if(turned.re < 0.0f) << 1 |
           one_if(fabs(turned.im) > fabs(turned.re));
}

/* N0 times the max-log LLRs of the symbol's bits. */
INLINE void symbol_llrs(const frame *f, cvec z, cvec gain, vfloat *llrs)
{
    vfloat costs[8];
    FOR_UNROLLED(uint label = 0; label < 8; label++)
        costs[label] = level_cost(symbol_of(f, label).re, z.re, gain.re) +
                       level_cost(symbol_of(f, label).im, z.im, gain.im);
    llrs_of_costs(costs, 3, llrs);
}
