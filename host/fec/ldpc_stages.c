#include "fec/ldpc_stages.h"

enum {
    VECTOR_BYTES = 32, /* the most that a CPU takes at once */
    MOST_TOGETHER = 16,
    ENOUGH_CHECKS = 96,
    TEAM = 128,
    ANSWER_PARTS = 6,
};

static unsigned rows_spanned(uint64_t rows)
{
    return 64 - (unsigned)__builtin_clzll(rows);
}

unsigned fs_ldpc_word_bits(const fs_ldpc *code, uint64_t rows)
{
    return (code->message_columns + rows_spanned(rows)) * code->lifting;
}

/* Adds a row's edges that lie before a column, with their shifts less `turn`. */
static unsigned push_terms(const fs_ldpc *code, const fs_ldpc_edges *edges, unsigned row,
                           unsigned before, unsigned turn, fs_constant_table *terms)
{
    const fs_ldpc_edge *of = &edges->of[edges->starts[row]];
    unsigned count = 0;
    for (; of[count].column < before; count++)
        fs_push_constant(terms, (unsigned)of[count].column << 16 |
                                    (of[count].shift + code->lifting - turn) % code->lifting);
    return count;
}

/* Each parity column is a sum of earlier ones, turned. The sum of the core's rows gives the first,
 * since two of its three edges there have equal shifts and the other parity columns cancel. */
static void encoder_stage(const fs_ldpc *code, const fs_ldpc_edges *edges, unsigned rows,
                          fs_recipe *recipe)
{
    const unsigned first = code->message_columns;
    fs_constant_table *terms = fs_recipe_table(recipe, "ldpc_terms", FS_UINTS);
    fs_constant_table *starts = fs_recipe_table(recipe, "ldpc_term_starts", FS_UINTS);
    unsigned odd_shift = 0;
    for (unsigned e = 0; e < edges->starts[FS_LDPC_CORE_ROWS]; e++)
        odd_shift ^= edges->of[e].column == first ? edges->of[e].shift : 0;
    unsigned count = 0;
    fs_push_constant(starts, count);
    for (unsigned row = 0; row < FS_LDPC_CORE_ROWS; row++)
        count += push_terms(code, edges, row, first, odd_shift, terms);
    for (unsigned parity = 1; parity < rows; parity++) {
        fs_push_constant(starts, count);
        count += push_terms(code, edges, parity - (parity < FS_LDPC_CORE_ROWS), first + parity, 0,
                            terms);
    }
    fs_push_constant(starts, count);
    fs_recipe_stage(recipe, "fec/ldpc_encoder");
}

typedef struct {
    unsigned layers, edges, most_edges;
    uint32_t edge_counts; /* a bit for each that some layer has */
} schedule_size;

/* The layers in their order, each with its edges in the core's columns. */
static schedule_size add_schedule(const fs_ldpc *code, const fs_ldpc_edges *edges, uint64_t rows,
                                  unsigned pitch, fs_recipe *recipe)
{
    const unsigned core_columns = code->message_columns + FS_LDPC_CORE_ROWS;
    unsigned order[FS_LDPC_MOST_ROWS];
    schedule_size size = {.layers = fs_ldpc_order_rows(edges, rows, order)};
    fs_ldpc_edge scheduled[FS_LDPC_MOST_EDGES];
    unsigned turns[FS_LDPC_MOST_COLUMNS] = {0};
    fs_constant_table *layer_rows = fs_recipe_table(recipe, "code_rows", FS_UINTS);
    fs_constant_table *starts = fs_recipe_table(recipe, "code_starts", FS_UINTS);
    for (unsigned layer = 0; layer < size.layers; layer++) {
        const unsigned row = order[layer];
        const unsigned count =
            edges->starts[row + 1] - edges->starts[row] - (row >= FS_LDPC_CORE_ROWS);
        fs_push_constant(layer_rows, row);
        fs_push_constant(starts, size.edges);
        for (unsigned e = edges->starts[row]; e < edges->starts[row] + count; e++) {
            scheduled[size.edges++] = edges->of[e];
            turns[edges->of[e].column] = edges->of[e].shift;
        }
        size.most_edges = count > size.most_edges ? count : size.most_edges;
        size.edge_counts |= 1U << count;
    }
    fs_push_constant(starts, size.edges);

    fs_constant_table *last_turns = fs_recipe_table(recipe, "code_last_shifts", FS_UINTS);
    for (unsigned column = 0; column < core_columns; column++)
        fs_push_constant(last_turns, turns[column]);
    fs_constant_table *columns = fs_recipe_table(recipe, "code_columns", FS_UINTS);
    fs_constant_table *shifts = fs_recipe_table(recipe, "code_shifts", FS_UINTS);
    fs_constant_table *reads = fs_recipe_table(recipe, "code_reads", FS_UINTS);
    fs_constant_table *writes = fs_recipe_table(recipe, "code_writes", FS_UINTS);
    for (const fs_ldpc_edge *edge = scheduled; edge < scheduled + size.edges; edge++) {
        fs_push_constant(columns, edge->column * code->lifting);
        fs_push_constant(shifts, edge->shift);
        fs_push_constant(reads,
                         edge->column * pitch +
                             (edge->shift + code->lifting - turns[edge->column]) % code->lifting);
        fs_push_constant(writes, edge->column * pitch);
        turns[edge->column] = edge->shift;
    }
    return size;
}

