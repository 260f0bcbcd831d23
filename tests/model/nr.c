#include "model/nr.h"

#include "model/ldpc.h"
#include "model/polar.h"
#include "support/suite.h"

static void append_check(uint8_t *bits, int count, int width, uint32_t polynomial)
{
    const uint32_t crc = nr_crc(bits, count, width, polynomial);
    for (int i = 0; i < width; i++)
        bits[count + i] = crc >> (width - 1 - i) & 1;
}

const uint8_t *nr_sent_bits(nr_format format, const uint8_t *message, int version)
{
    static uint8_t block[MOST_LDPC_PLACES];
    static uint8_t word[MOST_LDPC_PLACES];
    const int width = format.block_bits > 3824 ? 24 : 16;
    const int count = format.code_blocks;
    const int each = (format.block_bits + width) / count;
    const int unit = format.symbol_bits * format.layers;
    const int units = format.sent_bits / unit;
    const ldpc_code code = ldpc_code_of(format.graph, each + (count > 1 ? 24 : 0));
    uint8_t *checked = allocate((size_t)format.block_bits + 24, 1);
    uint8_t *sent = allocate((size_t)format.sent_bits, 1);
    int *places = allocate((size_t)format.sent_bits, sizeof *places);
    memcpy(checked, message, (size_t)format.block_bits);
    append_check(checked, format.block_bits, width, width == 24 ? 0x864cfb : 0x1021);
    for (int c = 0, done = 0; c < count; c++) {
        const int length = unit * (units / count + (c >= count - units % count));
        memcpy(block, checked + (size_t)c * each, (size_t)each);
        append_check(block, each, 24, 0x800063);
        ldpc_encode(&code, block, word);
        ldpc_select(&code, version, length, format.symbol_bits, places);
        for (int i = 0; i < length; i++)
            sent[done++] = word[places[i]];
    }
    return sent;
}

static double level(int symbol_bits, const uint8_t *bits)
{
    double value = 0;
    for (int i = symbol_bits - 2, step = 1; i >= 0; i -= 2, step *= 2)
        value = (1 - 2 * bits[i]) * (step - value);
    return value / sqrt(2.0 * ((1 << symbol_bits) - 1) / 3);
}

double complex nr_point(int symbol_bits, const uint8_t *bits)
{
    return level(symbol_bits, bits) + I * level(symbol_bits, bits + 1);
}
