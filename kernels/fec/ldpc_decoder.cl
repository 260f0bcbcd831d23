/* Layered decoding of LDPC blocks. A layer is a row of the base graph, whose checks share no bit
 * and run side by side: across a CPU's vectors, or across a GPU's team. So the frames of the lanes
 * or the team take turns, and each stops in its own time.
 *
 * Where LIFTING is small, CODE_TOGETHER frames interleave bit by bit. They are then one code with
 * that many times the lifting size and the shifts.
 *
 * code_totals has the beliefs in the core's columns. Each later row has one more column, its leaf,
 * which no other row has: its input never changes, and it needs no message. */

#define CODE_TOGETHER (CODE_MOST_TOGETHER < LANES * TEAM ? CODE_MOST_TOGETHER : LANES * TEAM)
#define CODE_CHECKS (LIFTING * CODE_TOGETHER)
#define CODE_SPAN ((CODE_CHECKS + CODE_WIDTH - 1) / CODE_WIDTH * CODE_WIDTH)
#define CODE_CORE_COLUMNS (LDPC_MESSAGE_COLUMNS + LDPC_CORE_ROWS)
#define CODE_CORE_BITS (CODE_CORE_COLUMNS * LIFTING)
#define CODE_DECISION_WORDS ((LDPC_BITS + 31) / 32)

/* An element of the n-th frame of the lanes, or of the team. */
#if TEAM > 1
#define CODE_OF_FRAME(f, type, array, i, n)                                                        \
    AT(f, array, ((int)(n) - (int)(f)->member) * array##_COUNT + (int)(i))
#else
#define CODE_OF_FRAME(f, type, array, i, n) ((array##_SPACE type *)&AT(f, array, i))[n]
#endif

/* Each form has these. An iteration leaves the message's columns in code_totals. */
INLINE void code_begin(frame *f);
INLINE void code_iterate(frame *f);

INLINE void code_load(frame *f, uint block, uint first_frame)
{
    const uint start = block * LDPC_WORD_BITS;
    FOR_SHARE(f, i, CODE_CORE_BITS * CODE_TOGETHER)
        AT(f, code_totals, i) = (char)CODE_OF_FRAME(f, short, soft, start + i / CODE_TOGETHER,
                                                    first_frame + i % CODE_TOGETHER);
    FOR_SHARE(f, i, (LDPC_WORD_BITS - CODE_CORE_BITS) * CODE_TOGETHER)
        AT(f, code_leaves, i) =
            (char)CODE_OF_FRAME(f, short, soft, start + CODE_CORE_BITS + i / CODE_TOGETHER,
                                first_frame + i % CODE_TOGETHER);
    FOR_SHARE(f, slot, CODE_TOGETHER)
        AT(f, code_last_wrong, slot) = 0;
}

/* The product gathers the signs of four bytes. */
INLINE uint code_decided_word(const frame *f, uint slot, uint word)
{
    uint bits = 0;
    if (CODE_TOGETHER == 1 && code_totals_STRIDE == 1)
        FOR_UNROLLED(uint i = 0; i < 8; i++)
            bits |= (PARTS_AT(f, uint, code_totals, 32 * word)[i] & 0x80808080U) * 0x204081U >>
                    28 << 4 * i;
    else
        FOR_ROLLED(uint i = 0; i < min(LDPC_BITS - 32 * word, 32U); i++)
            bits |= (uint)(AT(f, code_totals, (32 * word + i) * CODE_TOGETHER + slot) < 0) << i;
    return bits & low_bits(min(LDPC_BITS - 32 * word, 32U));
}

/* Of the `open` frames, those whose decisions still differ from the message. */
INLINE uint code_still_wrong(frame *f, uint first_frame, uint open, uint iteration)
{
    FOR_ROLLED(uint slot = 0; slot < CODE_TOGETHER; slot++)
        for (uint word = f->member; open >> slot & 1 && word < CODE_DECISION_WORDS; word += TEAM)
            if (code_decided_word(f, slot, word) !=
                CODE_OF_FRAME(f, uint, code_decisions, word, first_frame + slot)) {
                AT(f, code_last_wrong, slot) = (char)iteration;
                break;
            }
    team_sync();
    uint wrong = 0;
    FOR_ROLLED(uint slot = 0; slot < CODE_TOGETHER; slot++)
        wrong |= (uint)(AT(f, code_last_wrong, slot) == (char)iteration) << slot;
    return wrong;
}

INLINE void code_decode_together(frame *f, uint block, uint first_frame)
{
    code_load(f, block, first_frame);
    code_begin(f);
    team_sync();
    uint open = low_bits(CODE_TOGETHER);
    for (uint iteration = 1; open && iteration <= VALUE(f, code_iterations); iteration++) {
        code_iterate(f);
        if (CODE_STOPS)
            open = code_still_wrong(f, first_frame, open, iteration);
    }
    FOR_ROLLED(uint slot = 0; slot < CODE_TOGETHER; slot++)
        for (uint word = f->member; open >> slot & 1 && word < CODE_DECISION_WORDS; word += TEAM)
            CODE_OF_FRAME(f, uint, code_decisions, word, first_frame + slot) =
                code_decided_word(f, slot, word);
    team_sync();
}

/* From a block's integers in `soft` to code_decisions. If CODE_STOPS, those start as the message,
 * and a frame that reaches it is finished, as a CRC would tell. */
INLINE void code_decode_block(frame *f, uint block)
{
    const uint start = block * LDPC_WORD_BITS;
    for (uint filler = LDPC_BITS; filler < LDPC_MESSAGE_COLUMNS * LIFTING; filler++)
        AT(f, soft, start + filler) = CODE_SURE;
    for (uint word = 0; CODE_STOPS && word < CODE_DECISION_WORDS; word++)
        AT(f, code_decisions, word) =
            coded_bits_at(f, start + 32 * word, min(LDPC_BITS - 32 * word, 32U));
    team_sync();
    FOR_ROLLED(uint first = 0; first < (TEAM > 1 ? f->owners : LANES); first += CODE_TOGETHER)
        code_decode_together(f, block, first);
}
