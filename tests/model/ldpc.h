/* The LDPC code of 3GPP TS 38.212, bit by bit, and its decoder with nothing skipped. */
#ifndef TESTS_MODEL_LDPC_H
#define TESTS_MODEL_LDPC_H

#include <stdbool.h>
#include <stdint.h>

enum { MOST_LDPC_PLACES = 68 * 384 };

typedef struct {
    int graph, bits, lifting, message_columns, rows;
    int shifts[46][68]; /* negative where there is no edge */
} ldpc_code;

ldpc_code ldpc_code_of(int graph, int bits);

static inline int ldpc_places(const ldpc_code *code)
{
    return (code->message_columns + code->rows) * code->lifting;
}

void ldpc_encode(const ldpc_code *code, const uint8_t *message, uint8_t *word);
int ldpc_failed_checks(const ldpc_code *code, const uint8_t *word);

/* The place of each sent bit, in the standard's order. */
void ldpc_select(const ldpc_code *code, int version, int sent, int symbol_bits, int *places);

/* Leaves each place's belief in `totals`. Returns the iteration at which they gave the message, or
 * 0. Without a message it runs them all. */
int ldpc_decode(const ldpc_code *code, const double *llrs, int iterations, const uint8_t *message,
                int *totals);

#endif
