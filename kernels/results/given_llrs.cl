/* For `decode` from LLRs: they take the place of all between the encoder and the decoder. */

INLINE bool sink_given_llrs(frame *f)
{
    for (uint sent = 0; sent < SENT_BITS; sent++)
        add_llr(f, 0, sent, as_vfloat(traced_word(f, TRACE_LLRS + sent)));
    sink_decide(f, 0);
    return true;
}
