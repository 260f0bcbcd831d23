/* The unbiased MMSE decision-feedback equaliser: the backward solution, with each symbol decided
 * before it is used. */

INLINE void receiver_finish(frame *f, receiver *rx)
{
    match_frame(f);
}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    const vfloat loading = begin_solving(f, point, 1.0f) * noise_power(f, point);
    FOR_ROLLED(int k = FRAME_SYMBOLS - 1; k >= 0; k--) {
        const vfloat gain = larger(COLUMN_AT(f, k, 0).re - loading, 0.0f);
        const vuint label =
            nearest_label(f, conjugate(back_substituted(f, 0, k)), complex_of(gain, gain));
        SIDE_AT(f, 0, k) = conjugate(symbol_of(f, label));
        sink_hard(f, point, turned(k), label);
    }
}
