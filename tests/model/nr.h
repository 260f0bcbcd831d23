/* The 5G shared channel from a transport block to its symbols (3GPP TS 38.212 and 38.211). */
#ifndef TESTS_MODEL_NR_H
#define TESTS_MODEL_NR_H

#include <complex.h>
#include <stdint.h>

typedef struct {
    int block_bits, sent_bits, code_blocks, graph, symbol_bits, layers;
} nr_format;

const uint8_t *nr_sent_bits(nr_format format, const uint8_t *message, int version);
double complex nr_point(int symbol_bits, const uint8_t *bits);

#endif
