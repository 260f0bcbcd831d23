/* Ungerboeck's trellis-coded modulation. An input is the bits of one symbol, the first highest. */
#ifndef TESTS_MODEL_TCM_H
#define TESTS_MODEL_TCM_H

#include "model/soft_bits.h"

typedef struct {
    int states, h[3];
    int bits; /* of a symbol: 3 or 4 */
} tcm_code;

tcm_code tcm_code_of(int states, int bits);

/* Writes count + 2 labels, the tail's last. */
void tcm_encode(const tcm_code *code, const int *inputs, int count, int *labels);

/* The least distance from the symbols to a path from state 0 to state 0. In each step its input
 * must equal `inputs` in the bits of `masks`. */
double tcm_distance(const tcm_code *code, const soft_symbol *symbols, int count, const int *inputs,
                    const int *masks);

#endif
