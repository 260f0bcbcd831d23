/* The unbiased MMSE decision-feedback equaliser: the backward solution, with each symbol decided
 * before it is used. */

INLINE void receiver_finish(frame *f, receiver *rx)
{
    match_frame(f);
}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    const vfloat scale = begin_solving(f, point, 1.0f);
    const vfloat loading = scale * noise_power(f, point);
    const vfloat unit = SINK_NEEDS_SCALE ? reciprocal(scale) : 1.0f;
    FOR_ROLLED(int k = FRAME_SYMBOLS - 1; k >= 0; k--) {
        const vfloat own = larger(COLUMN_AT(f, k, 0).re - loading, 0.0f);
        const cvec gain = complex_of(own, own);
        const cvec z = conjugate(back_substituted(f, 0, k));
        SIDE_AT(f, 0, k) = conjugate(symbol_of(f, nearest_label(f, z, gain)));
        sink_soft(f, point, turned(k), scaled(z, unit), scaled(gain, unit));
    }
}
