#include "theory/gain_law.h"

#include "base/gamma.h"
#include "theory/basis.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
    MOST_ANTENNAS = 128,
    MOST_MODES = FS_MAX_MATRIX_ANTENNAS * MOST_ANTENNAS,
    MOST_TERMS = 4000
};

/* One side's share of the modes: the eigenvalues of Q R, R being the antennas' correlation, and
 * how much of the all-ones direct path lies along each. */
typedef struct {
    double value[MOST_ANTENNAS], alignment[MOST_ANTENNAS];
    bool mixed; /* the modes are not the antennas themselves */
    bool holds_direct;
} side_modes;

/* A NULL matrix is the identity. */
static fadesim_status solve_side(const double complex *q, unsigned n, fs_correlation correlation,
                                 side_modes *side, fadesim_error *error)
{
    side->mixed = false;
    side->holds_direct = true;
    for (unsigned i = 0; i < n; i++)
        side->value[i] = side->alignment[i] = 1;
    if (!q && !fs_is_correlated(correlation))
        return FADESIM_OK;
    fs_arena arena = {0};
    fs_basis basis;
    const fadesim_status status = fs_find_basis(q, 1, n, correlation, 1, &arena, &basis, error);
    for (unsigned i = 0; status == FADESIM_OK && i < n; i++) {
        side->value[i] = basis.strengths[i];
        side->alignment[i] = creal(basis.direct[i] * conj(basis.direct[i]));
    }
    side->mixed = status == FADESIM_OK && !fs_is_diagonal(&basis);
    side->holds_direct = status == FADESIM_OK && basis.holds_direct;
    fs_arena_free(&arena);
    return status;
}

static fs_mode mode_of(const fs_law *path, double value, double alignment)
{
    const double k = path->rice_k;
    if (path->kind == FS_UNIT_GAINS)
        return (fs_mode){0, 0, value * alignment};
    return (fs_mode){value / ((k + 1) * path->shape), path->shape, value * alignment * k / (k + 1)};
}

/* Modes of one scale merge into one. */
static void add_mode(fs_gain_law *law, fs_mode mode)
{
    size_t i = 0;
    while (i < law->count && fabs(law->modes[i].scale - mode.scale) > 1e-12 * mode.scale)
        i++;
    law->count += i == law->count;
    law->modes[i].scale = mode.scale;
    law->modes[i].shape += mode.shape;
    law->modes[i].direct += mode.direct;
}

fadesim_status fs_gain_law_of(const fs_link *link, const fs_hermitian *q, fs_arena *arena,
                              fs_gain_law *law, fadesim_error *error)
{
    const fs_law *path = &link->channel.law;
    const unsigned dead = link->channel.dead_antenna;
    double complex alive[FS_MAX_MATRIX_ANTENNAS * FS_MAX_MATRIX_ANTENNAS];
    for (unsigned a = 0; a < link->tx; a++)
        for (unsigned b = 0; b < link->tx; b++)
            alive[a * link->tx + b] = a + 1 == dead || b + 1 == dead ? 0 : q->at[a][b];
    side_modes tx;
    side_modes rx;
    FS_TRY(solve_side(alive, link->tx, path->tx_corr, &tx, error));
    FS_TRY(solve_side(NULL, link->rx, path->rx_corr, &rx, error));

    /* Only Gaussian gains keep their law when they are mixed. */
    *law = (fs_gain_law){0};
    if ((tx.mixed && path->kind == FS_GAMMA_POWERS) ||
        (path->rice_k > 0 && !(tx.holds_direct && rx.holds_direct)))
        return FADESIM_OK;
    law->modes = FS_NEW(arena, fs_mode, (size_t)link->tx * link->rx);
    if (!law->modes)
        return fs_no_memory(error);
    for (unsigned a = 0; a < link->tx; a++)
        for (unsigned r = 0; r < link->rx; r++)
            if (tx.value[a] > 0 && rx.value[r] > 0)
                add_mode(law, mode_of(path, tx.value[a] * rx.value[r],
                                      tx.alignment[a] * rx.alignment[r]));
    return FADESIM_OK;
}

double fs_gain_transform(const fs_gain_law *law, double t)
{
    double exponent = 0;
    for (const fs_mode *mode = law->modes; mode < law->modes + law->count; mode++)
        exponent += mode->shape * log1p(t * mode->scale) + t * mode->direct / (1 + t * mode->scale);
    return exp(-exponent) * (law->further ? law->further(law->context, t) : 1);
}

/* g / scale as a mixture of gamma laws with the shapes shape + k. */
typedef struct {
    double scale, shape, log_gamma; /* of the shape */
    long double weights[MOST_TERMS];
    size_t terms;
} gamma_mixture;

