#include "inputs/correlation.h"

#include "inputs/number_grid.h"

#include <math.h>

/* Fewer decimals are meant exactly, and more may come from single precision. */
enum { FEWEST_DECIMALS = 2, MOST_DECIMALS = 6 };

const fs_file_kind fs_correlation_file = {"correlation matrix", NULL, 1 << 20};

static bool has_decimals(double x, int decimals)
{
    return fabs(remainder(x * pow(10, decimals), 1)) < 1e-6;
}

static double last_place(const fs_number_grid *grid)
{
    int decimals = FEWEST_DECIMALS;
    for (const double complex *z = grid->cells; z < grid->cells + grid->rows * grid->columns; z++)
        while (decimals < MOST_DECIMALS &&
               !(has_decimals(creal(*z), decimals) && has_decimals(cimag(*z), decimals)))
            decimals++;
    return pow(10, -decimals);
}

static fadesim_status make_hermitian(double complex *r, size_t n, double slack, const char *name,
                                     fadesim_error *error)
{
    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k <= i; k++) {
            if (cabs(r[i * n + k] - conj(r[k * n + i])) > slack)
                return fs_refuse(error,
                                 "%s is not Hermitian: row %zu, column %zu must be the conjugate "
                                 "of row %zu, column %zu",
                                 name, i + 1, k + 1, k + 1, i + 1);
            r[i * n + k] = (r[i * n + k] + conj(r[k * n + i])) / 2;
            r[k * n + i] = conj(r[i * n + k]);
        }
    for (size_t i = 0; i < n; i++) {
        if (fabs(creal(r[i * n + i]) - 1) > slack)
            return fs_refuse(error,
                             "%s has %g on its diagonal in row %zu, and a correlation has 1 there; "
                             "divide a covariance by the antennas' standard deviations",
                             name, creal(r[i * n + i]), i + 1);
        r[i * n + i] = 1;
    }
    return FADESIM_OK;
}

fadesim_status fs_parse_correlation(const char *text, const char *name, size_t antennas,
                                    fs_arena *arena, fs_correlation_matrix *matrix,
                                    fadesim_error *error)
{
    fs_number_grid grid;
    FS_TRY(fs_parse_number_grid(text, name, arena, &grid, error));
    if (grid.columns == grid.rows + 1 && *grid.heading)
        fs_drop_row_numbers(&grid);
    if (grid.rows != antennas || grid.columns != antennas)
        return fs_refuse(error, "%s is %zu by %zu, and this side has %zu antenna%s", name,
                         grid.rows, grid.columns, antennas, antennas == 1 ? "" : "s");
    const double unit = last_place(&grid);
    *matrix = (fs_correlation_matrix){grid.cells, unit / 2};
    return make_hermitian(grid.cells, antennas, 1.5 * fmin(unit, 1e-3), name, error);
}
