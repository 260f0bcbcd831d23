#include "arrays/mat_framing.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

enum { VERSION_AT = 124, HEADER_BYTES = 128, TAG_BYTES = 8, COMPRESSED = 15, MOST_GIB = 2 };

static uint32_t word_at(const unsigned char *bytes, bool big_endian)
{
    uint32_t word = 0;
    for (size_t i = 0; i < sizeof word; i++)
        word = word << 8 | bytes[big_endian ? i : sizeof word - 1 - i];
    return word;
}

/* Takes what the data unpack to from *room. */
static fadesim_status check_compressed(const unsigned char *bytes, uint32_t size, int64_t *room,
                                       fadesim_error *error)
{
    unsigned char unpacked[1 << 15];
    z_stream stream = {.next_in = bytes, .avail_in = size};
    int state = inflateInit(&stream);
    while (state == Z_OK && *room >= 0) {
        stream.next_out = unpacked;
        stream.avail_out = sizeof unpacked;
        state = inflate(&stream, Z_NO_FLUSH);
        *room -= stream.next_out - unpacked;
    }
    inflateEnd(&stream);
    if (state == Z_MEM_ERROR)
        return fs_no_memory(error);
    if (*room < 0)
        return fs_refuse(error, "it is too large: its variables pass %d GiB, the limit", MOST_GIB);
    return state == Z_STREAM_END
               ? FADESIM_OK
               : fs_refuse(error, "the file is damaged: a variable does not unpack");
}

fadesim_status fs_check_mat_framing(const unsigned char *bytes, size_t size, fadesim_error *error)
{
    if (size < HEADER_BYTES)
        return FADESIM_OK;
    const bool big_endian = memcmp(bytes + VERSION_AT, "\1\0MI", 4) == 0;
    if (!big_endian && memcmp(bytes + VERSION_AT, "\0\1IM", 4) != 0)
        return FADESIM_OK;
    int64_t room = (int64_t)MOST_GIB << 30;
    for (size_t at = HEADER_BYTES; at < size;) {
        const unsigned char *tag = bytes + at;
        if (size - at < TAG_BYTES || size - at - TAG_BYTES < word_at(tag + 4, big_endian))
            return fs_refuse(error, "the file is cut short: it ends inside a variable");
        const uint32_t length = word_at(tag + 4, big_endian);
        if (word_at(tag, big_endian) == COMPRESSED)
            FS_TRY(check_compressed(tag + TAG_BYTES, length, &room, error));
        at += TAG_BYTES + (size_t)length;
    }
    return FADESIM_OK;
}
