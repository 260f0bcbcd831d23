/* The channel codes' encoders and the block interleaver. A bit takes a byte. */
#ifndef TESTS_MODEL_CHANNEL_CODES_H
#define TESTS_MODEL_CHANNEL_CODES_H

#include <stdbool.h>
#include <stdint.h>

enum { MOST_INFO_BITS = 5114, MOST_CODED_BITS = 3 * (MOST_INFO_BITS + 8) };

typedef struct {
    const char *name;
    int streams, memory; /* the turbo code has memory 0 here */
    int generators[8];
    int feedback; /* 0 for none */
    int info_bits, coded_bits, iterations;
    bool punctured[MOST_CODED_BITS];
    unsigned short permutation[MOST_INFO_BITS];
} channel_code;

/* `name` is a value of --fec. The turbo permutation is the one part taken from the simulator;
 * independent hashes pin it. */
channel_code channel_code_of(const char *name, int info_bits);

/* As --fec conv; the generators end with a 0. */
channel_code own_code_of(int constraint_length, const int *generators, int feedback, int info_bits);

/* As --puncture and as --code-rate. */
void puncture_by_pattern(channel_code *code, const char *pattern);
void puncture_turbo(channel_code *code, int numerator, int denominator);

void encode_word(const channel_code *code, const uint8_t *message, uint8_t *word);

/* One step of a constituent turbo encoder, whose state is d1 + 2 d2 + 4 d3; returns the parity. */
int turbo_step(int *state, int x);

/* Which bit of the code word is sent at each place. */
void sending_order(int coded_bits, int interleaved, int *order);

/* The same without the punctured bits; returns how many are left. */
int punctured_order(const channel_code *code, int interleaved, int *order);

#endif
