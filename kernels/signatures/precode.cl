/* A scheme sends into PORTS, and a signature U says what each antenna sends for each port. The
 * link then needs only the ports' gains a = h U, which take the place of h in `gains` and
 * `estimates`. Only a trace works out the antennas' own signals. */

#define PRECODE_ROW(f, array, first, fade)                                                         \
    do {                                                                                           \
        for (uint antenna = 0; antenna < TX; antenna++)                                            \
            AT(f, transform, antenna) = AT(f, array, (first) + antenna);                           \
        const uint result = apply_signature(f, fade);                                              \
        for (uint port = 0; port < SENT_PORTS; port++)                                             \
            AT(f, array, (first) + port) =                                                         \
                scaled(AT(f, transform, result + port), signature_scale());                        \
    } while (0)

/* On a delay line, echo l of port t arrives with port t + l. No sum lands on a gain that a later
 * one needs. */
INLINE void gather_echoes(frame *f, uint rx)
{
    for (int port = 0; port < PORTS; port++) {
        cvec sum = EMPTY_COMPLEX_SUM;
        for (int echo = max(port + 1 - (int)TX, 0); echo <= min(port, ECHOES - 1); echo++)
            sum = add_multiple(sum, echo_amplitude(f, echo),
                               AT(f, gains, path_of(f, rx, echo * TX + port - echo)));
        AT(f, gains, path_of(f, rx, port)) = sum;
    }
}

INLINE void precode_gains(frame *f, uint fade)
{
    signature_tune(f, fade);
    for (uint rx = 0; rx < RX; rx++) {
        for (uint echo = 0; !PLAIN_SIGNATURE && echo < ECHOES; echo++)
            PRECODE_ROW(f, gains, path_of(f, rx, echo * TX), fade);
        if (ECHOES > 1)
            gather_echoes(f, rx);
        if (!PLAIN_SIGNATURE && !KNOWS_CHANNEL)
            PRECODE_ROW(f, estimates, path_of(f, rx, 0), fade);
        for (uint port = 0; KNOWS_CHANNEL && port < PORTS; port++)
            AT(f, estimates, path_of(f, rx, port)) = AT(f, gains, path_of(f, rx, port));
    }
}

INLINE void precode_true_gains(frame *f, uint fade)
{
    for (uint rx = 0; !PLAIN_SIGNATURE && rx < RX; rx++)
        PRECODE_ROW(f, gains, path_of(f, rx, 0), fade);
}
