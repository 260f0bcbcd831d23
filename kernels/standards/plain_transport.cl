/* What a channel code protects: here the information bits as they are. */

INLINE void transport_prepare(frame *f) {}

INLINE vuint encoder_input(const frame *f, uint i)
{
    return BIT_AT(f, message, i);
}

INLINE uint first_information_bit(void)
{
    return 0;
}

INLINE uint scrambling_word(const frame *f, uint word)
{
    return 0;
}
