/* The code (7, 5), with a decoder that writes its input over the start of the frame's trace. */

INLINE vuint input_bit(const frame *f, int k)
{
    return k >= 0 && k < INFO_BITS ? BIT_AT(f, message, k) : (vuint)0;
}

INLINE void encode(frame *f)
{
    AT(f, codeword, 0) = AT(f, codeword, 1) = 0;
    for (int k = 0; k < CODED_BITS / 2; k++) {
        const vuint ends = input_bit(f, k) ^ input_bit(f, k - 2);
        AT(f, codeword, 0) |= (ends ^ input_bit(f, k - 1)) << k;
        AT(f, codeword, 1) |= ends << k;
    }
}

INLINE void trace_word(const frame *f, uint offset, vuint value);

INLINE void sink_decide(frame *f, uint point)
{
    for (uint i = 0; i < CODED_BITS; i++)
        trace_word(f, i, as_vuint(AT(f, llrs, i)));
}
