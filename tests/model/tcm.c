#include "model/tcm.h"

#include "model/modem.h"

#include <math.h>
#include <string.h>

enum { MOST_STATES = 16 };

tcm_code tcm_code_of(int states, int bits)
{
    if (states == 4)
        return (tcm_code){states, {05, 02, 0}, bits};
    return states == 8 ? (tcm_code){states, {011, 02, 04}, bits}
                       : (tcm_code){states, {023, 04, 016}, bits};
}

/* Moves the state on, and returns the label. */
static int step(const tcm_code *code, int *state, int input)
{
    const int v = 2 * input + *state % 2;
    const int bit[4] = {v & 1, v >> 1 & 1, v >> 2 & 1, v >> 3};
    for (int i = 0; i < 3; i++)
        *state ^= bit[i] * code->h[i];
    *state >>= 1;
    if (code->bits == 3)
        return gray(v);
    return 4 * gray((bit[0] + bit[1] + 2 * bit[2] + 2 * bit[3]) % 4) + gray(bit[1] + 2 * bit[3]);
}

void tcm_encode(const tcm_code *code, const int *inputs, int count, int *labels)
{
    const int values = 1 << (code->bits - 1);
    int state = 0;
    for (int k = 0; k < count; k++)
        labels[k] = step(code, &state, inputs[k]);
    for (int pair = 0, end = -1; end != 0; pair++) {
        end = state;
        labels[count] = step(code, &end, pair / values);
        labels[count + 1] = step(code, &end, pair % values);
    }
}

double tcm_distance(const tcm_code *code, const soft_symbol *symbols, int count, const int *inputs,
                    const int *masks)
{
    double least[MOST_STATES];
    for (int state = 0; state < MOST_STATES; state++)
        least[state] = state == 0 ? 0 : INFINITY;
    for (int k = 0; k < count; k++) {
        double next[MOST_STATES];
        for (int state = 0; state < MOST_STATES; state++)
            next[state] = INFINITY;
        for (int state = 0; state < code->states; state++)
            for (int input = 0; input < 1 << (code->bits - 1); input++) {
                if ((input ^ inputs[k]) & masks[k])
                    continue;
                int after = state;
                const double complex miss =
                    symbols[k].estimate - point_of(code->bits, step(code, &after, input));
                next[after] = fmin(next[after], least[state] +
                                                    symbols[k].sinr[0] * creal(miss) * creal(miss) +
                                                    symbols[k].sinr[1] * cimag(miss) * cimag(miss));
            }
        memcpy(least, next, sizeof least);
    }
    return least[0];
}
