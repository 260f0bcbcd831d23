/* An iteration of fec/ldpc_decoder.cl on a GPU. The team shares out a layer's checks, and works on
 * code_totals in place. Each length of layer has its own code, so that a check's inputs stay in
 * registers and all its loads go out together. */
#if GPU_FORM

INLINE void code_begin(frame *f)
{
    FOR_SHARE(f, i, CODE_EDGES * CODE_CHECKS)
        AT(f, code_messages, i) = 0;
}

INLINE void code_update_check(frame *f, uint row, uint first, uint edges, uint check)
{
    code_messages_SPACE char *messages = &AT(f, code_messages, first * CODE_CHECKS + check);
    uint places[CODE_MOST_EDGES];
    int q[CODE_MOST_EDGES];
    code_inputs inputs = code_first_input(
        row < LDPC_CORE_ROWS ? CODE_SURE
                             : AT(f, code_leaves, (row - LDPC_CORE_ROWS) * CODE_CHECKS + check));
    FOR_UNROLLED(uint e = 0; e < edges; e++) {
        const uint turned = check + TABLE(f, code_shifts, first + e) * CODE_TOGETHER;
        places[e] =
            TABLE(f, code_columns, first + e) * CODE_TOGETHER + min(turned, turned - CODE_CHECKS);
        q[e] = code_saturated(AT(f, code_totals, places[e]), false,
                              messages[e * CODE_CHECKS * code_messages_STRIDE]);
        code_add_input(&inputs, q[e]);
    }
    const code_answers answers = code_answers_to(inputs);
    FOR_UNROLLED(uint e = 0; e < edges; e++) {
        const int total = code_answered(&answers, q[e]);
        AT(f, code_totals, places[e]) = (char)total;
        messages[e * CODE_CHECKS * code_messages_STRIDE] = (char)(total - q[e]);
    }
}

INLINE void code_iterate(frame *f)
{
    FOR_ROLLED(uint layer = 0; layer < CODE_LAYERS; layer++) {
        const uint first = TABLE(f, code_starts, layer);
        FOR_UNROLLED(uint edges = 2; edges <= CODE_MOST_EDGES; edges++)
            if (CODE_EDGE_COUNTS >> edges & 1 && first + edges == TABLE(f, code_starts, layer + 1))
                FOR_ROLLED(uint check = f->member; check < CODE_CHECKS; check += TEAM)
                    code_update_check(f, TABLE(f, code_rows, layer), first, edges, check);
        team_sync();
    }
}

#endif
