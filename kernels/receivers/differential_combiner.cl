/* Y_k = S_k Y_(k-1) + noise of variance 2 N0, so the block before stands in for the gains, and
 * the combiner's z and g are halved. That block is noisy too, so each point is combined apart.
 * `last_samples` holds the last two blocks. */

#define SAMPLE_AT(f, block, t, rx) AT(f, last_samples, ((block) % 2 * RX + (rx)) * BLOCK_USES + (t))
#define TURNED_PART(part) ((part) % 2 ? turned[(part) / 2].im : turned[(part) / 2].re)
#define COMBINED(i) z[i]

struct receiver {
    char stateless;
};

INLINE void receiver_tune(frame *f, receiver *rx) {}

INLINE void combine_blocks(frame *f, uint point, uint block)
{
    cvec turned[BLOCK_USES * PORTS]; /* Y_k Y_(k-1)^H */
    vfloat power = EMPTY_SUM;
    FOR_UNROLLED(uint i = 0; i < BLOCK_USES * PORTS; i++)
        turned[i] = EMPTY_COMPLEX_SUM;
    for (uint rx = 0; rx < RX; rx++)
        FOR_UNROLLED(uint port = 0; port < PORTS; port++) {
            const cvec before = at_point(f, point, SAMPLE_AT(f, block - 1, port, rx));
            power += power_of(before);
            FOR_UNROLLED(uint t = 0; t < BLOCK_USES; t++)
                turned[t * PORTS + port] =
                    add_correlation(turned[t * PORTS + port], before,
                                    at_point(f, point, SAMPLE_AT(f, block, t, rx)));
        }
    vfloat z[COORDS];
    FOR_UNROLLED(uint i = 0; i < COORDS; i++)
        z[i] = EMPTY_SUM;
    APPLY_TERMS(f, encoder, COMBINED, column, TURNED_PART, row);
    const vfloat gain = power * (PORTS == 1 ? 0.5f : 0.25f);
    FOR_UNROLLED(uint i = 0; i < BLOCK_SYMBOLS; i++)
        sink_soft(f, point, (block - 1) * BLOCK_SYMBOLS + i,
                  scaled(complex_of(z[i * AXES], z[i * AXES + AXES - 1]), 0.5f),
                  complex_of(gain, gain));
}

INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block)
{
    for (uint antenna = 0; antenna < RX; antenna++)
        FOR_UNROLLED(uint t = 0; t < BLOCK_USES; t++)
            SAMPLE_AT(f, block, t, antenna) = air(f, tx, block, t, antenna);
    for (uint point = 0; block > 0 && point < f->points; point++)
        combine_blocks(f, point, block);
}

INLINE void receiver_finish(frame *f, receiver *rx) {}

INLINE void receiver_decide(frame *f, receiver *rx, uint point) {}
