/* A frame that is a transport block: LDPC_BLOCKS, each of which starts with its LDPC_PAYLOAD_BITS
 * of the message and the message's CRC. In a burst, one that fails is sent again. */

INLINE void encode(frame *f)
{
    for (uint word = 0; word < STREAM_WORDS; word++)
        AT(f, codeword, word) = 0;
    FOR_ROLLED(uint block = 0; block < LDPC_BLOCKS; block++)
        ldpc_encode(f, block);
}

/* Counts the message's wrong bits in the `open` lanes, and returns those in which any bit of the
 * block is wrong, its CRCs included. */
INLINE vuint judge_block(frame *f, uint point, uint block, vuint open)
{
    const uint start = block * LDPC_PAYLOAD_BITS;
    const uint message_bits = min(INFO_BITS - start, (uint)LDPC_PAYLOAD_BITS);
    vuint wrong = 0;
    FOR_ROLLED(uint first = 0; first < LDPC_BITS; first += 32) {
        const vuint sent =
            coded_bits_at(f, block * LDPC_WORD_BITS + first, min(LDPC_BITS - first, 32U));
        const vuint errors = (AT(f, code_decisions, first / 32) ^ sent) & open;
        const uint count = min(max(message_bits, first) - first, 32U);
        wrong |= errors;
        if (count > 0)
            AT(f, bit_errors, point) += ones_in_word(errors & low_bits(count));
        for (uint i = 0; TRACE_WORDS > 0 && i < count; i++)
            trace_decision(f, start + first + i, 1, sent >> i, (sent ^ errors) >> i);
    }
    return -one_if(wrong != 0);
}

INLINE void end_transmission(frame *f, vuint failed)
{
    const vuint first = one_if(times_sent(f) == 0);
    const vuint last = one_if(times_sent(f) + 1 == VALUE(f, most_transmissions));
    AT(f, harq, BLOCKS_BEGUN) += first;
    AT(f, harq, FAILED_AT_FIRST) += first & failed;
    AT(f, harq, GIVEN_UP) += last & failed;
    AT(f, harq, TIMES_SENT) = failed > last ? times_sent(f) + 1 : (vuint)0;
}

/* A block that was right stays right, whatever the decoder now makes of it. */
INLINE void sink_decide(frame *f, uint point)
{
    vuint failed = 0;
    quantise(f, point);
    FOR_ROLLED(uint block = 0; block < LDPC_BLOCKS; block++) {
        const vuint open = times_sent(f) > 0 ? AT(f, wrong_blocks, block) : (vuint)~0U;
        code_decode_block(f, block);
        AT(f, wrong_blocks, block) = judge_block(f, point, block, open);
        failed |= AT(f, wrong_blocks, block) & 1U;
    }
    AT(f, symbol_errors, point) += failed;
    if (BURST_FRAMES > 1)
        end_transmission(f, failed);
}
