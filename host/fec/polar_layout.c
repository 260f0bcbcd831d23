#include "fec/polar_layout.h"

#include "fec/nr_tables.h"

#include <stddef.h>

enum { SUB_BLOCKS = 32, INPUT_PATTERN = 164, UPLINK_CRC = 0x621, DOWNLINK_CRC = 0xb2b117 };

static unsigned power_of_two_from(unsigned least)
{
    unsigned power = 1;
    while (power < least)
        power *= 2;
    return power;
}

fs_polar fs_polar_of(bool downlink, unsigned bits, unsigned sent_bits)
{
    fs_polar code = {downlink,   bits, downlink ? 24 : 11, sent_bits, power_of_two_from(sent_bits),
                     FS_REPEATED};
    const unsigned carried = bits + code.crc_bits;
    if (16 * sent_bits <= 9 * code.length && 16 * carried < 9 * sent_bits)
        code.length /= 2;
    while (code.length > power_of_two_from(8 * carried) ||
           code.length > (unsigned)FS_POLAR_MOST_LENGTH >> downlink)
        code.length /= 2;
    code.length = code.length < SUB_BLOCKS ? SUB_BLOCKS : code.length;
    if (sent_bits < code.length)
        code.matching = 16 * carried <= 7 * sent_bits ? FS_PUNCTURED : FS_SHORTENED;
    return code;
}

static void read_pattern(const char *prefix, size_t count, unsigned *pattern)
{
    unsigned short cells[2 * INPUT_PATTERN];
    fs_read_nr_table("polar-interleavers", prefix, cells, 2 * count);
    for (size_t i = 0; i < count; i++)
        pattern[i] = cells[2 * i + 1];
}

void fs_polar_ring(const fs_polar *code, unsigned *ring)
{
    unsigned pattern[SUB_BLOCKS];
    read_pattern("sub-block,", SUB_BLOCKS, pattern);
    const unsigned size = code->length / SUB_BLOCKS;
    for (unsigned n = 0; n < code->length; n++)
        ring[n] = pattern[n / size] * size + n % size;
}

static unsigned first_sent(const fs_polar *code)
{
    return code->matching == FS_PUNCTURED ? code->length - code->sent_bits : 0;
}

/* An input carries nothing if its output is not sent. Puncturing spoils the first ones too. */
static void find_usable(const fs_polar *code, bool *usable)
{
    const unsigned length = code->length;
    const unsigned sent = code->sent_bits;
    const unsigned spoilt = code->matching != FS_PUNCTURED ? 0
                            : 4 * sent >= 3 * length       ? 3 * length / 4 - sent / 2
                                                           : 9 * length / 16 - sent / 4;
    unsigned ring[FS_POLAR_MOST_LENGTH];
    fs_polar_ring(code, ring);
    for (unsigned n = first_sent(code); n < length && n < first_sent(code) + sent; n++)
        usable[ring[n]] = ring[n] >= spoilt;
}

/* The downlink spreads its CRC among the message. */
static void order_bits(const fs_polar *code, unsigned *order)
{
    const unsigned carried = code->bits + code->crc_bits;
    if (!code->downlink) {
        for (unsigned k = 0; k < carried; k++)
            order[k] = k;
        return;
    }
    unsigned pattern[INPUT_PATTERN];
    read_pattern("input,", INPUT_PATTERN, pattern);
    for (unsigned i = 0; i < INPUT_PATTERN; i++)
        if (pattern[i] + carried >= INPUT_PATTERN)
            *order++ = pattern[i] + carried - INPUT_PATTERN;
}

bool fs_polar_places(const fs_polar *code, unsigned *places)
{
    bool usable[FS_POLAR_MOST_LENGTH] = {false};
    bool chosen[FS_POLAR_MOST_LENGTH] = {false};
    unsigned short by_reliability[FS_POLAR_MOST_LENGTH];
    find_usable(code, usable);
    size_t left = fs_read_nr_table("polar-reliability", "", by_reliability, FS_POLAR_MOST_LENGTH);
    unsigned wanted = code->bits + code->crc_bits;
    while (wanted > 0 && left > 0) {
        const unsigned place = by_reliability[--left];
        chosen[place] = usable[place];
        wanted -= usable[place];
    }
    if (wanted > 0)
        return false;
    unsigned order[FS_POLAR_MOST_LENGTH] = {0};
    order_bits(code, order);
    for (unsigned place = 0, k = 0; place < code->length; place++)
        if (chosen[place])
            places[order[k++]] = place;
    return true;
}

/* The last bit adds 1, and each earlier one x times as much, modulo the polynomial. */
void fs_polar_crc_terms(const fs_polar *code, uint32_t *terms)
{
    const uint32_t polynomial = 1U << code->crc_bits | (code->downlink ? DOWNLINK_CRC : UPLINK_CRC);
    uint32_t term = 1;
    for (unsigned k = code->bits + code->crc_bits; k-- > 0;) {
        terms[k] = term;
        term = term << 1 ^ (term >> (code->crc_bits - 1) ? polynomial : 0);
    }
}

/* The uplink writes its bits by rows into a triangle, and reads them by columns. */
void fs_polar_sent_places(const fs_polar *code, uint32_t *places)
{
    unsigned ring[FS_POLAR_MOST_LENGTH];
    fs_polar_ring(code, ring);
    unsigned side = code->downlink ? code->sent_bits : 1;
    while (side * (side + 1) / 2 < code->sent_bits)
        side++;
    for (unsigned column = 0; column < side; column++)
        for (unsigned row = 0, k = column; row < side - column && k < code->sent_bits;
             k += side - row++)
            *places++ = ring[(first_sent(code) + k) % code->length];
}
