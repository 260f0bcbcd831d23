#include "model/ldpc.h"

#include "support/csv.h"
#include "support/suite.h"

ldpc_code ldpc_code_of(int graph, int bits)
{
    static csv table;
    if (table.rows == 0)
        table = parse_csv(read_file(TEST_DATA "/../../data/nr/ldpc-base-graphs.csv", NULL));
    ldpc_code code = {graph, bits, 1, graph == 1 ? 22 : 10, graph == 1 ? 46 : 42, {{0}}};
    const int filled = graph == 1 ? 22 : 6 + 2 * (bits > 192) + (bits > 560) + (bits > 640);
    int odd = 0;
    do
        for (odd = ++code.lifting; odd % 2 == 0;)
            odd /= 2;
    while (odd > 15 || filled * code.lifting < bits);
    const char *family = text_of("a%d", odd == 1 ? 2 : odd);
    memset(code.shifts, -1, sizeof code.shifts);
    for (size_t i = 0; i < table.rows; i++)
        if (number(table, i, "graph") == graph)
            code.shifts[(int)number(table, i, "row")][(int)number(table, i, "column")] =
                (int)number(table, i, family) % code.lifting;
    return code;
}

/* The places of a check's bits, by column. Returns how many. */
static int check_places(const ldpc_code *code, int row, int i, int *places)
{
    int count = 0;
    for (int column = 0; column < code->message_columns + code->rows; column++)
        if (code->shifts[row][column] >= 0)
            places[count++] =
                column * code->lifting + (i + code->shifts[row][column]) % code->lifting;
    return count;
}

static uint8_t check_sum(const ldpc_code *code, const uint8_t *word, int row, int i)
{
    int places[68];
    uint8_t sum = 0;
    for (int e = check_places(code, row, i, places); e-- > 0;)
        sum ^= word[places[e]];
    return sum;
}

void ldpc_encode(const ldpc_code *code, const uint8_t *message, uint8_t *word)
{
    const int z = code->lifting;
    const int c = code->message_columns;
    memset(word, 0, (size_t)ldpc_places(code));
    memcpy(word, message, (size_t)code->bits);
    /* The first and last of the first parity column's three edges cancel. */
    const int middle = code->shifts[code->graph == 1 ? 1 : 2][c];
    uint8_t sums[384] = {0};
    for (int i = 0; i < 4 * z; i++)
        sums[i % z] ^= check_sum(code, word, i / z, i % z);
    for (int i = 0; i < z; i++)
        word[c * z + (i + middle) % z] = sums[i];
    for (int parity = 1; parity < code->rows; parity++)
        for (int i = 0; i < z; i++)
            word[(c + parity) * z + i] = check_sum(code, word, parity < 4 ? parity - 1 : parity, i);
}

int ldpc_failed_checks(const ldpc_code *code, const uint8_t *word)
{
    int failed = 0;
    for (int i = 0; i < code->rows * code->lifting; i++)
        failed += check_sum(code, word, i / code->lifting, i % code->lifting);
    return failed;
}

static bool is_filler(const ldpc_code *code, int place)
{
    return place >= code->bits && place < code->message_columns * code->lifting;
}

void ldpc_select(const ldpc_code *code, int version, int sent, int symbol_bits, int *places)
{
    static const int starts[2][4] = {{0, 17, 33, 56}, {0, 13, 25, 43}};
    const int unsent = 2 * code->lifting;
    const int symbols = sent / symbol_bits;
    for (int k = 0, at = starts[code->graph - 1][version] * code->lifting; k < sent; at++) {
        const int place = unsent + at % (ldpc_places(code) - unsent);
        if (is_filler(code, place))
            continue;
        places[k % symbols * symbol_bits + k / symbols] = place;
        k++;
    }
}

static int held(int x, int least, int most)
{
    return x < least ? least : x > most ? most : x;
}

static int joined(int a, int b)
{
    const int sum =
        (a < b ? a : b) - held(13 - abs(a - b), 0, 13) / 4 + held(13 - a - b, 0, 13) / 4;
    return sum > 0 ? sum : 0;
}

static void update_check(const int *places, int count, int *messages, int *totals)
{
    int q[68];
    int m[4] = {999, 999, 999, 999};
    int negatives = 0;
    for (int e = 0; e < count; e++) {
        q[e] = held(totals[places[e]] - messages[e], -128, 127);
        negatives += q[e] < 0;
        int i = 3;
        for (; i > 0 && m[i - 1] > abs(q[e]); i--)
            m[i] = m[i - 1];
        m[i] = abs(q[e]);
    }
    for (int e = 0; e < count; e++) {
        const int size = abs(q[e]) == m[0]   ? joined(m[1], m[2])
                         : abs(q[e]) == m[1] ? joined(m[0], m[2])
                                             : joined(m[0], joined(m[1], m[2]));
        const int sign = (negatives - (q[e] < 0)) % 2 ? -1 : 1;
        totals[places[e]] = held(q[e] + sign * held(size, 0, 47), -128, 127);
        messages[e] = totals[places[e]] - q[e];
    }
}

static int compare_ints(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static void order_rows(const ldpc_code *code, int *order)
{
    int places[68];
    for (int row = 0; row < code->rows; row++)
        order[row] = 10000 * ((code->shifts[row][0] >= 0) + (code->shifts[row][1] >= 0)) +
                     100 * check_places(code, row, 0, places) + row;
    qsort(order, (size_t)code->rows, sizeof *order, compare_ints);
    for (int row = 0; row < code->rows; row++)
        order[row] %= 100;
}

int ldpc_decode(const ldpc_code *code, const double *llrs, int iterations, const uint8_t *message,
                int *totals)
{
    static int messages[46 * 384][19];
    memset(messages, 0, (size_t)code->rows * (size_t)code->lifting * sizeof *messages);
    for (int place = 0; place < ldpc_places(code); place++)
        totals[place] =
            is_filler(code, place) ? 127 : (int)rint(fmin(fmax(4 * llrs[place], -47), 47));
    int order[46];
    order_rows(code, order);
    for (int iteration = 1; iteration <= iterations; iteration++) {
        for (int i = 0; i < code->rows * code->lifting; i++) {
            int places[68];
            const int count =
                check_places(code, order[i / code->lifting], i % code->lifting, places);
            update_check(places, count, messages[i], totals);
        }
        int right = 0;
        while (message && right < code->bits && (totals[right] < 0) == message[right])
            right++;
        if (right == code->bits)
            return iteration;
    }
    return 0;
}
