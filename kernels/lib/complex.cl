/* Complex numbers, one per lane. Aligned, a GPU moves both parts at once. */
typedef struct __attribute__((aligned(8))) {
    vfloat re, im;
} cvec;

INLINE cvec complex_of(vfloat re, vfloat im)
{
    const cvec z = {re, im};
    return z;
}

#define COMPLEX_ZERO complex_of(0.0f, 0.0f)
#define EMPTY_COMPLEX_SUM complex_of(EMPTY_SUM, EMPTY_SUM)

INLINE cvec plus(cvec a, cvec b)
{
    return complex_of(a.re + b.re, a.im + b.im);
}

INLINE cvec minus(cvec a, cvec b)
{
    return complex_of(a.re - b.re, a.im - b.im);
}

INLINE cvec conjugate(cvec z)
{
    return complex_of(z.re, -z.im);
}

INLINE cvec times_j(cvec z)
{
    return complex_of(-z.im, z.re);
}

INLINE cvec scaled(cvec z, vfloat factor)
{
    return complex_of(z.re * factor, z.im * factor);
}

INLINE vfloat power_of(cvec z)
{
    return fma(z.re, z.re, z.im * z.im);
}

/* sum + factor z, for a real factor. */
INLINE cvec add_multiple(cvec sum, vfloat factor, cvec z)
{
    return complex_of(fma(factor, z.re, sum.re), fma(factor, z.im, sum.im));
}

/* sum + a b */
INLINE cvec add_product(cvec sum, cvec a, cvec b)
{
    return complex_of(fma(-a.im, b.im, fma(a.re, b.re, sum.re)),
                      fma(a.im, b.re, fma(a.re, b.im, sum.im)));
}

/* sum + a* b */
INLINE cvec add_correlation(cvec sum, cvec a, cvec b)
{
    return add_product(sum, conjugate(a), b);
}

/* A quantity that is linear in the noise, kept in two parts so that one draw serves every SNR. */
typedef struct __attribute__((aligned(16))) {
    cvec signal, noise; /* the noise is that of N0 = 1 */
} noisy;

/* sum + gain* y */
INLINE noisy add_matched(noisy sum, cvec gain, noisy y)
{
    const noisy total = {add_correlation(sum.signal, gain, y.signal),
                         add_correlation(sum.noise, gain, y.noise)};
    return total;
}
