/* Zero-forcing and MMSE detection of a delay line: x = A^-1 z, loaded by NOISE_WEIGHT N0.
 *
 * Symbol k has the gain 1 - loading P[k], P being the diagonal of A^-1. Where that matters, a
 * second side gives the first column f of A^-1, and by the formula of Gohberg and Semencul
 * P[k] = sum over i <= k of (|f[i]|^2 - |f[N - i]|^2) / f[0]. P is symmetric, so the sum stops at
 * the middle, before its terms begin to cancel. */

INLINE void deliver(frame *f, uint point, int k, vfloat diagonal)
{
    const vfloat mu =
        larger(add_scaled(1.0f, -NOISE_WEIGHT * noise_power(f, point), diagonal), 0.0f);
    sink_biased(f, point, k, conjugate(SIDE_AT(f, 0, turned(k))), mu, reciprocal(diagonal));
}

INLINE void receiver_finish(frame *f, receiver *rx)
{
    match_frame(f);
}

INLINE void receiver_decide(frame *f, receiver *rx, uint point)
{
    const vfloat scale = begin_solving(f, point, NOISE_WEIGHT);
    for (int k = FRAME_SYMBOLS - 1; k >= 0; k--)
        FOR_UNROLLED(int side = 0; side < SIDES; side++)
            SIDE_AT(f, side, k) = scaled(back_substituted(f, side, k), COLUMN_AT(f, k, 0).im);

    const vfloat unit = scale * reciprocal(SIDE_AT(f, SIDES - 1, 0).re);
    vfloat sum = 0.0f;
    for (int k = 0; k <= turned(k); k++) {
        sum += power_of(SIDE_AT(f, SIDES - 1, k));
        if (k > 0)
            sum -= power_of(SIDE_AT(f, SIDES - 1, FRAME_SYMBOLS - k));
        const vfloat diagonal = SIDES > 1 ? larger(sum * unit, scale) : scale;
        deliver(f, point, k, diagonal);
        if (k < turned(k))
            deliver(f, point, turned(k), diagonal);
    }
}
