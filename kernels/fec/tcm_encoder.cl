/* Ungerboeck's systematic encoder with feedback. A step's input u and the state's lowest bit make
 * the point v = 2 u + state % 2, whose three low bits meet the parity checks CODE_H0 to CODE_H2. */

#define TCM_INPUT_BITS (SYMBOL_BITS - 1)
#define TCM_STEPS (CODED_BITS / SYMBOL_BITS)
#define TCM_DATA_STEPS (TCM_STEPS - 2)

/* Works on lanes and on constants. */
#define TCM_CHECKS(v) (((v)&1U) * CODE_H0 ^ ((v) >> 1 & 1U) * CODE_H1 ^ ((v) >> 2 & 1U) * CODE_H2)

/* Set partitioning: points that share more of their low bits lie further apart. */
INLINE vuint label_of_point(const frame *f, vuint v)
{
    if (SYMBOL_BITS == 3)
        return gray(v);
    const vuint row = (v >> 1 & 1U) | (v >> 2 & 2U);
    return gray((row + (v & 1U) + (v >> 1 & 2U)) & 3U) << 2 | gray(row);
}

/* Returns the next state. */
INLINE vuint encode_step(frame *f, uint step, vuint state, vuint input)
{
    const vuint v = input << 1 | (state & 1U);
    const vuint label = label_of_point(f, v);
    FOR_UNROLLED(uint i = 0; i < SYMBOL_BITS; i++)
        AT(f, codeword, step / 32 * STREAMS + i) |= (label >> (SYMBOL_BITS - 1 - i) & 1U)
                                                    << step % 32;
    return (state ^ TCM_CHECKS(v)) >> 1;
}

INLINE void encode(frame *f)
{
    for (uint word = 0; word < STREAM_WORDS * STREAMS; word++)
        AT(f, codeword, word) = 0;
    vuint state = 0;
    for (uint step = 0; step < TCM_DATA_STEPS; step++) {
        vuint input = 0;
        FOR_UNROLLED(uint i = 0; i < TCM_INPUT_BITS; i++)
            input = input << 1 | encoder_input(f, step * TCM_INPUT_BITS + i);
        state = encode_step(f, step, state, input);
    }
    const vuint place = state << 1;
    FOR_UNROLLED(uint i = 0; i < 2; i++)
        state =
            encode_step(f, TCM_DATA_STEPS + i, state, (vuint)TABLE(f, code_tails, i) >> place & 3U);
}
