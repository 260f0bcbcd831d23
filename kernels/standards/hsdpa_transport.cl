/* What the HS-DSCH encodes (3GPP TS 25.212, 4.5): LEADING_ZEROS, then the transport block and its
 * 24-bit CRC, both scrambled. */

#define CRC_POLYNOMIAL 0x800063U

INLINE void transport_prepare(frame *f)
{
    vuint reg = 0;
    for (uint k = 0; k < INFO_BITS; k++)
        reg = reg << 1 ^ (-(BIT_AT(f, message, k) ^ (reg >> 23 & 1U)) & CRC_POLYNOMIAL);
    AT(f, crc, 0) = reg;
}

INLINE uint first_information_bit(void)
{
    return LEADING_ZEROS;
}

INLINE uint scrambling_word(const frame *f, uint word)
{
    return TABLE(f, scrambler, word);
}

INLINE vuint encoder_input(const frame *f, uint i)
{
    if (i < LEADING_ZEROS)
        return 0;
    const uint k = i - LEADING_ZEROS;
    return (k < INFO_BITS ? BIT_AT(f, message, k) : BIT_AT(f, crc, k - INFO_BITS)) ^
           (scrambling_word(f, k / 32) >> k % 32 & 1U);
}
