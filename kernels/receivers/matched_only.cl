/* A delay line's matched filter as the detector: the other symbols count as noise. */

INLINE void receiver_finish(frame *f, receiver *rx)
{
    match_frame(f);
    /* From here on lags[d].im is the interference from d neighbours on one side. */
    AT(f, lags, 0).im = 0.0f;
    for (int d = 1; d <= BAND; d++)
        AT(f, lags, d).im = AT(f, lags, d - 1).im + power_of(AT(f, lags, d));
}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    const vfloat mu = AT(f, lags, 0).re;
    for (int k = 0; k < FRAME_SYMBOLS; k++) {
        const vfloat interference =
            AT(f, lags, min(k, BAND)).im + AT(f, lags, min(FRAME_SYMBOLS - 1 - k, BAND)).im;
        sink_biased(f, point, k, at_point(f, point, AT(f, observed, k)), mu,
                    matched_trust(f, point, mu, interference));
    }
}
