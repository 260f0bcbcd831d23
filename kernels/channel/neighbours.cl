/* The correlation rho^|i - k| between the antennas i and k of each side, for a real rho. */

/* The Cholesky factor of that correlation is a recursion: w[i] <- rho w[i-1] + rest w[i]. */
INLINE void follow_neighbour(frame *f, uint path, uint neighbour, float rho, float rest)
{
    AT(f, gains, path) =
        add_multiple(scaled(AT(f, gains, path), rest), rho, AT(f, gains, neighbour));
}

INLINE void correlate_antennas(frame *f)
{
    for (uint path = 1; TX_CORRELATED && path < PATHS; path++)
        if (path % TX != 0)
            follow_neighbour(f, path, path - 1, VALUE(f, tx_corr), VALUE(f, tx_corr_rest));
    for (uint path = ECHOES * TX; RX_CORRELATED && path < PATHS; path++)
        follow_neighbour(f, path, path - ECHOES * TX, VALUE(f, rx_corr), VALUE(f, rx_corr_rest));
}
