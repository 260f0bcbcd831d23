/* The same as channel/given_air.cl for a link that runs on frequency bins. The frame is one span,
 * and its samples are transformed into `bins` before the receiver needs `stream`. */

INLINE void air_draw_noise(frame *f, uint first_block)
{
    for (uint rx = 0; rx < RX; rx++) {
        for (uint n = 0; n < FRAME_SYMBOLS; n++)
            AT(f, stream, n) = traced_complex(f, GIVEN_SAMPLES, n * RX + rx);
        prefilter_apply(f);
        for (uint n = 0; n < FRAME_SYMBOLS; n++)
            AT(f, bins, n * RX + rx) = scaled(AT(f, stream, n), PREFILTER_SCALE);
    }
}

INLINE noisy air(frame *f, const sender *tx, uint block, uint t, uint rx)
{
    const noisy y = {AT(f, bins, block * RX + rx), COMPLEX_ZERO};
    return y;
}
