/* The taps of `fadesim trace`. Each frame has a record of TRACE_WORDS, whose parts the host lays
 * out. A part that it leaves out starts at -1. In an ordinary run TRACE_WORDS is 0 and the taps
 * compile to nothing. For `decode`, the host fills some of the parts beforehand. */

INLINE void trace_word(const frame *f, uint offset, vuint value)
{
    uint lanes[LANES];
    store_lanes(value, lanes);
    for (uint lane = 0; lane < LANES; lane++)
        f->trace[(size_t)lane * TRACE_WORDS + offset] = lanes[lane];
}

INLINE vuint traced_word(const frame *f, uint offset)
{
    uint lanes[LANES];
    for (uint lane = 0; lane < LANES; lane++)
        lanes[lane] = f->trace[(size_t)lane * TRACE_WORDS + offset];
    return load_lanes(lanes);
}

INLINE void trace_complex(const frame *f, int part, uint index, cvec z)
{
    if (part < 0)
        return;
    trace_word(f, part + 2 * index, as_vuint(z.re));
    trace_word(f, part + 2 * index + 1, as_vuint(z.im));
}

INLINE cvec traced_complex(const frame *f, uint part, uint index)
{
    return complex_of(as_vfloat(traced_word(f, part + 2 * index)),
                      as_vfloat(traced_word(f, part + 2 * index + 1)));
}

/* A record has the echoes last. */
INLINE uint recorded_path(const frame *f, uint i)
{
    return path_of(f, i / ECHOES / TX, i % ECHOES * TX + i / ECHOES % TX);
}

INLINE void trace_gains(const frame *f, uint first_use, uint uses)
{
    for (uint use = first_use; TRACE_CHANNEL >= 0 && use < first_use + uses; use++)
        for (uint i = 0; i < PATHS; i++) {
            const uint path = recorded_path(f, i);
            trace_complex(f, TRACE_CHANNEL, use * PATHS + i,
                          scaled(AT(f, gains, path), echo_amplitude(f, i % ECHOES)));
            trace_complex(f, TRACE_ESTIMATE, use * PATHS + i, AT(f, estimates, path));
        }
}

INLINE void trace_block(const frame *f, const sender *tx, uint block)
{
    for (uint t = 0; TRACE_TX >= 0 && t < BLOCK_USES; t++)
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
        if (TRACE_BITS >= 0)
            trace_word(f, TRACE_BITS + first_bit + i, sent >> (count - 1 - i) & 1U);
        trace_word(f, TRACE_DECIDED + first_bit + i, decided >> (count - 1 - i) & 1U);
    }
}

INLINE void trace_llr(const frame *f, uint sent, vfloat llr)
{
    if (TRACE_LLRS >= 0)
        trace_word(f, TRACE_LLRS + sent, as_vuint(llr));
}

INLINE void trace_symbol_llrs(const frame *f, uint k, cvec z, cvec gain)
{
    if (TRACE_LLRS < 0)
        return;
    vfloat llrs[32]; /* a label fits a word */
    symbol_llrs(f, z, gain, llrs);
    for (uint i = 0; i < SYMBOL_BITS; i++)
        trace_llr(f, k * SYMBOL_BITS + i, llrs[i]);
}
