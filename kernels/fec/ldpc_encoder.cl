/* The LDPC code of 3GPP TS 38.212, 5.3.2. A block's word is columns of LIFTING bits: LDPC_BITS of
 * message, zeros, and LDPC_ROWS columns of parity. Each of those is a sum of terms, and a term is
 * an earlier column, in its high half, turned by its low half. */

#define LDPC_WORD_BITS ((LDPC_MESSAGE_COLUMNS + LDPC_ROWS) * LIFTING)

INLINE uint low_bits(uint count)
{
    return 0xffffffffU >> (32 - count);
}

/* From 1 to 32 bits of the codeword. */
INLINE vuint coded_bits_at(const frame *f, uint first, uint count)
{
    const vuint low = AT(f, codeword, first / 32);
    const vuint high = AT(f, codeword, (first + count - 1) / 32);
    return (low >> first % 32 | high << 1 << (31 - first % 32)) & low_bits(count);
}

INLINE void put_coded_bits(frame *f, uint first, uint count, vuint bits)
{
    AT(f, codeword, first / 32) |= bits << first % 32;
    AT(f, codeword, (first + count - 1) / 32) |= bits >> 1 >> (31 - first % 32);
}

INLINE vuint turned_bits(const frame *f, uint column_start, uint turn, uint count)
{
    const uint before_end = min(LIFTING - turn, count);
    const vuint bits = coded_bits_at(f, column_start + turn, before_end);
    if (before_end == count)
        return bits;
    return bits | coded_bits_at(f, column_start, count - before_end) << before_end;
}

/* Adds a block's word to a codeword that is zero there. */
INLINE void ldpc_encode(frame *f, uint block)
{
    const uint start = block * LDPC_WORD_BITS;
    for (uint first = 0; first < LDPC_BITS; first += 32) {
        const uint count = min(LDPC_BITS - first, 32U);
        vuint bits = 0;
        FOR_ROLLED(uint i = 0; i < count; i++)
            bits |= encoder_input(f, block * LDPC_BITS + first + i) << i;
        put_coded_bits(f, start + first, count, bits);
    }
    FOR_ROLLED(uint parity = 0; parity < LDPC_ROWS; parity++)
        FOR_ROLLED(uint first = 0; first < LIFTING; first += 32) {
            const uint count = min(LIFTING - first, 32U);
            vuint sum = 0;
            FOR_ROLLED(uint n = TABLE(f, ldpc_term_starts, parity);
                       n < TABLE(f, ldpc_term_starts, parity + 1); n++) {
                const uint term = TABLE(f, ldpc_terms, n);
                sum ^= turned_bits(f, start + (term >> 16) * LIFTING,
                                   (first + (term & 0xffffU)) % LIFTING, count);
            }
            put_coded_bits(f, start + (LDPC_MESSAGE_COLUMNS + parity) * LIFTING + first, count,
                           sum);
        }
}
