/* The front end for a delay line: the matched filter of the taps c_r[t] = a_r[t] / sqrt(TX).
 * It leaves z[k] = sum c_r[t]* y_r[k + t] in `observed`, and the taps' autocorrelation in `lags`.
 */

struct receiver {
    char stateless;
};

INLINE void receiver_tune(frame *f, receiver *rx) {}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint n)
{
    for (uint antenna = 0; antenna < RX; antenna++)
        AT(f, received, antenna * BLOCKS + n) = air(f, tx, n, 0, antenna);
}

INLINE void match_frame(frame *f)
{
    for (uint path = 0; path < PATHS; path++)
        AT(f, estimates, path) = scaled(AT(f, estimates, path), INVERSE_ROOT_TX);
    for (int d = 0; d <= BAND; d++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        for (int rx = 0; rx < RX; rx++)
            for (int t = 0; t + d < TX; t++)
                sum = add_correlation(sum, AT(f, estimates, rx * TX + t),
                                      AT(f, estimates, rx * TX + t + d));
        AT(f, lags, d) = sum;
    }
    for (int k = 0; k < FRAME_SYMBOLS; k++) {
        noisy sum = {EMPTY_COMPLEX_SUM, EMPTY_COMPLEX_SUM};
        for (int rx = 0; rx < RX; rx++)
            FOR_SMALL(int t = 0; t < TX; t++)
                sum = add_matched(sum, AT(f, estimates, rx * TX + t),
                                  AT(f, received, rx * BLOCKS + k + t));
        AT(f, observed, k) = sum;
    }
}
