/* Recursive least squares, from Q = 100 I and with the forgetting factor p:
 *
 *     k = Q u,   t = p + u^H k,   w += k e* / t,   Q = (Q - k k^H / t) / p.
 *
 * In single precision that subtraction soon leaves Q indefinite. So Q is kept as U D U^H, with U
 * unit upper triangular, and updated a column at a time by Bierman's method, at the same cost.
 * `rls_upper` holds the columns of U above the diagonal. */

#define UPPER_AT(f, i, j) AT(f, rls_upper, (j) * ((j)-1) / 2 + (i))

/* Where the samples never excite it, D would grow until U learnt from rounding errors. Noise keeps
 * it below this up to about 70 dB. */
#define LARGEST_PIVOT 0x1p20f

INLINE void learning_begin(frame *f)
{
    for (int i = 0; i < WEIGHTS * (WEIGHTS - 1) / 2; i++)
        AT(f, rls_upper, i) = COMPLEX_ZERO;
    for (int i = 0; i < WEIGHTS; i++)
        AT(f, rls_pivots, i) = 100.0f;
}

/* Element j of U^H u. */
INLINE cvec factored_input(const frame *f, int n, int j)
{
    cvec sum = INPUT_AT(f, n, j);
    for (int i = 0; i < j; i++)
        sum = add_correlation(sum, UPPER_AT(f, i, j), INPUT_AT(f, n, i));
    return sum;
}

INLINE void learn(frame *f, int n, cvec error)
{
    vfloat t = VALUE(f, forgetting);
    vfloat inverse_t = VALUE(f, inverse_forgetting);
    for (int j = 0; j < WEIGHTS; j++) {
        const cvec x = factored_input(f, n, j);
        const vfloat pivot = AT(f, rls_pivots, j);
        const cvec own = scaled(x, pivot);
        const cvec shear = scaled(conjugate(x), -inverse_t);
        for (int i = 0; i < j; i++) {
            const cvec entry = UPPER_AT(f, i, j);
            UPPER_AT(f, i, j) = add_product(entry, AT(f, rls_gains, i), shear);
            AT(f, rls_gains, i) = add_product(AT(f, rls_gains, i), entry, own);
        }
        AT(f, rls_gains, j) = own;
        const vfloat grown = pivot * VALUE(f, inverse_forgetting) * t;
        t = fma(pivot, power_of(x), t);
        inverse_t = reciprocal(t);
        AT(f, rls_pivots, j) = smaller(grown * inverse_t, LARGEST_PIVOT);
    }
    const cvec move = scaled(conjugate(error), inverse_t);
    for (int i = 0; i < WEIGHTS; i++)
        AT(f, tap_weights, i) = add_product(AT(f, tap_weights, i), AT(f, rls_gains, i), move);
}