static size_t in_whole_vectors(size_t bytes)
{
    return (bytes + VECTOR_BYTES - 1) / VECTOR_BYTES * VECTOR_BYTES;
}

static void decoder_stages(const fs_ldpc *code, const fs_ldpc_edges *edges, uint64_t rows,
                           fs_recipe *recipe)
{
    unsigned together = 1;
    while (together < MOST_TOGETHER && together * code->lifting < ENOUGH_CHECKS)
        together *= 2;
    const size_t core_columns = code->message_columns + FS_LDPC_CORE_ROWS;
    const size_t checks = (size_t)together * code->lifting;
    const size_t span = in_whole_vectors(checks);
    const size_t pitch = 2 * in_whole_vectors(code->lifting);
    const schedule_size size = add_schedule(code, edges, rows, (unsigned)pitch, recipe);
    fs_recipe_int(recipe, "CODE_LAYERS", size.layers);
    fs_recipe_int(recipe, "CODE_EDGES", size.edges);
    fs_recipe_int(recipe, "CODE_MOST_EDGES", size.most_edges);
    fs_recipe_int(recipe, "CODE_EDGE_COUNTS", size.edge_counts);
    fs_recipe_int(recipe, "CODE_MOST_TOGETHER", together);
    fs_recipe_int(recipe, "CODE_PITCH", (long long)pitch);
    fs_recipe_int(recipe, "CODE_STOPS", !recipe->blind);

    fs_recipe_int(recipe, "CODE_ANSWER_PARTS", ANSWER_PARTS);

    fs_recipe_team(recipe, TEAM, true);
    recipe->group_team = TEAM;
    recipe->reworked_bytes = size.edges * checks / TEAM + 1;
    fs_recipe_array(recipe, "code_decisions", FS_UINTS, FS_LENT, (code->bits + 31) / 32);
    fs_recipe_array(recipe, "code_last_wrong", FS_BYTES, FS_SHARED, together);
    fs_recipe_array(recipe, "code_totals", FS_BYTES, FS_SHARED,
                    core_columns * checks + VECTOR_BYTES);
    fs_recipe_array(recipe, "code_leaves", FS_BYTES, FS_SHARED,
                    (rows_spanned(rows) - FS_LDPC_CORE_ROWS) * checks + VECTOR_BYTES);
    fs_recipe_array(recipe, "code_messages", FS_BYTES, FS_SHARED, size.edges * span);
    fs_recipe_array(recipe, "code_turned", FS_BYTES, FS_SHARED, core_columns * pitch * together);
    fs_recipe_gpu_count(recipe, 1);
    fs_recipe_array(recipe, "code_layer", FS_BYTES, FS_SHARED,
                    (size.most_edges + ANSWER_PARTS) * span);
    fs_recipe_gpu_count(recipe, 1);
    fs_recipe_stage(recipe, "fec/ldpc_check_decoder");
    fs_recipe_stage(recipe, "fec/ldpc_decoder");
    fs_recipe_stage(recipe, "fec/ldpc_vector_decoder");
    fs_recipe_stage(recipe, "fec/ldpc_team_decoder");
}

void fs_ldpc_stages(const fs_ldpc *code, uint64_t rows, unsigned iterations, fs_recipe *recipe)
{
    const fs_ldpc_edges edges = fs_ldpc_edges_of(code);
    fs_recipe_int(recipe, "LIFTING", code->lifting);
    fs_recipe_int(recipe, "LDPC_BITS", code->bits);
    fs_recipe_int(recipe, "LDPC_MESSAGE_COLUMNS", code->message_columns);
    fs_recipe_int(recipe, "LDPC_CORE_ROWS", FS_LDPC_CORE_ROWS);
    fs_recipe_int(recipe, "LDPC_ROWS", rows_spanned(rows));
    fs_recipe_value(recipe, "code_iterations", FS_UINTS, iterations);
    encoder_stage(code, &edges, rows_spanned(rows), recipe);
    decoder_stages(code, &edges, rows, recipe);
}
