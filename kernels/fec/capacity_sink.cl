/* Sums the bits that a frame carries. It may have millions of parts, so what rounding adds to the
 * sum is kept, as Kahan did, in the imaginary part of `information`. */

INLINE void sink_begin(frame *f)
{
    for (uint point = 0; point < f->points; point++)
        AT(f, information, point) = COMPLEX_ZERO;
}

INLINE void sink_information(frame *f, uint point, vfloat bits)
{
    const cvec before = AT(f, information, point);
    const vfloat added = bits - before.im;
    const vfloat sum = before.re + added;
    AT(f, information, point) = complex_of(sum, (sum - before.re) - added);
}

INLINE void sink_decide(frame *f, uint point) {}

INLINE vfloat frame_capacity(const frame *f, uint point)
{
    return AT(f, information, point).re * VALUE(f, inverse_charged_uses);
}
