/* The polar code of 3GPP TS 38.212, and a list decoder that copies its paths whole. */
#ifndef TESTS_MODEL_POLAR_H
#define TESTS_MODEL_POLAR_H

#include <stdbool.h>
#include <stdint.h>

enum { MOST_POLAR_LENGTH = 1024, MOST_POLAR_SENT = 8192 };

typedef struct {
    bool downlink, fits;
    int bits, crc_bits, length, sent;
    int carried[MOST_POLAR_LENGTH]; /* the bit of the message or CRC at each input, or -1 */
    bool shortened[MOST_POLAR_LENGTH];
    int places[MOST_POLAR_SENT]; /* of the sent bits */
} polar_code;

/* The standard's CRC, whose highest bit is sent first. */
uint32_t nr_crc(const uint8_t *bits, int count, int width, uint32_t polynomial);

polar_code polar_code_of(bool downlink, int bits, int sent);
void polar_encode(const polar_code *code, const uint8_t *message, uint8_t *word);

/* Returns the chosen path's metric. */
int polar_decode(const polar_code *code, const double *llrs, int list_size, uint8_t *message);

#endif
