/* The taps of `fadesim trace`. Each frame has a record of TRACE_WORDS, whose parts the host lays
 * out. In an ordinary run TRACE_WORDS is 0 and the taps compile to nothing. */

INLINE void trace_word(const frame *f, uint offset, vuint value)
{
    uint lanes[LANES];
    store_lanes(value, lanes);
    for (uint lane = 0; lane < LANES; lane++)
        f->trace[(size_t)lane * TRACE_WORDS + offset] = lanes[lane];
}

INLINE void trace_complex(const frame *f, uint part, uint index, cvec z)
{
    trace_word(f, part + 2 * index, as_vuint(z.re));
    trace_word(f, part + 2 * index + 1, as_vuint(z.im));
}

INLINE cvec traced_complex(const frame *f, uint part, uint index)
{
    uint lanes[2][LANES];
    for (uint i = 0; i < 2 * LANES; i++)
        lanes[i % 2][i / 2] = f->trace[(size_t)(i / 2) * TRACE_WORDS + part + 2 * index + i % 2];
    return complex_of(as_vfloat(load_lanes(lanes[0])), as_vfloat(load_lanes(lanes[1])));
}

/* A record has the echoes last. */
INLINE void trace_gains(const frame *f, uint first_use, uint uses)
{
    for (uint use = first_use; TRACE_WORDS > 0 && use < first_use + uses; use++)
        for (uint i = 0; i < PATHS; i++) {
            const uint echo = i % ECHOES;
            const uint path = path_of(f, i / ECHOES / TX, echo * TX + i / ECHOES % TX);
            trace_complex(f, TRACE_CHANNEL, use * PATHS + i,
                          scaled(AT(f, gains, path), echo_amplitude(f, echo)));
        }
}

INLINE void trace_block(const frame *f, const sender *tx, uint block)
{
    for (uint t = 0; TRACE_WORDS > 0 && t < BLOCK_USES; t++)
        for (uint antenna = 0; antenna < TX; antenna++) {
            const uint use = block * BLOCK_USES + t;
            cvec sum = COMPLEX_ZERO;
            for (uint i = 0; i < min((uint)BUSY_PORTS, (uint)SENT_PORTS); i++)
                sum = add_product(sum, signature_entry(f, t, antenna, busy_port(use, i)),
                                  scheme_output(f, tx, t, i));
            trace_complex(f, TRACE_TX, use * TX + antenna, scaled(sum, signature_scale()));
        }
}

INLINE void trace_received(const frame *f, uint use, uint rx, noisy y)
{
    if (TRACE_WORDS > 0)
        trace_complex(f, TRACE_RX, use * RX + rx, at_point(f, 0, y));
}

/* The `count` lowest bits of each word, highest first. */
INLINE void trace_decision(const frame *f, uint first_bit, uint count, vuint sent, vuint decided)
{
    for (uint i = 0; TRACE_WORDS > 0 && i < count; i++) {
        trace_word(f, TRACE_BITS + first_bit + i, sent >> (count - 1 - i) & 1U);
        trace_word(f, TRACE_DECIDED + first_bit + i, decided >> (count - 1 - i) & 1U);
    }
}
