/* The turbo code of 3GPP TS 25.212, 4.2.3.2, on CODE_BLOCKS blocks of CODE_BLOCK_BITS. A block
 * takes CODE_BLOCK_BITS + 4 steps of the three streams: its data, then the 12 bits of the two
 * tails. */

#define BLOCK_STEPS (CODE_BLOCK_BITS + 4)

/* A constituent encoder's state is d1 d2 d3, d1 highest. These work on lanes and on constants. */
#define FEEDBACK(state) (((state) >> 1 ^ (state)) & 1U)
#define NEXT_STATE(state, x) (((x) ^ FEEDBACK(state)) << 2 | (state) >> 1)
#define PARITY(state, x) ((x) ^ (((state) >> 2 ^ (state) >> 1) & 1U))

INLINE void put_coded_bit(frame *f, uint step, uint stream, vuint bit)
{
    AT(f, codeword, step / 32 * STREAMS + stream) |= bit << step % 32;
}

INLINE void encode_block(frame *f, uint block)
{
    const uint first = block * BLOCK_STEPS;
    vuint states[2] = {0, 0};
    for (uint k = 0; k < CODE_BLOCK_BITS; k++) {
        const vuint x[2] = {
            encoder_input(f, block * CODE_BLOCK_BITS + k),
            encoder_input(f, block * CODE_BLOCK_BITS + TABLE(f, code_permutation, k))};
        put_coded_bit(f, first + k, 0, x[0]);
        FOR_UNROLLED(uint side = 0; side < 2; side++) {
            put_coded_bit(f, first + k, 1 + side, PARITY(states[side], x[side]));
            states[side] = NEXT_STATE(states[side], x[side]);
        }
    }
    FOR_UNROLLED(uint i = 0; i < 12; i += 2) {
        const vuint x = FEEDBACK(states[i / 6]);
        put_coded_bit(f, first + CODE_BLOCK_BITS + i / 3, i % 3, x);
        put_coded_bit(f, first + CODE_BLOCK_BITS + (i + 1) / 3, (i + 1) % 3,
                      PARITY(states[i / 6], x));
        states[i / 6] >>= 1;
    }
}

INLINE void encode(frame *f)
{
    for (uint word = 0; word < STREAM_WORDS * STREAMS; word++)
        AT(f, codeword, word) = 0;
    for (uint block = 0; block < CODE_BLOCKS; block++)
        encode_block(f, block);
}
