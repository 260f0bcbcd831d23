/* A scheme sends into PORTS, and a signature U says what each antenna sends for each port. The
 * link then needs only the ports' gains a = h U, which take the place of h in `gains` and
 * `estimates`. Only a trace works out the antennas' own signals. */

#define PRECODE_ROW(f, array, rx, fade)                                                            \
    do {                                                                                           \
        for (uint antenna = 0; antenna < TX; antenna++)                                            \
            AT(f, transform, antenna) = AT(f, array, path_of(f, rx, antenna));                     \
        const uint result = apply_signature(f, fade);                                              \
        for (uint port = 0; port < PORTS; port++)                                                  \
            AT(f, array, path_of(f, rx, port)) =                                                   \
                scaled(AT(f, transform, result + port), signature_scale());                        \
    } while (0)

INLINE void precode_gains(frame *f, uint fade)
{
    signature_tune(f, fade);
    for (uint rx = 0; rx < RX; rx++) {
        if (!PLAIN_SIGNATURE)
            PRECODE_ROW(f, gains, rx, fade);
        if (!PLAIN_SIGNATURE && !KNOWS_CHANNEL)
            PRECODE_ROW(f, estimates, rx, fade);
        for (uint port = 0; KNOWS_CHANNEL && port < PORTS; port++)
            AT(f, estimates, path_of(f, rx, port)) = AT(f, gains, path_of(f, rx, port));
    }
}
