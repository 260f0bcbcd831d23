/* Elementary functions with the same bits on every device. The polynomials are minimax fits. */

#define LN_2 0.693147181f
#define ROUNDING_SHIFT 0x1.8p23f /* adding it leaves the nearest integer in the low bits */

/* The correctly rounded root of x >= 0. Where the driver cannot promise that rounding, Newton's
 * iteration on (root, 1 / (2 root)) and a last correction give the same bits. */
INLINE vfloat root(vfloat x)
{
#if EXACT_BUILTIN_ROOT
    return sqrt(x);
#else
    const vfloat guess = as_vfloat(0x5f375a86 - (as_vint(x) >> 1));
    vfloat g = x * guess;
    vfloat h = 0.5f * guess;
    FOR_UNROLLED(int i = 0; i < 3; i++) {
        const vfloat e = fma(-g, h, (vfloat)0.5f);
        g = fma(g, e, g);
        h = fma(h, e, h);
    }
    return fma(fma(-g, g, x), h, g);
#endif
}

/* 1 / x for 2^-125 < x < 2^125, to one unit in the last place. */
INLINE vfloat reciprocal(vfloat x)
{
    vfloat y = as_vfloat(0x7ef311c7 - as_vint(x));
    FOR_UNROLLED(int i = 0; i < 3; i++)
        y = fma(fma(-x, y, (vfloat)1.0f), y, y);
    return y;
}

/* The e for which x / 2^e lies in [sqrt(1/2), sqrt(2)). */
INLINE vint centred_exponent(vfloat x)
{
    return (as_vint(x) - 0x3f3504f3) >> 23;
}

/* x / 2^e - 1 */
INLINE vfloat excess_over_power(vfloat x, vint e)
{
    return as_vfloat(as_vint(x) - (e << 23)) - 1.0f;
}

/* One value alone would wait on its own polynomial, so `count` of them go in step. */
#define MOST_IN_STEP (2 * CHAINS)
#define IN_STEP(count) FOR_UNROLLED(int k = 0; k < (count); k++)

/* Turns each f into -ln(2^e (1 + f)), for 1 + f in [sqrt(1/2), sqrt(2)); relative error 3e-7. */
INLINE void minus_logs_of_parts(const vint *e, vfloat *f, int count)
{
    vfloat p[MOST_IN_STEP];
    IN_STEP(count)
        p[k] = fma(f[k], (vfloat)0.100823775f, (vfloat)-0.161805004f);
    IN_STEP(count)
        p[k] = fma(p[k], f[k], (vfloat)0.172432244f);
    IN_STEP(count)
        p[k] = fma(p[k], f[k], (vfloat)-0.199068829f);
    IN_STEP(count)
        p[k] = fma(p[k], f[k], (vfloat)0.249712288f);
    IN_STEP(count)
        p[k] = fma(p[k], f[k], (vfloat)-0.333347142f);
    IN_STEP(count)
        p[k] = fma(p[k], f[k], (vfloat)0.500003219f);
    IN_STEP(count)
        p[k] = fma(p[k], f[k], (vfloat)-1.0f);
    IN_STEP(count)
        f[k] = add_scaled(p[k] * f[k], -LN_2, to_vfloat(e[k]));
}

/* ln x for a normal x > 0. */
INLINE vfloat logarithm(vfloat x)
{
    const vint e = centred_exponent(x);
    vfloat f = excess_over_power(x, e);
    minus_logs_of_parts(&e, &f, 1);
    return 0.0f - f;
}

/* 2^x for |x| < 126; relative error 2e-7. */
INLINE vfloat power_of_two(vfloat x)
{
    const vfloat shifted = x + ROUNDING_SHIFT;
    const vfloat f = x - (shifted - ROUNDING_SHIFT);
    vfloat p = fma(f, (vfloat)0.00132647273f, (vfloat)0.00967151299f);
    p = fma(p, f, (vfloat)0.0555073358f);
    p = fma(p, f, (vfloat)0.240222424f);
    p = fma(p, f, (vfloat)0.693147004f);
    p = fma(p, f, (vfloat)1.0f);
    return as_vfloat(as_vuint(p) + (as_vuint(shifted) << 23));
}

/* exp(j x pi/2) for |x| <= 1; error 7e-7. */
INLINE cvec quarter_turns(vfloat x)
{
    const vfloat x2 = x * x;
    vfloat c = fma(x2, (vfloat)0.000859690073f, (vfloat)-0.0208139662f);
    c = fma(c, x2, (vfloat)0.253653198f);
    c = fma(c, x2, (vfloat)-1.23369884f);
    vfloat s = fma(x2, (vfloat)-0.00433309516f, (vfloat)0.0794343427f);
    s = fma(s, x2, (vfloat)-0.645892859f);
    s = fma(s, x2, (vfloat)1.57079101f);
    return complex_of(fma(c, x2, (vfloat)1.0f), s * x);
}
