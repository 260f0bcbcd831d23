/* From a decoder's bits to the count. */

INLINE vuint ones_in_word(vuint x)
{
    x -= x >> 1 & 0x55555555U;
    x = (x & 0x33333333U) + (x >> 2 & 0x33333333U);
    return ((x + (x >> 4)) & 0x0f0f0f0fU) * 0x01010101U >> 24;
}

/* The decoders hand over their decisions 32 at a time, lowest first, as words of the information
 * bits; they never see the message themselves. */
INLINE void sink_decoded(frame *f, uint point, uint word, vuint bits)
{
    const uint count = min(INFO_BITS - 32 * word, 32U);
    const vuint decided = bits ^ scrambling_word(f, word);
    AT(f, bit_errors, point) += ones_in_word((decided ^ AT(f, message, word)) << (32 - count));
    for (uint i = 0; TRACE_WORDS > 0 && i < count; i++)
        trace_decision(f, 32 * word + i, 1, AT(f, message, word) >> i, decided >> i);
}
