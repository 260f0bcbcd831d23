/* The frame's random data, MESSAGE_WORDS words of it. */

INLINE void draw_message(frame *f)
{
    for (uint draw = 0; draw < MESSAGE_WORDS / 4; draw++) {
        const random_bits bits = random_at(f, stream_of(FOR_BITS, 0), draw);
        FOR_UNROLLED(uint i = 0; i < 4; i++)
            AT(f, message, 4 * draw + i) = bits.word[i];
    }
}
