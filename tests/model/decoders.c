#include "model/decoders.h"

#include <math.h>
#include <string.h>

enum { MOST_STATES = 4096, MOST_STEPS = MOST_INFO_BITS + 8, TURBO_STATES = 8, TAIL = 3 };

#define EXTRINSIC_SCALE 0.75

/* A branch is the encoder's register: its low bits are the state before, its high bits the next. */
static void decode_viterbi(const channel_code *code, const double *llrs, uint8_t *message)
{
    static uint8_t oldest_bits[MOST_STEPS][MOST_STATES];
    const int states = 1 << code->memory;
    const int steps = code->info_bits + code->memory;
    int labels[2 * MOST_STATES] = {0};
    for (int reg = 0; reg < 2 * states; reg++)
        for (int i = 0; i < code->streams; i++)
            labels[reg] |= __builtin_parity((unsigned)(reg & code->generators[i])) << i;

    double costs[2][MOST_STATES] = {{0}};
    for (int state = 1; state < states; state++)
        costs[0][state] = INFINITY;
    for (int k = 0; k < steps; k++) {
        double branches[256];
        for (int label = 0; label < 1 << code->streams; label++) {
            branches[label] = 0;
            for (int i = 0; i < code->streams; i++)
                branches[label] += (label >> i & 1) * llrs[k * code->streams + i];
        }
        for (int reg = 0; reg < 2 * states; reg += 2) {
            const double *before = &costs[k % 2][reg & (states - 1)];
            const double even = before[0] + branches[labels[reg]];
            const double odd = before[1] + branches[labels[reg + 1]];
            oldest_bits[k][reg / 2] = odd < even;
            costs[(k + 1) % 2][reg / 2] = odd < even ? odd : even;
        }
    }
    for (int k = steps - 1, state = 0; k >= 0; k--) {
        const int reg = 2 * state + oldest_bits[k][state];
        if (k < code->info_bits)
            message[k] = (uint8_t)__builtin_parity((unsigned)(reg & (code->feedback | states)));
        state = reg % states;
    }
}

/* Unlike fmax, this needs no call. */
static double larger(double a, double b)
{
    return a > b ? a : b;
}

static void turbo_pass(int steps, const double *lx, const double *lp, double *extrinsic)
{
    static double forward[MOST_STEPS][TURBO_STATES];
    static double backward[MOST_STEPS][TURBO_STATES];
    int next[TURBO_STATES][2];
    int parity[TURBO_STATES][2];
    for (int s = 0; s < TURBO_STATES; s++) {
        for (int x = 0; x < 2; x++) {
            next[s][x] = s;
            parity[s][x] = turbo_step(&next[s][x], x);
        }
        for (int k = 0; k <= steps; k++)
            forward[k][s] = backward[k][s] = -INFINITY;
    }
    forward[0][0] = backward[steps][0] = 0;
    for (int k = 0; k < steps; k++)
        for (int s = 0; s < TURBO_STATES; s++)
            for (int x = 0; x < 2; x++) {
                double *to = &forward[k + 1][next[s][x]];
                *to = larger(*to, forward[k][s] - x * lx[k] - parity[s][x] * lp[k]);
            }
    for (int k = steps - 1; k >= 0; k--) {
        double best[2] = {-INFINITY, -INFINITY};
        for (int s = 0; s < TURBO_STATES; s++)
            for (int x = 0; x < 2; x++) {
                const double onward = backward[k + 1][next[s][x]] - parity[s][x] * lp[k];
                backward[k][s] = larger(backward[k][s], onward - x * lx[k]);
                best[x] = larger(best[x], forward[k][s] + onward);
            }
        extrinsic[k] = best[0] - best[1];
    }
}

static void decode_turbo(const channel_code *code, const double *llrs, uint8_t *message)
{
    static double lx[MOST_STEPS];
    static double lp[MOST_STEPS];
    static double found[MOST_STEPS];
    static double extrinsic[2][MOST_STEPS]; /* in the message's order */
    const int size = code->info_bits;
    memset(extrinsic, 0, sizeof extrinsic);
    for (int pass = 0; pass < 2 * code->iterations; pass++) {
        const int second = pass % 2;
        for (int k = 0; k < size; k++) {
            const int at = second ? code->permutation[k] : k;
            lx[k] = llrs[3 * at] + EXTRINSIC_SCALE * extrinsic[!second][at];
            lp[k] = llrs[3 * k + 1 + second];
        }
        for (int k = 0; k < TAIL; k++) {
            lx[size + k] = llrs[3 * size + 2 * (TAIL * second + k)];
            lp[size + k] = llrs[3 * size + 2 * (TAIL * second + k) + 1];
        }
        turbo_pass(size + TAIL, lx, lp, found);
        for (int k = 0; k < size; k++)
            extrinsic[second][second ? code->permutation[k] : k] = found[k];
    }
    for (int k = 0; k < size; k++)
        message[k] = llrs[3 * k] + EXTRINSIC_SCALE * (extrinsic[0][k] + extrinsic[1][k]) < 0;
}

void decode_word(const channel_code *code, const double *llrs, uint8_t *message)
{
    (code->memory ? decode_viterbi : decode_turbo)(code, llrs, message);
}
