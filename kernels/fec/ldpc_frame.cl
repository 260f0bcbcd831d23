/* A frame that is one LDPC block. */

INLINE void encode(frame *f)
{
    for (uint word = 0; word < STREAM_WORDS; word++)
        AT(f, codeword, word) = 0;
    ldpc_encode(f, 0);
}

INLINE void sink_decide(frame *f, uint point)
{
    quantise(f, point);
    code_decode_block(f, 0);
    for (uint word = 0; word < CODE_DECISION_WORDS; word++)
        sink_decoded(f, point, word, AT(f, code_decisions, word));
}
