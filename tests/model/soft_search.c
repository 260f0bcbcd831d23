#include "model/soft_search.h"

#include <math.h>

/* For each bit and its value, the least cost so far. */
typedef struct {
    int bits;
    double least[MOST_SEARCHED_BITS][2];
} bit_costs;

static bit_costs no_costs(int bits)
{
    bit_costs costs = {.bits = bits};
    for (int i = 0; i < bits; i++)
        costs.least[i][0] = costs.least[i][1] = INFINITY;
    return costs;
}

/* The first bit of a word is its highest. */
static void consider(bit_costs *costs, int word, double cost, const double *costs_of_ones)
{
    for (int i = 0; i < costs->bits; i++)
        cost += (word >> (costs->bits - 1 - i) & 1) * costs_of_ones[i];
    for (int i = 0; i < costs->bits; i++) {
        double *least = &costs->least[i][word >> (costs->bits - 1 - i) & 1];
        *least = cost < *least ? cost : *least;
    }
}

void search_softly(const model_link *link, trace frame, double n0, const double *priors,
                   double *llrs)
{
    bit_costs costs = no_costs(link->bits * link->symbols);
    for (int word = 0; word < 1 << costs.bits; word++) {
        int labels[MOST_FRAME_SYMBOLS];
        double complex x[MOST_SAMPLES];
        for (int k = 0; k < link->symbols; k++)
            labels[k] = (word >> (link->symbols - 1 - k) * link->bits) % (1 << link->bits);
        link->encode(link, labels, x);
        consider(&costs, word, misfit(frame, x) / n0, priors);
    }
    for (int i = 0; i < costs.bits; i++)
        llrs[i] = costs.least[i][1] - costs.least[i][0] - priors[i];
}

void renew_priors(int info_bits, const double *llrs, double *priors)
{
    bit_costs costs = no_costs(2 * (info_bits + 2));
    for (unsigned message = 0; message < 1U << info_bits; message++) {
        int word = 0;
        for (int k = 0; k < info_bits + 2; k++) {
            const unsigned inputs = message << 2 >> k;
            word = word << 2 | __builtin_parity(inputs & 7) << 1 | __builtin_parity(inputs & 5);
        }
        consider(&costs, word, 0, llrs);
    }
    for (int i = 0; i < costs.bits; i++)
        priors[i] = fmin(fmax(0.75 * (costs.least[i][1] - costs.least[i][0] - llrs[i]), -30), 30);
}
