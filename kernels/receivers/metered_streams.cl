/* A use carries log2 det(I + H^H H / (TX N0)), and H H^H gives the same: the smaller is taken. */

#define BITS_A_NAT M_LOG2E_F

INLINE cvec stream_gain(const frame *f, uint narrow, uint wide)
{
    return AT(f, estimates, TX <= RX ? path_of(f, wide, narrow) : path_of(f, narrow, wide));
}

INLINE void form_metered(frame *f)
{
    FOR_SMALL(uint i = 0; i < METER_SIZE; i++)
        FOR_SMALL(uint j = 0; j <= i; j++) {
            cvec sum = EMPTY_COMPLEX_SUM;
            for (uint k = 0; k < PATHS / METER_SIZE; k++)
                sum = add_correlation(sum, stream_gain(f, i, k), stream_gain(f, j, k));
            AT(f, stream_gram, i * (i + 1) / 2 + j) =
                scaled(sum, INVERSE_ROOT_TX * INVERSE_ROOT_TX);
        }
}

INLINE cvec metered_at(const frame *f, uint i, uint j)
{
    return AT(f, stream_gram, i * (i + 1) / 2 + j);
}
