/* Where the polar code of 3GPP TS 38.212, 5.3.1 and 5.4.1, puts its bits. */
#ifndef FS_FEC_POLAR_LAYOUT_H
#define FS_FEC_POLAR_LAYOUT_H

#include <stdbool.h>
#include <stdint.h>

enum { FS_POLAR_MOST_LENGTH = 1024 };

typedef enum { FS_REPEATED, FS_PUNCTURED, FS_SHORTENED } fs_polar_matching;

typedef struct {
    bool downlink;
    unsigned bits, crc_bits, sent_bits; /* K, w and E */
    unsigned length;                    /* N */
    fs_polar_matching matching;
} fs_polar;

fs_polar fs_polar_of(bool downlink, unsigned bits, unsigned sent_bits);

/* The word's N bits after the sub-block interleaver. Puncturing drops the first of them, and
 * shortening the last, which are 0. */
void fs_polar_ring(const fs_polar *code, unsigned *ring);

/* The input of the transform for each bit of the message and then of its CRC. Returns false if
 * there are too few. */
bool fs_polar_places(const fs_polar *code, unsigned *places);

/* What each of those bits adds to the CRC's register, which ends at 0 for a right word. */
void fs_polar_crc_terms(const fs_polar *code, uint32_t *terms);

/* The word's bit for each that is sent. */
void fs_polar_sent_places(const fs_polar *code, uint32_t *places);

#endif
