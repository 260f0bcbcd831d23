/* What the 5G shared channel encodes (3GPP TS 38.212, 7.2): the transport block and its CRC, cut
 * into NR_BLOCKS. If there are several, each has a CRC of its own. `crc` has the registers, with
 * the first bit highest. */

#define BLOCK_CRC_BITS (NR_BLOCKS > 1 ? 24 : 0)
#define TRANSPORT_POLYNOMIAL (TRANSPORT_CRC_BITS == 24 ? 0x864cfb00U : 0x10210000U)
#define BLOCK_POLYNOMIAL 0x80006300U

INLINE vuint crc_after(vuint reg, vuint bit, uint polynomial)
{
    return reg << 1 ^ (-(bit ^ reg >> 31) & polynomial);
}

INLINE vuint checked_bit(const frame *f, uint k)
{
    return k < INFO_BITS ? BIT_AT(f, message, k) : AT(f, crc, 0) >> (31 - (k - INFO_BITS)) & 1U;
}

INLINE void transport_prepare(frame *f)
{
    vuint reg = 0;
    FOR_ROLLED(uint k = 0; k < INFO_BITS; k++)
        reg = crc_after(reg, BIT_AT(f, message, k), TRANSPORT_POLYNOMIAL);
    AT(f, crc, 0) = reg;
    FOR_ROLLED(uint block = 0; NR_BLOCKS > 1 && block < NR_BLOCKS; block++) {
        reg = 0;
        FOR_ROLLED(uint k = 0; k < PAYLOAD_PER_BLOCK; k++)
            reg = crc_after(reg, checked_bit(f, block * PAYLOAD_PER_BLOCK + k), BLOCK_POLYNOMIAL);
        AT(f, crc, 1 + block) = reg;
    }
}

INLINE vuint encoder_input(const frame *f, uint i)
{
    const uint block = i / (PAYLOAD_PER_BLOCK + BLOCK_CRC_BITS);
    const uint k = i % (PAYLOAD_PER_BLOCK + BLOCK_CRC_BITS);
    if (k < PAYLOAD_PER_BLOCK)
        return checked_bit(f, block * PAYLOAD_PER_BLOCK + k);
    return AT(f, crc, 1 + block) >> (31 - (k - PAYLOAD_PER_BLOCK)) & 1U;
}

INLINE uint first_information_bit(void)
{
    return 0;
}

INLINE uint scrambling_word(const frame *f, uint word)
{
    return 0;
}
