/* Any correlation between the antennas of each side, by its lower triangular factor. */

/* The `count` gains that lie `stride` apart become L times them. From the last, so in place. */
INLINE void mix_antennas(frame *f, global const float *factor, int count, int first, int stride)
{
    for (int i = count - 1; i >= 0; i--) {
        cvec sum = EMPTY_COMPLEX_SUM;
        for (int k = 0; k <= i; k++)
            sum = add_product(
                sum, complex_of(factor[2 * (i * count + k)], factor[2 * (i * count + k) + 1]),
                AT(f, gains, first + k * stride));
        AT(f, gains, first + i * stride) = sum;
    }
}

INLINE void correlate_antennas(frame *f)
{
    for (int first = 0; TX_CORRELATED && first < PATHS; first += TX)
        mix_antennas(f, &TABLE(f, tx_factor, 0), TX, first, 1);
    for (int first = 0; RX_CORRELATED && first < ECHOES * TX; first++)
        mix_antennas(f, &TABLE(f, rx_factor, 0), RX, first, ECHOES * TX);
}
