#include "model/channel_codes.h"

#include "fec/interleavers.h"

#include <string.h>

channel_code channel_code_of(const char *name, int info_bits)
{
    channel_code code = {.streams = 3, .iterations = 6};
    if (strcmp(name, "conv-k7") == 0)
        code = (channel_code){.streams = 2, .memory = 6, .generators = {0133, 0171}};
    else if (strcmp(name, "conv-k9-r2") == 0)
        code = (channel_code){.streams = 2, .memory = 8, .generators = {0561, 0753}};
    else if (strcmp(name, "conv-k9-r3") == 0)
        code = (channel_code){.streams = 3, .memory = 8, .generators = {0557, 0663, 0711}};
    else
        fs_turbo_interleaver((unsigned)info_bits, code.permutation);
    code.name = name;
    code.info_bits = info_bits;
    code.coded_bits = code.streams * (info_bits + (code.memory ? code.memory : 4));
    return code;
}

channel_code own_code_of(int constraint_length, const int *generators, int feedback, int info_bits)
{
    channel_code code = {.name = "conv",
                         .memory = constraint_length - 1,
                         .feedback = feedback,
                         .info_bits = info_bits};
    for (; generators[code.streams]; code.streams++)
        code.generators[code.streams] = generators[code.streams];
    code.coded_bits = code.streams * (info_bits + code.memory);
    return code;
}

void puncture_by_pattern(channel_code *code, const char *pattern)
{
    for (int i = 0; i < code->coded_bits; i++)
        code->punctured[i] = pattern[(size_t)i % strlen(pattern)] == '0';
}

static int five_bits_reversed(int x)
{
    return (x & 1) << 4 | (x & 2) << 2 | (x & 4) | (x & 8) >> 2 | (x & 16) >> 4;
}

void puncture_turbo(channel_code *code, int numerator, int denominator)
{
    const int size = code->info_bits;
    const int parity = (size * denominator + numerator - 1) / numerator - size;
    for (int side = 0; side < 2; side++)
        for (int k = 0; k < size; k++) {
            int rank = 0;
            for (int other = 0; other < size; other++)
                rank += five_bits_reversed(other + side) * size + other <
                        five_bits_reversed(k + side) * size + k;
            code->punctured[3 * k + 1 + side] = rank >= (side ? parity / 2 : (parity + 1) / 2);
        }
}

static void encode_convolutional(const channel_code *code, const uint8_t *message, uint8_t *word)
{
    int reg = 0;
    for (int k = 0; k < code->info_bits + code->memory; k++) {
        const int fed_back = __builtin_parity((unsigned)(reg >> 1 & code->feedback));
        reg = reg >> 1 | (k < code->info_bits ? message[k] ^ fed_back : 0) << code->memory;
        for (int i = 0; i < code->streams; i++)
            *word++ = (uint8_t)__builtin_parity((unsigned)(reg & code->generators[i]));
    }
}

int turbo_step(int *state, int x)
{
    const int d1 = *state & 1;
    const int d2 = *state >> 1 & 1;
    const int d3 = *state >> 2;
    const int a = x ^ d2 ^ d3;
    *state = a + 2 * d1 + 4 * d2;
    return a ^ d1 ^ d3;
}

static void encode_turbo(const channel_code *code, const uint8_t *message, uint8_t *word)
{
    int states[2] = {0, 0};
    for (int k = 0; k < code->info_bits; k++) {
        *word++ = message[k];
        *word++ = (uint8_t)turbo_step(&states[0], message[k]);
        *word++ = (uint8_t)turbo_step(&states[1], message[code->permutation[k]]);
    }
    for (int step = 0; step < 6; step++) {
        int *state = &states[step / 3];
        const int x = (*state >> 1 ^ *state >> 2) & 1;
        *word++ = (uint8_t)x;
        *word++ = (uint8_t)turbo_step(state, x);
    }
}

void encode_word(const channel_code *code, const uint8_t *message, uint8_t *word)
{
    (code->memory ? encode_convolutional : encode_turbo)(code, message, word);
}

void sending_order(int coded_bits, int interleaved, int *order)
{
    static const int columns[30] = {0, 20, 10, 5, 15, 25, 3,  13, 23, 8,  18, 28, 1,  11, 21,
                                    6, 16, 26, 4, 14, 24, 19, 9,  29, 12, 2,  7,  22, 27, 17};
    for (int i = 0; !interleaved && i < coded_bits; i++)
        order[i] = i;
    for (int column = 0; interleaved && column < 30; column++)
        for (int i = columns[column]; i < coded_bits; i += 30)
            *order++ = i;
}

int punctured_order(const channel_code *code, int interleaved, int *order)
{
    static int kept[MOST_CODED_BITS];
    int count = 0;
    for (int i = 0; i < code->coded_bits; i++)
        if (!code->punctured[i])
            kept[count++] = i;
    sending_order(count, interleaved, order);
    for (int i = 0; i < count; i++)
        order[i] = kept[order[i]];
    return count;
}
