/* The example of docs/adding-a-part.md: each bit is sent on every stream, and their LLRs add up. */

INLINE void encode(frame *f)
{
    for (uint i = 0; i < STREAM_WORDS * STREAMS; i++)
        AT(f, codeword, i) = AT(f, message, i / STREAMS);
}

INLINE void sink_decide(frame *f, uint point)
{
    for (uint first = 0; first < INFO_BITS; first += 32) {
        vuint bits = 0;
        for (uint k = first; k < min(first + 32, (uint)INFO_BITS); k++) {
            vfloat sum = EMPTY_SUM;
            for (uint stream = 0; stream < STREAMS; stream++)
                sum += AT(f, llrs, point * CODED_BITS + k * STREAMS + stream);
            bits |= one_if(sum < 0.0f) << k % 32;
        }
        sink_decoded(f, point, first / 32, bits);
    }
}
