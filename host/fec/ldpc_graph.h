/* The LDPC code of 3GPP TS 38.212, 5.3.2 and 5.4.2, for one code block of any link.
 *
 * A block's word is columns of Z bits: the message, zeros as filler, and a column of parity for
 * each row of the base graph. A bit's index in it is its place. */
#ifndef FS_FEC_LDPC_GRAPH_H
#define FS_FEC_LDPC_GRAPH_H

#include <stdbool.h>
#include <stdint.h>

enum {
    FS_LDPC_CORE_ROWS = 4, /* any later row ends in a column that no other has */
    FS_LDPC_MOST_ROWS = 46,
    FS_LDPC_MOST_COLUMNS = 68,
    FS_LDPC_MOST_EDGES = 316,
    FS_LDPC_MOST_LIFTING = 384,
    FS_LDPC_VERSIONS = 4,
};

typedef struct {
    unsigned graph;                 /* 1 or 2 */
    unsigned message_columns, rows; /* of that graph */
    unsigned bits;                  /* K, with any CRC */
    unsigned lifting, family;       /* Z, and which odd factor it has */
} fs_ldpc;

unsigned fs_ldpc_most_bits(unsigned graph);

/* The graph that the standard takes for so many bits, not counting their CRC. */
unsigned fs_ldpc_graph_for(unsigned bits, double rate);

fs_ldpc fs_ldpc_of(unsigned graph, unsigned bits);

/* Check i of an edge's row takes bit (i + shift) mod Z of its column. */
typedef struct {
    unsigned short column, shift;
} fs_ldpc_edge;

/* Row r has the edges from starts[r] to starts[r + 1], by column. */
typedef struct {
    unsigned starts[FS_LDPC_MOST_ROWS + 1];
    fs_ldpc_edge of[FS_LDPC_MOST_EDGES];
} fs_ldpc_edges;

fs_ldpc_edges fs_ldpc_edges_of(const fs_ldpc *code);

/* One transmission of a block. */
typedef struct {
    unsigned version;     /* of redundancy */
    unsigned bits;        /* E, a multiple of */
    unsigned symbol_bits; /* Q */
} fs_ldpc_sending;

/* The place of a sent bit, after the standard's interleaver. */
unsigned fs_ldpc_place(const fs_ldpc *code, fs_ldpc_sending sending, unsigned sent);

/* The same for our labels of square QAM, axis by axis. The standard's bits alternate. */
unsigned fs_ldpc_square_place(const fs_ldpc *code, fs_ldpc_sending sending, unsigned sent);

/* A bit for each row that can tell a decoder anything about that transmission. */
uint64_t fs_ldpc_rows_heard(const fs_ldpc *code, fs_ldpc_sending sending);

/* Lists those rows in the order in which they are decoded, and returns how many. */
unsigned fs_ldpc_order_rows(const fs_ldpc_edges *edges, uint64_t rows, unsigned *order);

/* The message bits that so many iterations cannot find from that transmission, even without noise.
 */
unsigned fs_ldpc_bits_unreached(const fs_ldpc *code, fs_ldpc_sending sending, unsigned iterations);

#endif
