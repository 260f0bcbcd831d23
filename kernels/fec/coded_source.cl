/* With a channel code, the symbols carry the codeword. Random filler, from the message's last
 * words, completes the frame. */

INLINE void encode(frame *f);

/* The table holds whatever interleaving and rate matching the link has, for each of the VERSIONS
 * of redundancy in turn. */
INLINE uint placement_of(const frame *f, uint sent)
{
    return REORDERED ? TABLE(f, placements, sent) : 2 * sent;
}

INLINE void source_draw(frame *f)
{
    draw_message(f);
    transport_prepare(f);
    encode(f);
}

INLINE vuint sent_bit(const frame *f, uint sent)
{
    if (sent >= SENT_BITS)
        return BIT_AT(f, message, FIRST_FILLER_BIT + sent - SENT_BITS);
    vuint bit = 0;
    FOR_UNROLLED(uint version = 0; version < VERSIONS; version++) {
        const uint placement = placement_of(f, version * SENT_BITS + sent);
        const vuint coded = CODED_BIT_AT(f, codeword, placement / 2) ^ placement % 2;
        bit = times_sent(f) >= version ? coded : bit;
    }
    return bit;
}

INLINE vuint source_label(const frame *f, uint k)
{
    vuint label = 0;
    FOR_UNROLLED(uint i = 0; i < SYMBOL_BITS; i++)
        label = label << 1 | sent_bit(f, k * SYMBOL_BITS + i);
    return label;
}
