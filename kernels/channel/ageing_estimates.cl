/* Pilots measure a moving channel once, at the start, and their estimate then ages. */

INLINE void estimator_begin(frame *f)
{
    fading_draw(f, START_FADE);
    measure_gains(f, START_FADE);
    for (uint path = 0; path < PATHS; path++)
        AT(f, first_estimates, path) = AT(f, estimates, path);
}

INLINE void estimate_gains(frame *f, uint fade)
{
    if (fade >= START_FADE)
        measure_gains(f, fade);
    for (uint path = 0; fade < START_FADE && path < PATHS; path++)
        AT(f, estimates, path) = AT(f, first_estimates, path);
}
