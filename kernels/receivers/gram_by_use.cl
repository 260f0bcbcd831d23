/* R for gains that change inside a block, from each use's own. For one receive antenna, `responses`
 * holds A: what a unit of each coordinate makes it hear in each use. */

#define RESPONSE_AT(f, coord, t) AT(f, responses, (coord)*BLOCK_USES + (t))

INLINE cvec assumed_gain(const frame *f, uint t, uint path)
{
    return estimate_at(f, t, path);
}

INLINE void form_responses(frame *f, uint rx)
{
    FOR_SMALL(uint i = 0; i < COORDS * BLOCK_USES; i++)
        AT(f, responses, i) = EMPTY_COMPLEX_SUM;
    FOR_SMALL(uint n = 0; n < encoder_COUNT; n++) {
        const uint part = TABLE(f, encoder_row, n);
        const uint coord = TABLE(f, encoder_column, n);
        const uint t = part / 2 / PORTS;
        const cvec gain = estimate_at(f, t, path_of(f, rx, part / 2 % PORTS));
        RESPONSE_AT(f, coord, t) = add_multiple(
            RESPONSE_AT(f, coord, t), TABLE(f, encoder_weight, n), part % 2 ? times_j(gain) : gain);
    }
}

INLINE void form_gram(frame *f)
{
    FOR_SMALL(uint i = 0; i < GRAM_ENTRIES; i++)
        AT(f, gram, i) = EMPTY_SUM;
    for (uint rx = 0; rx < RX; rx++) {
        form_responses(f, rx);
        FOR_SMALL(uint j = 0; j < COORDS; j++)
            FOR_SMALL(uint i = 0; i <= j; i++) {
                cvec sum = complex_of(AT(f, gram, j * (j + 1) / 2 + i), 0.0f);
                FOR_SMALL(uint t = 0; t < BLOCK_USES; t++)
                    sum = add_correlation(sum, RESPONSE_AT(f, i, t), RESPONSE_AT(f, j, t));
                AT(f, gram, j * (j + 1) / 2 + i) = sum.re;
            }
    }
}
