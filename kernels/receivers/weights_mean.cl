/* The classical receiver of gains that change inside a block: it works from their mean. */

INLINE void weigh_antennas(frame *f)
{
    for (uint rx = 0; rx < RX; rx++)
        for (uint port = 0; port < PORTS; port++) {
            cvec sum = COMPLEX_ZERO;
            for (uint t = 0; t < BLOCK_USES; t++)
                sum = plus(sum, estimate_at(f, t, path_of(rx, port)));
            AT(f, estimates, path_of(rx, port)) = scaled(sum, INVERSE_BLOCK_USES);
        }
}
