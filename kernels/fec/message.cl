/* The frame's random data, MESSAGE_WORDS words of it. A retransmission keeps what it has. */

INLINE void draw_message(frame *f)
{
    for (uint draw = 0; draw < MESSAGE_WORDS / 4; draw++) {
        const random_bits bits = random_at(f, stream_of(FOR_BITS, in_burst(f)), draw);
        FOR_UNROLLED(uint i = 0; i < 4; i++)
            AT(f, message, 4 * draw + i) =
                times_sent(f) > 0 ? AT(f, message, 4 * draw + i) : bits.word[i];
    }
}
