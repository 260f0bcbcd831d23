/* Rayleigh and Rice fading: h = direct_gain + scatter_gain w, where w is CN(0, 1) with correlation
 * rho^|i - k| between the antennas i and k of each side. */

/* The Cholesky factor of that correlation is a recursion: w[i] <- rho w[i-1] + rest w[i]. */
INLINE void follow_neighbour(frame *f, uint path, uint neighbour, float rho, float rest)
{
    AT(f, gains, path) =
        add_multiple(scaled(AT(f, gains, path), rest), rho, AT(f, gains, neighbour));
}

INLINE void fading_draw(frame *f, uint fade)
{
    scatter_draw(f, fade);
    tilt_fade(f);
    for (uint path = 1; TX_CORRELATED && path < PATHS; path++)
        if (path % TX != 0)
            follow_neighbour(f, path, path - 1, VALUE(f, tx_corr), VALUE(f, tx_corr_rest));
    for (uint path = ECHOES * TX; RX_CORRELATED && path < PATHS; path++)
        follow_neighbour(f, path, path - ECHOES * TX, VALUE(f, rx_corr), VALUE(f, rx_corr_rest));
    for (uint path = 0; DIRECT_PATH && path < PATHS; path++)
        AT(f, gains, path) = add_multiple(complex_of(VALUE(f, direct_gain), 0.0f),
                                          VALUE(f, scatter_gain), AT(f, gains, path));
}
