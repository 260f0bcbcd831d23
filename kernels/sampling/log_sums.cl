/* Importance sampling draws from a biased law, and weighs each frame by the true density over the
 * biased one (docs/rare-errors.md). The ratios outrun floats, so they are kept as log2.
 *
 * `bias` describes the biased law at the launch's one SNR. Its first words, as in sampling/bias.h:
 */
enum { BIAS_RUNGS, BIAS_VIEWS, BIAS_DETOURS_AT, BIAS_DETOUR_SEED, BIAS_DETOUR_UNIT, BIAS_HEADER };

enum { DRAW_RUNG, DRAW_PUSH, DRAW_ROUNDING, DRAW_DETOUR };

INLINE float bias_number(const frame *f, uint place)
{
    return as_float(f->bias[place]);
}

/* Each lane's own word. */
INLINE vuint bias_words(const frame *f, vuint places)
{
    uint words[LANES];
    store_lanes(places, words);
    FOR_UNROLLED(uint lane = 0; lane < LANES; lane++)
        words[lane] = f->bias[words[lane]];
    return load_lanes(words);
}

INLINE vuint uniform_below(vuint word, uint count)
{
    return to_vuint(to_vulong(word) * (ulong)count >> 32);
}

INLINE vfloat binary_log(vfloat x)
{
    return M_LOG2E_F * logarithm(x);
}

/* A sum of powers of two is kept as im 2^re. */
#define EMPTY_LOG_SUM complex_of(-0x1p100f, 0.0f)

INLINE cvec add_power(cvec sum, vfloat exponent)
{
    const vfloat share = power_of_two(larger(-fabs(exponent - sum.re), -60.0f));
    return complex_of(larger(exponent, sum.re),
                      exponent > sum.re ? fma(sum.im, share, (vfloat)1.0f) : sum.im + share);
}

INLINE vfloat log_of_mean(cvec sum, uint terms)
{
    return sum.re + binary_log(sum.im * reciprocal((float)terms));
}

/* Half the frames are pushed, so their ratio counts half, and 1 the other half. */
INLINE vfloat with_unpushed_half(vfloat log_ratio)
{
    return log_of_mean(add_power(complex_of(0.0f, 1.0f), log_ratio), 2);
}
