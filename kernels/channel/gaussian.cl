/* Rayleigh and Rice fading: h = direct_gain + scatter_gain w, where w is CN(0, 1) and may be
 * correlated between the antennas of each side. */

INLINE void fading_draw(frame *f, uint fade)
{
    scatter_draw(f, fade);
    tilt_fade(f);
    correlate_antennas(f);
    for (uint path = 0; DIRECT_PATH && path < PATHS; path++)
        AT(f, gains, path) = add_multiple(complex_of(VALUE(f, direct_gain), 0.0f),
                                          VALUE(f, scatter_gain), AT(f, gains, path));
}