/* With the least scale b, x = 1 / (1 + t b) and q = 1 - b / scale, the transform is x^shape times
 * a power series in x, whose coefficients are the weights. Its logarithm has the coefficients c_j,
 * j c_j = sum over modes of q^(j-1) (shape q + j (1 - q) direct / scale), and then k w_k = sum over
 * j of j c_j w_(k-j). Each mode keeps its two sums over j from one k to the next. */
static bool expand_in_gammas(const fs_gain_law *law, gamma_mixture *mix)
{
    const fs_mode *end = law->modes + law->count;
    mix->scale = INFINITY;
    mix->shape = 0;
    for (const fs_mode *mode = law->modes; mode < end; mode++) {
        mix->scale = fmin(mix->scale, mode->scale);
        mix->shape += mode->shape;
    }
    mix->log_gamma = (double)fs_log_gamma(mix->shape);
    double first = 0;
    double mean_term = -mix->shape;
    for (const fs_mode *mode = law->modes; mode < end; mode++) {
        first += mode->shape * log(mix->scale / mode->scale) - mode->direct / mode->scale;
        mean_term += (mode->shape * mode->scale + mode->direct) / mix->scale;
    }
    struct {
        long double plain, by_j;
    } sums[MOST_MODES];
    memset(sums, 0, law->count * sizeof *sums);
    long double total = mix->weights[0] = expl(first);
    for (mix->terms = 1; total < 1 - 1e-10L; mix->terms++) {
        const size_t k = mix->terms;
        if (k == MOST_TERMS || mean_term > MOST_TERMS)
            return false;
        long double sum = 0;
        for (size_t i = 0; i < law->count; i++) {
            const fs_mode *mode = &law->modes[i];
            const double q = 1 - mix->scale / mode->scale;
            sums[i].by_j = mix->weights[k - 1] + q * (sums[i].by_j + sums[i].plain);
            sums[i].plain = mix->weights[k - 1] + q * sums[i].plain;
            sum += mode->shape * q * sums[i].plain +
                   (1 - q) * mode->direct / mode->scale * sums[i].by_j;
        }
        total += mix->weights[k] = sum / k;
    }
    return true;
}

/* The density of ln x. The terms fall once the shape has passed x, and no weight is above 1. */
static double log_density(const gamma_mixture *mix, double log_x, double x)
{
    const double exponent = mix->shape * log_x - x - mix->log_gamma;
    long double term = exponent > log(DBL_MIN) ? exp(exponent) : expl(exponent);
    long double sum = 0;
    for (size_t k = 0; k < mix->terms && term > DBL_EPSILON * sum; k++) {
        sum += mix->weights[k] * term;
        term *= x / (mix->shape + (double)k);
    }
    return (double)sum;
}

static fadesim_status add_node(fs_gain_grid *grid, double gain, double weight, fs_arena *arena,
                               fadesim_error *error)
{
    grid->nodes = fs_arena_grow(arena, grid->nodes, grid->count, sizeof *grid->nodes);
    if (!grid->nodes)
        return fs_no_memory(error);
    grid->nodes[grid->count].gain = gain;
    grid->nodes[grid->count++].weight = weight;
    return FADESIM_OK;
}

/* The trapezoid rule in ln g, from above the bulk down to the fades that matter at 300 dB. */
fadesim_status fs_gain_grid_of(const fs_gain_law *law, fs_arena *arena, fs_gain_grid *grid,
                               fadesim_error *error)
{
    *grid = (fs_gain_grid){0};
    if (law->further)
        return FADESIM_OK;
    if (law->count == 0 || law->modes[0].scale == 0)
        return add_node(grid, law->count > 0 ? law->modes[0].direct : 0, 1, arena, error);
    gamma_mixture mix;
    if (!expand_in_gammas(law, &mix))
        return FADESIM_OK;
    const double top_shape = mix.shape + (double)mix.terms;
    const double step = fmin(0.025, 0.5 / sqrt(top_shape));
    const double top = log(top_shape + 10 * sqrt(top_shape) + 40);
    const double bottom = log(1e-32 / mix.scale) - 30 / mix.shape;
    for (int i = 0; top - i * step > bottom; i++) {
        const double x = exp(top - i * step);
        const double weight = log_density(&mix, top - i * step, x) * step;
        if (weight == 0 && x < mix.shape)
            break;
        FS_TRY(add_node(grid, x * mix.scale, weight, arena, error));
    }
    return FADESIM_OK;
}

bool fs_has_independent_rayleigh_paths(const fs_link *link)
{
    const fs_law *path = &link->channel.law;
    return path->kind == FS_GAUSSIAN_GAINS && path->rice_k == 0 &&
           !fs_is_correlated(path->tx_corr) && !fs_is_correlated(path->rx_corr) &&
           link->channel.dead_antenna == 0;
}

bool fs_has_one_fade(const fs_link *link)
{
    return link->channel.fades == 1 || fs_is_unfaded(link);
}
