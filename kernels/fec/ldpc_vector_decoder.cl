/* An iteration of fec/ldpc_decoder.cl on a CPU. code_turned has each column twice over, turned as
 * its last layer left it, so that the next shift is only an offset and the checks fill vectors.
 *
 * A layer reads everything before it writes. In between, code_layer has each vector's answers and
 * inputs. */
#if !GPU_FORM

#define CODE_LAYER_AT(check, part)                                                                 \
    ((check) * (CODE_ANSWER_PARTS + CODE_MOST_EDGES) + (part)*CODE_WIDTH)

/* A column's last vector may run into the second copy, so go through them from the end. */
INLINE void code_store_twice(frame *f, size_t place, code_values totals)
{
    CODE_STORE(f, code_turned, place, totals);
    CODE_STORE(f, code_turned, place + CODE_CHECKS, totals);
}

INLINE void code_begin(frame *f)
{
    for (size_t i = 0; i < CODE_EDGES * CODE_SPAN; i += CODE_WIDTH)
        CODE_STORE(f, code_messages, i, CODE_ALL(0));
    FOR_ROLLED(size_t column = 0; column < CODE_CORE_COLUMNS; column++) {
        const size_t turn = TABLE(f, code_last_shifts, column) * CODE_TOGETHER;
        FOR_ROLLED(size_t i = 0; i < 2 * CODE_SPAN; i += CODE_WIDTH)
            CODE_STORE(f, code_layer, i % CODE_SPAN + i / CODE_SPAN * CODE_CHECKS,
                       CODE_LOAD(f, code_totals, column * CODE_CHECKS + i % CODE_SPAN));
        FOR_ROLLED(int i = CODE_SPAN - CODE_WIDTH; i >= 0; i -= CODE_WIDTH)
            code_store_twice(f, column * CODE_PITCH * CODE_TOGETHER + i,
                             CODE_LOAD(f, code_layer, turn + i));
    }
}

INLINE void code_read_checks(frame *f, size_t row, size_t first, size_t edges, size_t check)
{
    code_inputs inputs = code_first_input(
        row < LDPC_CORE_ROWS
            ? CODE_ALL(CODE_SURE)
            : CODE_LOAD(f, code_leaves, (row - LDPC_CORE_ROWS) * CODE_CHECKS + check));
    FOR_ROLLED(size_t e = 0; e < edges; e++) {
        const code_values q = code_saturated(
            CODE_LOAD(f, code_turned,
                      (size_t)TABLE(f, code_reads, first + e) * CODE_TOGETHER + check),
            false, CODE_LOAD(f, code_messages, first * CODE_SPAN + check * edges + e * CODE_WIDTH));
        CODE_STORE(f, code_layer, CODE_LAYER_AT(check, CODE_ANSWER_PARTS + e), q);
        code_add_input(&inputs, q);
    }
    const code_answers answers = code_answers_to(inputs);
    CODE_STORE(f, code_layer, CODE_LAYER_AT(check, 0), answers.first);
    CODE_STORE(f, code_layer, CODE_LAYER_AT(check, 1), answers.second);
    CODE_STORE(f, code_layer, CODE_LAYER_AT(check, 2), answers.parity);
    CODE_STORE(f, code_layer, CODE_LAYER_AT(check, 3), answers.to_first);
    CODE_STORE(f, code_layer, CODE_LAYER_AT(check, 4), answers.to_second);
    CODE_STORE(f, code_layer, CODE_LAYER_AT(check, 5), answers.to_others);
}

INLINE void code_write_checks(frame *f, size_t first, size_t edges, size_t check)
{
    const code_answers answers = {CODE_LOAD(f, code_layer, CODE_LAYER_AT(check, 0)),
                                  CODE_LOAD(f, code_layer, CODE_LAYER_AT(check, 1)),
                                  CODE_LOAD(f, code_layer, CODE_LAYER_AT(check, 2)),
                                  CODE_LOAD(f, code_layer, CODE_LAYER_AT(check, 3)),
                                  CODE_LOAD(f, code_layer, CODE_LAYER_AT(check, 4)),
                                  CODE_LOAD(f, code_layer, CODE_LAYER_AT(check, 5))};
    FOR_ROLLED(size_t e = 0; e < edges; e++) {
        const code_values q = CODE_LOAD(f, code_layer, CODE_LAYER_AT(check, CODE_ANSWER_PARTS + e));
        const code_values total = code_answered(&answers, q);
        CODE_STORE(f, code_messages, first * CODE_SPAN + check * edges + e * CODE_WIDTH, total - q);
        code_store_twice(f, (size_t)TABLE(f, code_writes, first + e) * CODE_TOGETHER + check,
                         total);
    }
}

INLINE void code_iterate(frame *f)
{
    FOR_ROLLED(size_t layer = 0; layer < CODE_LAYERS; layer++) {
        const size_t first = TABLE(f, code_starts, layer);
        const size_t edges = TABLE(f, code_starts, layer + 1) - first;
        FOR_ROLLED(size_t check = 0; check < CODE_SPAN; check += CODE_WIDTH)
            code_read_checks(f, TABLE(f, code_rows, layer), first, edges, check);
        FOR_ROLLED(int check = CODE_SPAN - CODE_WIDTH; check >= 0; check -= CODE_WIDTH)
            code_write_checks(f, first, edges, check);
    }
    FOR_ROLLED(size_t column = 0; column < LDPC_MESSAGE_COLUMNS; column++) {
        const size_t start = column * CODE_PITCH + LIFTING - TABLE(f, code_last_shifts, column);
        FOR_ROLLED(size_t i = 0; i < CODE_SPAN; i += CODE_WIDTH)
            CODE_STORE(f, code_totals, column * CODE_CHECKS + i,
                       CODE_LOAD(f, code_turned, start * CODE_TOGETHER + i));
    }
}

#endif
