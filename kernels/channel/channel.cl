/* One fade: the true gains from the fading law, and the estimates that the receiver works from. */

INLINE void channel_begin(frame *f)
{
    fading_begin(f);
    estimator_begin(f);
}

INLINE void channel_draw(frame *f, uint fade)
{
    fading_draw(f, fade);
    estimate_gains(f, fade);
    for (uint row = 0; DEAD_ANTENNA > 0 && row < RX * ECHOES; row++) {
        AT(f, gains, row * TX + DEAD_ANTENNA - 1) = COMPLEX_ZERO;
        AT(f, estimates, row * TX + DEAD_ANTENNA - 1) = COMPLEX_ZERO;
    }
}

INLINE float assumed_noise(const frame *f, uint point)
{
    const float from_pilots = VALUE(f, pilot_error) * VALUE(f, pilot_error);
    return fma(noise_power(f, point), 1 + from_pilots, VALUE(f, unmodelled_power));
}

INLINE noisy whitened(const frame *f, uint t, noisy y)
{
    return y;
}
