#include "fec/interleavers.h"

#include <stdbool.h>

enum { MOST_ROWS = 20, LARGEST_PRIME = 257 };

typedef struct {
    unsigned size, rows, columns, prime;
    unsigned powers[LARGEST_PRIME]; /* of the least primitive root */
    unsigned strides[MOST_ROWS];
} turbo_matrix;

static unsigned next_prime(unsigned n)
{
    for (n++;; n++) {
        unsigned factor = 2;
        while (n % factor != 0)
            factor++;
        if (factor == n)
            return n;
    }
}

static bool within(unsigned n, unsigned least, unsigned most)
{
    return n >= least && n <= most;
}

static void choose_shape(turbo_matrix *m)
{
    const bool exception = within(m->size, 481, 530);
    m->rows = m->size <= 200 || exception ? 10 : MOST_ROWS;
    m->rows = m->size <= 159 ? 5 : m->rows;
    for (m->prime = 7; m->size > m->rows * (m->prime + 1);)
        m->prime = next_prime(m->prime);
    for (m->columns = m->prime - 1; m->size > m->rows * m->columns;)
        m->columns++;
    if (exception)
        m->prime = m->columns = 53;
}

static void fill_sequences(turbo_matrix *m)
{
    m->powers[0] = 1;
    for (unsigned root = 2, order = 0; order < m->prime - 1; root++)
        for (order = 1; (m->powers[order] = m->powers[order - 1] * root % m->prime) != 1;)
            order++;
    m->strides[0] = 1;
    for (unsigned row = 1, candidate = 5; row < m->rows; m->strides[row++] = candidate)
        do
            candidate = next_prime(candidate);
        while ((m->prime - 1) % candidate == 0);
}

static unsigned row_at(const turbo_matrix *m, unsigned i)
{
    static const unsigned char orders[2][MOST_ROWS] = {
        {19, 9, 14, 4, 0, 2, 5, 7, 12, 18, 10, 8, 13, 17, 3, 1, 16, 6, 15, 11},
        {19, 9, 14, 4, 0, 2, 5, 7, 12, 18, 16, 13, 17, 15, 3, 1, 6, 11, 8, 10},
    };
    if (m->rows < MOST_ROWS)
        return m->rows - 1 - i;
    return orders[within(m->size, 2281, 2480) || within(m->size, 3161, 3210)][i];
}

static unsigned column_at(const turbo_matrix *m, unsigned i, unsigned j)
{
    const unsigned p = m->prime;
    if (i == 0 && m->columns == p + 1 && m->size == m->rows * m->columns && (j == 0 || j == p))
        j = p - j;
    if (j >= p - 1)
        return j == p ? p : 0;
    return m->powers[j * m->strides[i] % (p - 1)] - (m->columns == p - 1);
}

void fs_turbo_interleaver(unsigned size, unsigned short *order)
{
    turbo_matrix m = {.size = size};
    choose_shape(&m);
    fill_sequences(&m);
    for (unsigned j = 0; j < m.columns; j++)
        for (unsigned i = 0; i < m.rows; i++) {
            const unsigned input = row_at(&m, i) * m.columns + column_at(&m, i, j);
            if (input < size)
                *order++ = (unsigned short)input;
        }
}

unsigned fs_block_interleaver(unsigned size, unsigned place)
{
    enum { COLUMNS = 30 };
    static const unsigned char order[COLUMNS] = {0,  20, 10, 5,  15, 25, 3,  13, 23, 8,
                                                 18, 28, 1,  11, 21, 6,  16, 26, 4,  14,
                                                 24, 19, 9,  29, 12, 2,  7,  22, 27, 17};
    for (unsigned i = 0; i < COLUMNS; i++) {
        const unsigned height = size / COLUMNS + (order[i] < size % COLUMNS);
        if (place < height)
            return place * COLUMNS + order[i];
        place -= height;
    }
    return size;
}
