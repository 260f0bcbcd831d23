/* ln det(I + M / N0) for each fade, where the stage before has the lower half of the Hermitian M.
 * With M + N0 I = L L^H, it is the sum of ln(L[i][i]^2 / N0). `factors` holds L, but with the
 * reciprocals on its diagonal. */

#define FACTOR_AT(i, j) AT(f, factors, (i) * ((i) + 1) / 2 + (j))

struct receiver {
    char stateless;
};

/* Fills row i of L left of the diagonal, and returns what that leaves of M[i][i]. */
INLINE vfloat factor_row(frame *f, uint i)
{
    vfloat rest = metered_at(f, i, i).re;
    FOR_SMALL(uint j = 0; j < (METER_IS_DIAGONAL ? 0 : i); j++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        FOR_SMALL(uint k = 0; k < j; k++)
            sum = add_correlation(sum, FACTOR_AT(j, k), FACTOR_AT(i, k));
        FACTOR_AT(i, j) = scaled(minus(metered_at(f, i, j), sum), FACTOR_AT(j, j).re);
        rest -= power_of(FACTOR_AT(i, j));
    }
    return larger(rest, 0.0f);
}

/* No column is divided by less than M's rounding error, which a singular M would blow up. */
INLINE vfloat log_determinant(frame *f, uint point)
{
    const float n0 = fmax(f->sigma[point] * f->sigma[point], 0x1p-100f);
    const vfloat snr = reciprocal((vfloat)n0);
    vfloat sum = EMPTY_SUM;
    FOR_SMALL(uint i = 0; i < METER_SIZE; i++) {
        const vfloat rest = factor_row(f, i);
        const vfloat pivot = larger(rest + n0, 0x1p-21f * metered_at(f, i, i).re);
        FACTOR_AT(i, i).re = reciprocal(root(pivot));
        sum += logarithm(fma(rest, snr, (vfloat)1.0f));
    }
    return sum;
}

INLINE void receiver_tune(frame *f, receiver *rx)
{
    form_metered(f);
}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    const float blocks = (float)min((uint)FADE_BLOCKS, BLOCKS - block);
    for (uint point = 0; block % FADE_BLOCKS == 0 && point < f->points; point++)
        sink_information(f, point, log_determinant(f, point) * (BITS_A_NAT * blocks));
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
