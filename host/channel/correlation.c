#include "channel/correlation.h"

#include "config/numbers.h"
#include "inputs/correlation.h"
#include "theory/basis.h"
#include "theory/eigenvectors.h"

#include <math.h>
#include <string.h>

#define LEAST_PIVOT 1e-10

/* Cholesky's method. Returns false if a column had no pivot, and so is left 0. */
static bool factorise(const double complex *r, size_t n, double complex *factor)
{
    bool definite = true;
    for (size_t k = 0; k < n; k++) {
        double pivot = 0;
        for (size_t i = k; i < n; i++) {
            double complex rest = r[i * n + k];
            for (size_t j = 0; j < k; j++)
                rest -= factor[i * n + j] * conj(factor[k * n + j]);
            pivot = i == k ? creal(rest) : pivot;
            factor[i * n + k] = pivot > LEAST_PIVOT ? (i == k ? pivot : rest) / sqrt(pivot) : 0;
        }
        definite = definite && pivot > LEAST_PIVOT;
    }
    return definite;
}

/* Raises the negative eigenvalues to 0, and brings the diagonal back to 1. Returns the least. */
static double repair(double complex *r, size_t n, double complex *values, double complex *vectors)
{
    double least = 0;
    fs_diagonalise(memcpy(values, r, n * n * sizeof *r), vectors, n);
    for (size_t j = 0; j < n; j++) {
        const double value = fmin(creal(values[j * n + j]), 0);
        least = fmin(least, value);
        for (size_t i = 0; i < n * n; i++)
            r[i] -= value * vectors[i / n * n + j] * conj(vectors[i % n * n + j]);
    }
    for (size_t i = 0; i < n; i++)
        values[i] = sqrt(creal(r[i * n + i]));
    for (size_t i = 0; i < n * n; i++)
        r[i] /= creal(values[i / n]) * creal(values[i % n]);
    return least;
}

static fadesim_status factor_of_file(const fs_value *file, size_t n, fs_arena *arena,
                                     double complex *factor, fadesim_error *error)
{
    fs_correlation_matrix matrix;
    FS_TRY(fs_parse_correlation(file->content, file->text, n, arena, &matrix, error));
    if (factorise(matrix.entries, n, factor))
        return FADESIM_OK;
    double complex *vectors = FS_NEW(arena, double complex, n *n);
    if (!vectors)
        return fs_no_memory(error);
    const double least = repair(matrix.entries, n, factor, vectors);
    /* The most that rounding moves an eigenvalue; in a large matrix, errors of mixed signs. */
    if (-least > M_SQRT2 * matrix.rounding * fmin((double)n - 1, 3 * sqrt((double)n)))
        return fs_refuse(error,
                         "%s is not positive semidefinite: it has the eigenvalue %.3g, which "
                         "rounding cannot explain",
                         file->text, least);
    memset(factor, 0, n * n * sizeof *factor);
    factorise(matrix.entries, n, factor);
    return FADESIM_OK;
}

static fadesim_status design_side(const fs_value *rho, const fs_value *file, size_t n,
                                  fs_arena *arena, fs_correlation *side, fadesim_error *error)
{
    *side = (fs_correlation){.rho = rho->number};
    if (!file->set && !rho->text)
        return FADESIM_OK;
    double complex *factor = FS_NEW(arena, double complex, n *n);
    if (!factor)
        return fs_no_memory(error);
    side->factor = factor;
    if (file->set)
        return factor_of_file(file, n, arena, factor, error);
    double complex value = 0;
    fs_scan_complex(rho->text, &value);
    fs_exponential_factor(value, n, factor);
    return FADESIM_OK;
}

/* 3GPP TS 38.101-4, B.2.3.1: the outer antennas have the correlation `outer`. */
static fadesim_status design_3gpp_side(double outer, size_t n, fs_arena *arena,
                                       fs_correlation *side, fadesim_error *error)
{
    double complex *factor = FS_NEW(arena, double complex, 2 * n * n);
    if (!factor)
        return fs_no_memory(error);
    double complex *r = factor + n * n;
    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k < n; k++)
            r[i * n + k] =
                i == k ? 1 : pow(outer, pow(((double)i - (double)k) / ((double)n - 1), 2));
    factorise(r, n, factor);
    *side = (fs_correlation){.factor = factor};
    return FADESIM_OK;
}

static fadesim_status design_3gpp(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    static const double outer[][2] = {{0, 0}, {0.3, 0.9}, {0.3, 0.3874}, {0.9, 0.9}};
    const double *of = outer[fs_link_choice(link, FS_OPT_CORRELATION)];
    for (fs_option_id id = FS_OPT_TX_CORR_MATRIX; id <= FS_OPT_RX_CORR; id++)
        if (link->options[id].set)
            return fs_refuse_value(link->options, id, error, "give --correlation or --%s, not both",
                                   fs_option_table[id].name);
    FS_TRY(design_3gpp_side(of[0], link->tx, arena, &link->channel.law.tx_corr, error));
    return design_3gpp_side(of[1], link->rx, arena, &link->channel.law.rx_corr, error);
}

fadesim_status fs_design_correlation(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    const fs_value *options = link->options;
    fs_law *law = &link->channel.law;
    if (fs_link_choice(link, FS_OPT_CORRELATION) > 0)
        return design_3gpp(link, arena, error);
    FS_TRY(design_side(&options[FS_OPT_TX_CORR], &options[FS_OPT_TX_CORR_MATRIX], link->tx, arena,
                       &law->tx_corr, error));
    return design_side(&options[FS_OPT_RX_CORR], &options[FS_OPT_RX_CORR_MATRIX], link->rx, arena,
                       &law->rx_corr, error);
}

static void add_factor(fs_correlation side, size_t n, fs_constant_table *table)
{
    table->is_argument = true;
    for (size_t i = 0; i < n * n; i++) {
        const double complex entry = fs_factor_entry(side, n, i / n, i % n);
        fs_push_constant(table, creal(entry));
        fs_push_constant(table, cimag(entry));
    }
}

void fs_correlation_stage(const fs_link *link, fs_recipe *recipe)
{
    const fs_correlation tx = link->channel.law.tx_corr;
    const fs_correlation rx = link->channel.law.rx_corr;
    fs_recipe_int(recipe, "TX_CORRELATED", (float)tx.rho != 0 || tx.factor);
    fs_recipe_int(recipe, "RX_CORRELATED", (float)rx.rho != 0 || rx.factor);
    if (tx.factor || rx.factor) {
        add_factor(tx, link->tx, fs_recipe_table(recipe, "tx_factor", FS_FLOATS));
        add_factor(rx, link->rx, fs_recipe_table(recipe, "rx_factor", FS_FLOATS));
        fs_recipe_stage(recipe, "channel/mixed_antennas");
        return;
    }
    fs_recipe_value(recipe, "tx_corr", FS_FLOATS, tx.rho);
    fs_recipe_value(recipe, "tx_corr_rest", FS_FLOATS, sqrt(1 - tx.rho * tx.rho));
    fs_recipe_value(recipe, "rx_corr", FS_FLOATS, rx.rho);
    fs_recipe_value(recipe, "rx_corr_rest", FS_FLOATS, sqrt(1 - rx.rho * rx.rho));
    fs_recipe_stage(recipe, "channel/neighbours");
}
