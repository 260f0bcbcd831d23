/* The front end for a delay line: the matched filter of the taps c_r[t] = a_r[t] / sqrt(TX).
 * It leaves z[k] = sum c_r[t]* y_r[k + t] in `observed`, and the taps' autocorrelation in `lags`.
 */

#define TAP_AT(f, rx, t) AT(f, estimates, (int)path_of(f, rx, 0) + (t))

INLINE void match_frame(frame *f)
{
    for (int rx = 0; rx < RX; rx++)
        for (int t = 0; t < PORTS; t++)
            TAP_AT(f, rx, t) = scaled(TAP_AT(f, rx, t), INVERSE_ROOT_TX);
    for (int d = 0; d <= BAND; d++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        for (int rx = 0; rx < RX; rx++)
            for (int t = 0; t + d < PORTS; t++)
                sum = add_correlation(sum, TAP_AT(f, rx, t), TAP_AT(f, rx, t + d));
        AT(f, lags, d) = sum;
    }
    for (int k = 0; k < FRAME_SYMBOLS; k++) {
        noisy sum = {EMPTY_COMPLEX_SUM, EMPTY_COMPLEX_SUM};
        for (int rx = 0; rx < RX; rx++)
            FOR_SMALL(int t = 0; t < PORTS; t++)
                sum = add_matched(sum, TAP_AT(f, rx, t), AT(f, received, rx * BLOCKS + k + t));
        AT(f, observed, k) = sum;
    }
}
