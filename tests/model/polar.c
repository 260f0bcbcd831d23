#include "model/polar.h"

#include "support/csv.h"
#include "support/suite.h"

#define TABLES TEST_DATA "/../../data/nr/"

enum { INPUT_PATTERN = 164, MOST_PATHS = 32 };

uint32_t nr_crc(const uint8_t *bits, int count, int width, uint32_t polynomial)
{
    uint32_t reg = 0;
    for (int i = 0; i < count; i++)
        reg = (reg << 1) % (1U << width) ^ (bits[i] ^ reg >> (width - 1) ? polynomial : 0);
    return reg;
}

static uint32_t crc_of(const polar_code *code, const uint8_t *bits, int count)
{
    return nr_crc(bits, count, code->crc_bits, code->downlink ? 0xb2b117 : 0x621);
}

/* The table has the input pattern, and then that of the sub-blocks. */
static int pattern_at(int row)
{
    static csv table;
    if (table.rows == 0)
        table = parse_csv(read_file(TABLES "polar-interleavers.csv", NULL));
    return (int)number(table, (size_t)row, "value");
}

static int nth_reliable(int rank)
{
    static csv table;
    if (table.rows == 0)
        table = parse_csv(read_file(TABLES "polar-reliability.csv", NULL));
    return (int)number(table, (size_t)(MOST_POLAR_LENGTH - 1 - rank), "place");
}

static int interleaved(int length, int n)
{
    return pattern_at(INPUT_PATTERN + 32 * n / length) * length / 32 + n % (length / 32);
}

static void choose_inputs(polar_code *code, const bool *barred)
{
    const int count = code->bits + code->crc_bits;
    bool used[MOST_POLAR_LENGTH] = {false};
    int found = 0;
    for (int rank = 0; rank < MOST_POLAR_LENGTH && found < count; rank++) {
        const int place = nth_reliable(rank);
        used[place] = place < code->length && !barred[place];
        found += used[place];
    }
    code->fits = found == count;
    for (int place = 0, next = 0; place < code->length; place++) {
        code->carried[place] = -1;
        while (used[place] && code->carried[place] < 0)
            code->carried[place] =
                code->downlink ? pattern_at(next++) - (INPUT_PATTERN - count) : next++;
    }
}

static void read_triangle(const int *selected, int sent, int *places)
{
    static int cells[128][128];
    const int side = (int)ceil((sqrt(8.0 * sent + 1) - 1) / 2);
    for (int row = 0, k = 0; row < side; row++)
        for (int column = 0; column < side; column++)
            cells[row][column] = column < side - row && k < sent ? selected[k++] : -1;
    for (int i = 0; i < side * side; i++)
        if (cells[i % side][i / side] >= 0)
            *places++ = cells[i % side][i / side];
}

polar_code polar_code_of(bool downlink, int bits, int sent)
{
    polar_code code = {
        .downlink = downlink, .bits = bits, .crc_bits = downlink ? 24 : 11, .sent = sent};
    const int count = bits + code.crc_bits;
    double first = exp2(ceil(log2(sent)));
    if (16 * sent <= 9 * first && 16 * count < 9 * sent)
        first /= 2;
    const int n = code.length =
        (int)fmax(32, fmin(fmin(first, exp2(ceil(log2(8 * count)))), downlink ? 512 : 1024));
    const bool punctured = sent < n && 16 * count <= 7 * sent;
    const double spoilt = 4 * sent >= 3 * n ? 0.75 * n - sent / 2.0 : 9.0 * n / 16 - sent / 4.0;
    bool barred[MOST_POLAR_LENGTH] = {false};
    for (int i = 0; i < n; i++) {
        const int place = interleaved(n, i);
        code.shortened[place] = !punctured && i >= sent;
        barred[place] = code.shortened[place] || (punctured && (i < n - sent || place < spoilt));
    }
    choose_inputs(&code, barred);
    int selected[MOST_POLAR_SENT];
    for (int k = 0; k < sent; k++)
        code.places[k] = selected[k] = interleaved(n, punctured ? k + n - sent : k % n);
    if (!downlink)
        read_triangle(selected, sent, code.places);
    return code;
}

