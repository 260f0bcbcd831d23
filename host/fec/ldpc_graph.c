#include "fec/ldpc_graph.h"

#include "fec/nr_tables.h"

enum { FAMILIES = 8, UNSENT_COLUMNS = 2 };

static const struct {
    unsigned message_columns, rows;
    unsigned version_starts[FS_LDPC_VERSIONS];
    const char *prefix; /* in the table */
} graphs[] = {
    [1] = {22, 46, {0, 17, 33, 56}, "1,"},
    [2] = {10, 42, {0, 13, 25, 43}, "2,"},
};

unsigned fs_ldpc_most_bits(unsigned graph)
{
    return graphs[graph].message_columns * FS_LDPC_MOST_LIFTING;
}

unsigned fs_ldpc_graph_for(unsigned bits, double rate)
{
    return bits <= 292 || (bits <= 3824 && rate <= 0.67) || rate <= 0.25 ? 2 : 1;
}

fs_ldpc fs_ldpc_of(unsigned graph, unsigned bits)
{
    static const unsigned least[FAMILIES] = {2, 3, 5, 7, 9, 11, 13, 15};
    fs_ldpc code = {graph, graphs[graph].message_columns, graphs[graph].rows, bits, UINT32_MAX, 0};
    const unsigned filled = graph == 1 || bits > 640 ? code.message_columns
                            : bits > 560             ? 9
                            : bits > 192             ? 8
                                                     : 6;
    for (unsigned family = 0; family < FAMILIES; family++) {
        unsigned lifting = least[family];
        while (filled * lifting < bits)
            lifting *= 2;
        if (lifting < code.lifting) {
            code.lifting = lifting;
            code.family = family;
        }
    }
    return code;
}

fs_ldpc_edges fs_ldpc_edges_of(const fs_ldpc *code)
{
    enum { ROW, COLUMN, SHIFTS, CELLS = SHIFTS + FAMILIES };
    unsigned short cells[FS_LDPC_MOST_EDGES * CELLS];
    const size_t count = fs_read_nr_table("ldpc-base-graphs", graphs[code->graph].prefix, cells,
                                          sizeof cells / sizeof *cells);
    fs_ldpc_edges edges = {0};
    for (size_t i = 0; i < count / CELLS; i++) {
        const unsigned short *line = &cells[i * CELLS];
        edges.of[i] = (fs_ldpc_edge){line[COLUMN], line[SHIFTS + code->family] % code->lifting};
        edges.starts[line[ROW] + 1] = (unsigned)i + 1;
    }
    return edges;
}

/* Bits are taken from a ring: the word without its first columns and its filler. */
unsigned fs_ldpc_place(const fs_ldpc *code, fs_ldpc_sending sending, unsigned sent)
{
    const unsigned unsent = UNSENT_COLUMNS * code->lifting;
    const unsigned parity = code->message_columns * code->lifting;
    const unsigned systematic = code->bits > unsent ? code->bits - unsent : 0;
    const unsigned start =
        unsent + graphs[code->graph].version_starts[sending.version] * code->lifting;
    const unsigned passed = start >= parity      ? systematic + start - parity
                            : start < code->bits ? start - unsent
                                                 : systematic;
    const unsigned taken = sent % sending.symbol_bits * (sending.bits / sending.symbol_bits) +
                           sent / sending.symbol_bits;
    const unsigned in_ring = (passed + taken) % (systematic + code->rows * code->lifting);
    return in_ring < systematic ? unsent + in_ring : parity + in_ring - systematic;
}

unsigned fs_ldpc_square_place(const fs_ldpc *code, fs_ldpc_sending sending, unsigned sent)
{
    const unsigned bit = sent % sending.symbol_bits;
    const unsigned axis_bits = sending.symbol_bits / 2;
    return fs_ldpc_place(code, sending, sent - bit + bit % axis_bits * 2 + bit / axis_bits);
}

uint64_t fs_ldpc_rows_heard(const fs_ldpc *code, fs_ldpc_sending sending)
{
    uint64_t rows = (1U << FS_LDPC_CORE_ROWS) - 1;
    for (unsigned sent = 0; sent < sending.bits; sent++) {
        const unsigned column = fs_ldpc_place(code, sending, sent) / code->lifting;
        if (column >= code->message_columns)
            rows |= UINT64_C(1) << (column - code->message_columns);
    }
    return rows;
}

/* Rows with few edges in the columns that are never sent can start the work, as can short ones. */
static unsigned lateness(const fs_ldpc_edges *edges, unsigned row)
{
    unsigned late = 0;
    for (unsigned e = edges->starts[row]; e < edges->starts[row + 1]; e++)
        late += edges->of[e].column < UNSENT_COLUMNS ? 1 + FS_LDPC_MOST_COLUMNS : 1;
    return late;
}

unsigned fs_ldpc_order_rows(const fs_ldpc_edges *edges, uint64_t rows, unsigned *order)
{
    unsigned count = 0;
    for (; rows; rows &= rows - 1) {
        const unsigned row = (unsigned)__builtin_ctzll(rows);
        unsigned i = count++;
        for (; i > 0 && lateness(edges, order[i - 1]) > lateness(edges, row); i--)
            order[i] = order[i - 1];
        order[i] = row;
    }
    return count;
}

/* A check with just one unknown bit gives that bit. Returns whether any did. */
static bool peel_row(const fs_ldpc_edges *edges, unsigned row, unsigned lifting, bool *known)
{
    bool found = false;
    for (unsigned i = 0; i < lifting; i++) {
        unsigned unknowns = 0;
        unsigned last = 0;
        for (unsigned e = edges->starts[row]; e < edges->starts[row + 1]; e++) {
            const unsigned place =
                edges->of[e].column * lifting + (i + edges->of[e].shift) % lifting;
            unknowns += !known[place];
            last = known[place] ? last : place;
        }
        if (unknowns == 1)
            found = known[last] = true;
    }
    return found;
}

unsigned fs_ldpc_bits_unreached(const fs_ldpc *code, fs_ldpc_sending sending, unsigned iterations)
{
    bool known[FS_LDPC_MOST_COLUMNS * FS_LDPC_MOST_LIFTING] = {false};
    for (unsigned place = code->bits; place < code->message_columns * code->lifting; place++)
        known[place] = true;
    for (unsigned sent = 0; sent < sending.bits; sent++)
        known[fs_ldpc_place(code, sending, sent)] = true;

    const fs_ldpc_edges edges = fs_ldpc_edges_of(code);
    unsigned order[FS_LDPC_MOST_ROWS];
    const unsigned rows = fs_ldpc_order_rows(&edges, fs_ldpc_rows_heard(code, sending), order);
    for (bool found = true; found && iterations > 0; iterations--) {
        found = false;
        for (unsigned turn = 0; turn < rows; turn++)
            found |= peel_row(&edges, order[turn], code->lifting, known);
    }
    unsigned unreached = 0;
    for (unsigned place = 0; place < code->bits; place++)
        unreached += !known[place];
    return unreached;
}
