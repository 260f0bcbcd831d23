/* The polar code of 3GPP TS 38.212, 5.3.1. The message and its CRC are POLAR_CARRIED_BITS, each
 * with a place among the transform's inputs, and a term that it adds to the CRC's register. */

/* x[i] ^= x[i + h] wherever i has no bit h, for each power of two. It is its own inverse. */
INLINE void polar_transform(frame *f)
{
    for (uint word = 0; word < STREAM_WORDS; word++) {
        vuint bits = AT(f, polar_bits, word);
        FOR_UNROLLED(uint h = 1; h < 32; h *= 2)
            bits ^= bits >> h & 0xffffffffU / ((1U << h) + 1);
        AT(f, polar_bits, word) = bits;
    }
    FOR_ROLLED(uint h = 1; h < STREAM_WORDS; h *= 2)
        FOR_ROLLED(uint word = h; word < STREAM_WORDS; word = (word + 1) | h)
            AT(f, polar_bits, word - h) ^= AT(f, polar_bits, word);
}

INLINE void encode(frame *f)
{
    for (uint word = 0; word < STREAM_WORDS; word++)
        AT(f, polar_bits, word) = 0;
    vuint crc = 0;
    FOR_ROLLED(uint k = 0; k < POLAR_CARRIED_BITS; k++) {
        const uint place = TABLE(f, polar_places, k);
        const uint term = TABLE(f, polar_crc_terms, k);
        const vuint bit = k < INFO_BITS ? encoder_input(f, k) : one_if((crc & term) != 0);
        crc ^= -bit & term;
        AT(f, polar_bits, place / 32) |= bit << place % 32;
    }
    polar_transform(f);
    for (uint word = 0; word < STREAM_WORDS; word++)
        AT(f, codeword, word) = AT(f, polar_bits, word);
}