static void transform(uint8_t *x, int length)
{
    for (int h = 1; h < length; h *= 2)
        for (int i = 0; i < length; i++)
            x[i] ^= i & h ? 0 : x[i + h];
}

void polar_encode(const polar_code *code, const uint8_t *message, uint8_t *word)
{
    const uint32_t crc = crc_of(code, message, code->bits);
    for (int place = 0; place < code->length; place++) {
        const int k = code->carried[place];
        word[place] = k < 0            ? 0
                      : k < code->bits ? message[k]
                                       : crc >> (code->bits + code->crc_bits - 1 - k) & 1;
    }
    transform(word, code->length);
}

/* What a node makes of its input `place`, given those before it. */
static int llr_of(const int *inputs, int length, const uint8_t *earlier, int place)
{
    if (length == 1)
        return inputs[0];
    const int h = length / 2;
    uint8_t left[MOST_POLAR_LENGTH / 2];
    int child[MOST_POLAR_LENGTH / 2];
    memcpy(left, earlier, (size_t)h);
    if (place >= h)
        transform(left, h);
    for (int i = 0; i < h; i++) {
        const int a = inputs[i];
        const int b = inputs[h + i];
        child[i] = place >= h ? b + (1 - 2 * left[i]) * a
                              : ((a < 0) == (b < 0) ? 1 : -1) * (abs(a) < abs(b) ? abs(a) : abs(b));
    }
    return llr_of(child, h, earlier + (place >= h ? h : 0), place % h);
}

typedef struct {
    int metric, number;
    uint8_t inputs[MOST_POLAR_LENGTH];
} path;

static int compare_paths(const void *first, const void *second)
{
    const path *a = first;
    const path *b = second;
    return a->metric != b->metric ? a->metric - b->metric : a->number - b->number;
}

static int search(const polar_code *code, const int *inputs, int list_size, path *paths)
{
    int count = 1;
    for (int place = 0; place < code->length; place++) {
        const int choices = code->carried[place] < 0 ? 1 : 2;
        for (int p = count; p-- > 0;) {
            const int llr = llr_of(inputs, code->length, paths[p].inputs, place);
            for (int bit = choices; bit-- > 0;) {
                const int number = choices * p + bit;
                paths[number] = paths[p];
                paths[number].number = number;
                paths[number].inputs[place] = (uint8_t)bit;
                paths[number].metric += bit != (llr < 0) ? abs(llr) : 0;
            }
        }
        if (choices == 2)
            qsort(paths, 2 * (size_t)count, sizeof *paths, compare_paths);
        count = choices * count < list_size ? choices * count : list_size;
    }
    return count;
}

int polar_decode(const polar_code *code, const double *llrs, int list_size, uint8_t *message)
{
    int inputs[MOST_POLAR_LENGTH] = {0};
    for (int i = 0; i < code->length; i++)
        inputs[i] = code->shortened[i] ? 16383 : (int)rint(fmin(fmax(16 * llrs[i], -1023), 1023));
    path paths[2 * MOST_PATHS] = {{0}};
    const int count = search(code, inputs, list_size, paths);
    int metric = -1;
    bool passed = false;
    for (int p = 0; p < count; p++) {
        uint8_t bits[MOST_POLAR_LENGTH] = {0};
        for (int place = 0; place < code->length; place++)
            if (code->carried[place] >= 0)
                bits[code->carried[place]] = paths[p].inputs[place];
        const bool passes = crc_of(code, bits, code->bits + code->crc_bits) == 0;
        if (p == 0 || passes > passed || (passes == passed && paths[p].metric < metric)) {
            memcpy(message, bits, (size_t)code->bits);
            metric = paths[p].metric;
            passed = passes;
        }
    }
    return metric;
}
