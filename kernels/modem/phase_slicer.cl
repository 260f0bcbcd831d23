/* PSK: label gray(i) is exp(j 2 pi i / M). */

/* z exp(j sense pi / 2^halvings) */
INLINE cvec turned_by(const frame *f, cvec z, uint halvings, float sense)
{
    return add_product(EMPTY_COMPLEX_SUM, z,
                       complex_of(TABLE(f, half_turns, 2 * halvings),
                                  sense * TABLE(f, half_turns, 2 * halvings + 1)));
}

/* Turned on by half a sector, each bit is a sign, and folding the plane about that threshold
 * exposes the next. */
INLINE vuint nearest_label(const frame *f, cvec z, cvec gain)
{
    cvec w = turned_by(f, complex_of(z.re * gain.im, z.im * gain.re), SYMBOL_BITS, 1.0f);
    vuint label = one_if(w.im < 0.0f);
    FOR_UNROLLED(uint bit = 1; bit < SYMBOL_BITS; bit++) {
        w = turned_by(f, complex_of(w.re, fabs(w.im)), bit, -1.0f);
        label = label << 1 | one_if(bit == 1 ? w.im > 0.0f : w.im < 0.0f);
    }
    return label;
}
