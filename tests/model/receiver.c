#include "model/receiver.h"

#include "model/modem.h"

#include <math.h>

enum { MOST_UNKNOWNS = 2 * MOST_BLOCK_SYMBOLS, MOST_HEARD = 64 };

double complex heard(trace frame, const double complex *x, size_t use, size_t antenna)
{
    double complex sum = 0;
    for (size_t i = 0; i < frame.tx; i++)
        sum += x[use * frame.tx + i] * frame.channel[(use * frame.rx + antenna) * frame.tx + i];
    return sum;
}

double misfit(trace frame, const double complex *x)
{
    double sum = 0;
    for (size_t t = 0; t < frame.uses; t++)
        for (size_t r = 0; r < frame.rx; r++)
            sum += energy(frame.received[t * frame.rx + r] - heard(frame, x, t, r));
    return sum;
}

void search_exhaustively(const model_link *link, trace signals, double *least)
{
    for (size_t frame = 0; frame < signals.frames; frame++)
        least[frame] = INFINITY;
    for (int candidate = 0; candidate < 1 << link->bits * link->symbols; candidate++) {
        int labels[MOST_FRAME_SYMBOLS];
        double complex x[MOST_SAMPLES];
        for (int k = 0; k < link->symbols; k++)
            labels[k] = (candidate >> k * link->bits) % (1 << link->bits);
        link->encode(link, labels, x);
        for (size_t frame = 0; frame < signals.frames; frame++)
            least[frame] = fmin(least[frame], misfit(frame_of(signals, frame), x));
    }
}

/* The inner product of complex vectors taken as real ones. */
static double real_product(const double complex *u, const double complex *v, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += creal(conj(u[i]) * v[i]);
    return sum;
}

/* Gauss-Jordan; a positive definite matrix needs no pivoting. */
static void eliminate(double rows[][2 * MOST_UNKNOWNS + 1], int n)
{
    for (int pivot = 0; pivot < n; pivot++)
        for (int row = 0; row < n; row++) {
            const double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
            for (int column = 0; column <= 2 * n; column++)
                rows[row][column] -= factor * rows[pivot][column];
        }
}

/* What each real unknown of a block adds to its samples. */
typedef struct {
    int parts, count;
    size_t samples;
    double complex of[MOST_UNKNOWNS][MOST_HEARD];
} responses;

static responses responses_of(const model_link *link, trace one_block)
{
    responses all = {link->bits == 1 ? 1 : 2, .samples = one_block.uses * one_block.rx};
    all.count = all.parts * link->code->symbols;
    for (int v = 0; v < all.count; v++) {
        double complex s[MOST_BLOCK_SYMBOLS] = {0};
        s[v / all.parts] = v % all.parts ? I : 1;
        const block x = encode_block(link->code, s);
        for (size_t i = 0; i < all.samples; i++)
            for (size_t a = 0; a < one_block.tx; a++)
                all.of[v][i] += x.at[i / one_block.rx][a] * one_block.channel[i * one_block.tx + a];
    }
    return all;
}

/* Gives each symbol's unbiased estimate, and the sum of its parts' entries on the diagonal of
 * (A'A + lambda I)^-1. An unknown without a response is solved for apart from the rest. */
static void solve_block(const responses *a, const double complex *y, double n0,
                        double complex *estimates, double *variances)
{
    const int n = a->count;
    /* [A'A + lambda I | I | A'y] */
    double rows[MOST_UNKNOWNS][2 * MOST_UNKNOWNS + 1] = {{0}};
    const double lambda = n0 / 2 * a->parts;
    for (int v = 0; v < n; v++) {
        for (int w = 0; w < n; w++)
            rows[v][w] = real_product(a->of[v], a->of[w], a->samples);
        rows[v][v] += rows[v][v] > 0 ? lambda : 1;
        rows[v][n + v] = 1;
        rows[v][2 * n] = real_product(a->of[v], y, a->samples);
    }
    eliminate(rows, n);
    for (int k = 0; k < n / a->parts; k++)
        estimates[k] = variances[k] = 0;
    for (int v = 0; v < n; v++) {
        estimates[v / a->parts] +=
            (v % a->parts ? I : 1) * rows[v][2 * n] / (rows[v][v] - lambda * rows[v][n + v]);
        variances[v / a->parts] += rows[v][n + v] / rows[v][v];
    }
}

void equalise(const model_link *link, trace one_block, double n0, double complex *estimates)
{
    const responses a = responses_of(link, one_block);
    double variances[MOST_BLOCK_SYMBOLS];
    solve_block(&a, one_block.received, n0, estimates, variances);
}

void cancel_in_order(const model_link *link, trace one_block, double n0, double complex *estimates)
{
    responses a = responses_of(link, one_block);
    double complex y[MOST_HEARD];
    bool closed[MOST_BLOCK_SYMBOLS] = {false};
    for (size_t i = 0; i < a.samples; i++)
        y[i] = one_block.received[i];
    for (int step = 0; step < link->code->symbols; step++) {
        double complex open[MOST_BLOCK_SYMBOLS];
        double variances[MOST_BLOCK_SYMBOLS];
        solve_block(&a, y, n0, open, variances);
        int next = -1;
        for (int k = 0; k < link->code->symbols; k++)
            if (!closed[k] && (next < 0 || variances[k] < 0.999 * variances[next]))
                next = k;
        closed[next] = true;
        estimates[next] = open[next];
        const double complex s =
            point_of(link->bits, label_at(one_block.decided, link->bits, next));
        for (int part = 0; part < a.parts; part++)
            for (size_t i = 0; i < a.samples; i++) {
                y[i] -= (part ? cimag(s) : creal(s)) * a.of[next * a.parts + part][i];
                a.of[next * a.parts + part][i] = 0;
            }
    }
}

double complex combine_equal_gain(trace one_use)
{
    double complex sum = 0;
    double gain = 0;
    for (size_t r = 0; r < one_use.rx; r++) {
        sum += conj(one_use.channel[r]) * one_use.received[r] / cabs(one_use.channel[r]);
        gain += cabs(one_use.channel[r]);
    }
    return sum / gain;
}

double complex combine_strongest(trace one_use)
{
    size_t best = 0;
    for (size_t r = 1; r < one_use.rx; r++)
        if (cabs(one_use.channel[r]) > cabs(one_use.channel[best]))
            best = r;
    return one_use.received[best] / one_use.channel[best];
}
