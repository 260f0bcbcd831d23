/* P = (R + lambda I)^-1, with lambda = NOISE_WEIGHT N0. */

#define P_AT(i, j) AT(f, inverse, (i)*COORDS + (j))

/* Gauss-Jordan in place. The matrix is positive semi-definite, so it needs no pivoting; a pivot
 * that rounding or a singular channel has eaten is raised to `least_pivot`, and all stays finite.
 */
INLINE void invert(frame *f, vfloat least_pivot)
{
    for (uint k = 0; k < COORDS; k++) {
        const vfloat scale = reciprocal(larger(P_AT(k, k), least_pivot));
        P_AT(k, k) = 1.0f;
        for (uint j = 0; j < COORDS; j++)
            P_AT(k, j) *= scale;
        for (uint i = 0; i < COORDS; i++) {
            if (i == k)
                continue;
            const vfloat factor = -P_AT(i, k);
            P_AT(i, k) = 0.0f;
            for (uint j = 0; j < COORDS; j++)
                P_AT(i, j) = fma(factor, P_AT(k, j), P_AT(i, j));
        }
    }
}

INLINE vfloat strongest_gain(const frame *f)
{
    vfloat strongest = 0x1p-60f;
    for (uint i = 0; i < COORDS; i++)
        strongest = larger(strongest, gram_at(f, i, i));
    return strongest;
}

/* Returns lambda. Loading below the rounding error of R would leave a singular R indefinite. */
INLINE vfloat invert_loaded_gram(frame *f, uint point, vfloat strongest)
{
    const vfloat lambda = larger(NOISE_WEIGHT * noise_power(f, point), strongest * 0x1p-21f);
    for (uint i = 0; i < COORDS; i++)
        for (uint j = 0; j < COORDS; j++)
            P_AT(i, j) = gram_at(f, i, j) + (i == j ? lambda : (vfloat)0.0f);
    invert(f, lambda);
    return lambda;
}
