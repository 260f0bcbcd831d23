#include "receivers/equations.h"

#include "base/shuffle.h"

#include <math.h>

enum { PHASES = 1 << 24 };

/* Of what an equation adds to those before it. The code has power 1, and each gain size 1. */
#define LEAST_NEW_ENERGY 1e-6

typedef struct {
    unsigned rank, coords;
    double rows[FS_MAX_COORDS][FS_MAX_COORDS]; /* orthonormal */
} span;

static double dot(const double *a, const double *b, unsigned size)
{
    double sum = 0;
    for (unsigned i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

/* Gram-Schmidt, on the equation that the real parts of `heard` give when they are turned. */
static void add_equation(span *known, const double complex *heard, double complex turn)
{
    if (known->rank == known->coords)
        return;
    double *row = known->rows[known->rank];
    for (unsigned i = 0; i < known->coords; i++)
        row[i] = creal(turn * heard[i]);
    for (unsigned k = 0; k < known->rank; k++) {
        const double along = dot(row, known->rows[k], known->coords);
        for (unsigned i = 0; i < known->coords; i++)
            row[i] -= along * known->rows[k][i];
    }
    const double energy = dot(row, row, known->coords);
    if (energy < LEAST_NEW_ENERGY)
        return;
    for (unsigned i = 0; i < known->coords; i++)
        row[i] /= sqrt(energy);
    known->rank++;
}

static double complex arbitrary_gain(unsigned rx, unsigned fade, unsigned antenna)
{
    return cexp(I * fs_shuffled(rx << 16 | fade << 8 | antenna, PHASES));
}

unsigned fs_independent_equations(const fs_link *link)
{
    const fs_linear_code linear = fs_solved_code(link);
    span known = {.coords = linear.coords};
    for (unsigned rx = 0; rx < link->rx && known.rank < known.coords; rx++)
        for (unsigned use = 0; use < linear.uses; use++) {
            /* Gains that drift are taken to hold, since they nearly do. */
            const unsigned fade =
                link->channel.independent_fades ? use / link->channel.fade_uses : 0;
            double complex heard[FS_MAX_COORDS] = {0};
            for (unsigned antenna = 0; antenna < linear.antennas; antenna++) {
                const double complex gain = arbitrary_gain(rx, fade, antenna);
                for (unsigned i = 0; i < linear.coords; i++)
                    heard[i] += gain * *fs_factor(&linear, i, use, antenna);
            }
            add_equation(&known, heard, 1);
            add_equation(&known, heard, I);
        }
    return known.rank;
}
