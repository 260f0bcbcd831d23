/* What a receive antenna hears: the only place where noise enters.
 *
 * Noise is drawn for NOISE_BLOCKS at a time. Its real and imaginary parts come from two streams,
 * in which sample (use, rx) is always number use RX + rx. So a link that never looks at the
 * imaginary part (REAL_LINK) need not draw it, and yet meets the same noise as any other. */

#define SPAN_SAMPLES (NOISE_BLOCKS * BLOCK_USES * RX)
#define DRAWS_IMAGINARY_NOISE (!REAL_LINK || TRACE_WORDS > 0)

INLINE void air_draw_noise(frame *f, uint first_block)
{
    const uint first = first_block * BLOCK_USES * RX / 2;
    FOR_INDEXING(int part = 0; part <= DRAWS_IMAGINARY_NOISE; part++)
        DRAW_NORMALS(f, noise, part * (SPAN_SAMPLES / 2), SPAN_SAMPLES / 2,
                     stream_of(FOR_NOISE, 2 * in_burst(f) + part), first);
}

/* `noise` has the span's real parts, two to an element, and then its imaginary parts. It is
 * not read as an array of floats, since rusticl gets that cast wrong. */
INLINE vfloat noise_part(const frame *f, uint i)
{
    return *(i % 2 ? &AT(f, noise, i / 2).im : &AT(f, noise, i / 2).re);
}

/* Use t of the block that the sender holds. Long sums run as two, which overlap in time. */
INLINE noisy air(frame *f, const sender *tx, uint block, uint t, uint rx)
{
    const uint use = block * BLOCK_USES + t;
    cvec sums[2] = {EMPTY_COMPLEX_SUM, EMPTY_COMPLEX_SUM};
    FOR_SMALL(uint pair = 0; pair < BUSY_PORTS; pair += 2)
        FOR_UNROLLED(uint i = 0; i < 2; i++)
            if (pair + i < BUSY_PORTS)
                sums[BUSY_PORTS > 4 ? i : 0] =
                    add_product(sums[BUSY_PORTS > 4 ? i : 0],
                                gain_at(f, t, path_of(f, rx, busy_port(use, pair + i))),
                                scheme_output(f, tx, t, pair + i));

    const uint n = (block % NOISE_BLOCKS * BLOCK_USES + t) * RX + rx;
    const noisy y = {
        plus(sums[0], sums[1]),
        complex_of(noise_part(f, n),
                   DRAWS_IMAGINARY_NOISE ? noise_part(f, SPAN_SAMPLES + n) : 0.0f),
    };
    trace_received(f, use, rx, y);
    return whitened(f, t, y);
}
