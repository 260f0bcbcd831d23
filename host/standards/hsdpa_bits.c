/* Where each bit of an HS-DSCH frame comes from (3GPP TS 25.212, 4.5.4 to 4.5.7). None of it
 * depends on the data, so the steps are run once, on the bits' numbers. */
#include "standards/hsdpa_bits.h"

#include "fec/interleavers.h"

#include <stdlib.h>

enum { SYSTEMATIC, FIRST_PARITY, SECOND_PARITY, STREAMS, LANE_BITS = 2 * FS_HSDPA_USES };

typedef struct {
    uint32_t *bits;
    int64_t length;
} bit_stream;

typedef struct {
    int64_t s, r, r_max;
    unsigned b;
} redundancy;

static redundancy redundancy_of(const fs_link *link)
{
    static const unsigned char srb[8][3] = {{1, 0, 0}, {0, 0, 0}, {1, 1, 1}, {0, 1, 1},
                                            {1, 0, 1}, {1, 0, 2}, {1, 0, 3}, {1, 1, 0}};
    const int rv = (int)fs_link_number(link, FS_OPT_RV);
    if (link->modulation->bits == 2)
        return (redundancy){1 - rv % 2, rv / 2, 4, 0};
    return (redundancy){srb[rv][0], srb[rv][1], 2, srb[rv][2]};
}

static int64_t weight_of(int stream)
{
    return stream == FIRST_PARITY ? 2 : 1;
}

/* Punctures or repeats a stream, evenly, to `length` bits. */
static bool match(bit_stream *stream, int64_t a, int64_t length, int64_t e, fs_arena *arena)
{
    const bit_stream from = *stream;
    *stream = (bit_stream){FS_NEW(arena, uint32_t, (size_t)length), 0};
    for (int64_t i = 0; stream->bits && i < from.length; i++) {
        int64_t copies = 1;
        for (e -= a * llabs(from.length - length); e <= 0; e += a * from.length)
            copies += length > from.length ? 1 : -1;
        for (; copies > 0 && stream->length < length; copies--)
            stream->bits[stream->length++] = from.bits[i];
    }
    return stream->bits != NULL;
}

/* Splits the codeword, and cuts the parities to what the receiver's buffer holds. */
static bool first_rate_matching(const fs_link *link, bit_stream *streams, fs_arena *arena)
{
    const int64_t length = link->code.coded_bits / STREAMS;
    const int64_t buffer = (int64_t)fs_link_number(link, FS_OPT_SOFT_BITS);
    const int64_t cut = buffer > 0 && buffer < STREAMS * length ? STREAMS * length - buffer : 0;
    const int64_t cuts[STREAMS] = {0, (cut + 1) / 2, cut / 2};
    for (int i = 0; i < STREAMS; i++) {
        streams[i] = (bit_stream){FS_NEW(arena, uint32_t, (size_t)length), length};
        for (int64_t k = 0; streams[i].bits && k < length; k++)
            streams[i].bits[k] = (uint32_t)(STREAMS * k + i);
        if (!streams[i].bits || !match(&streams[i], weight_of(i), length - cuts[i], length, arena))
            return false;
    }
    return true;
}

static bool second_rate_matching(const fs_link *link, bit_stream *streams, fs_arena *arena)
{
    const redundancy v = redundancy_of(link);
    const int64_t room = link->code.sent_bits;
    const int64_t data = streams[SYSTEMATIC].length;
    const int64_t parities = streams[FIRST_PARITY].length + streams[SECOND_PARITY].length;
    const bool repeats = room > data + parities;
    int64_t kept = room > parities ? room - parities : 0;
    if (repeats)
        kept = data * room / (data + 2 * streams[FIRST_PARITY].length);
    else if (v.s == 1)
        kept = data;
    const int64_t lengths[STREAMS] = {kept, (room - kept) / 2, (room - kept + 1) / 2};
    for (int i = 0; i < STREAMS; i++) {
        const int64_t period = weight_of(i) * streams[i].length;
        const int64_t start =
            streams[i].length - (v.s * repeats + 2 * v.r) * period / (2 * v.r_max) - 1;
        if (period == 0 ||
            !match(&streams[i], weight_of(i), lengths[i], (start + period) % period + 1, arena))
            return false;
    }
    return true;
}

/* The systematic bits take the first, most reliable places of each symbol. */
static void collect(const fs_link *link, const bit_stream *streams, uint32_t *collected)
{
    const int64_t symbols = link->frame_symbols;
    const int64_t data = streams[SYSTEMATIC].length;
    int64_t taken = 0;
    int64_t parity = 0;
    for (int64_t symbol = 0; symbol < symbols; symbol++)
        for (int64_t i = 0; i < link->modulation->bits; i++) {
            if (i < data / symbols + (symbol < data % symbols)) {
                *collected++ = streams[SYSTEMATIC].bits[taken++];
            } else {
                *collected++ = streams[parity % 2 ? FIRST_PARITY : SECOND_PARITY].bits[parity / 2];
                parity++;
            }
        }
}

/* The placement of bit i of a symbol, numbered as the standard does, after the interleaver and the
 * rearrangement of its pairs. */
static uint32_t rearranged_bit(const fs_link *link, const uint32_t *collected, unsigned symbol,
                               unsigned i)
{
    static const unsigned char pairs_of_16qam[4][3] = {{0, 1}, {1, 0}, {0, 1}, {1, 0}};
    static const unsigned char pairs_of_64qam[4][3] = {{0, 1, 2}, {2, 1, 0}, {1, 2, 0}, {0, 1, 2}};
    const unsigned bits = link->modulation->bits;
    const unsigned b = redundancy_of(link).b;
    const unsigned lane = (bits == 6 ? pairs_of_64qam : pairs_of_16qam)[b][i / 2];
    const bool inverted = i / 2 == 1 && b >= (bits == 6 ? 1 : 2);
    const unsigned use = symbol % FS_HSDPA_USES;
    const unsigned from = fs_block_interleaver(LANE_BITS, 2 * use + i % 2);
    return 2 * collected[(symbol - use + from / 2) * bits + 2 * lane + from % 2] + inverted;
}

bool fs_hsdpa_place_bits(const fs_link *link, uint32_t *placements)
{
    fs_arena arena = {0};
    bit_stream streams[STREAMS];
    uint32_t *collected = FS_NEW(&arena, uint32_t, link->code.sent_bits);
    const bool made = collected && first_rate_matching(link, streams, &arena) &&
                      second_rate_matching(link, streams, &arena);
    if (made)
        collect(link, streams, collected);

    /* The standard's labels alternate between the axes, and all but an axis's sign are the inverse
     * of ours. So its constellation is ours with the bits moved. */
    const unsigned bits = link->modulation->bits;
    for (unsigned symbol = 0; made && symbol < link->frame_symbols; symbol++)
        for (unsigned i = 0; i < bits; i++)
            placements[symbol * bits + i % 2 * (bits / 2) + i / 2] =
                rearranged_bit(link, collected, symbol, i) ^ (i >= 2);
    fs_arena_free(&arena);
    return made;
}
