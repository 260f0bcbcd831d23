/* The classical receiver of gains that change inside a block: it works from each port's mean over
 * the uses in which that port sends. */

INLINE void weigh_antennas(frame *f)
{
    for (uint rx = 0; rx < RX; rx++)
        FOR_SMALL(uint port = 0; port < PORTS; port++) {
            cvec sum = COMPLEX_ZERO;
            FOR_SMALL(uint t = 0; t < BLOCK_USES; t++)
                if (TABLE(f, port_sends, port * BLOCK_USES + t))
                    sum = plus(sum, estimate_at(f, t, path_of(f, rx, port)));
            AT(f, estimates, path_of(f, rx, port)) = scaled(sum, TABLE(f, inverse_port_uses, port));
        }
}
