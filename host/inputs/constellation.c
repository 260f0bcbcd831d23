#include "inputs/constellation.h"

#include "inputs/number_grid.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define LEAST_DISTANCE 1e-5 /* at mean energy 1; single precision tells no closer points apart */

const fs_file_kind fs_constellation_file = {"constellation", "data/constellations", 256 << 10};

/* Whether the heading's last column is the real part. */
static bool is_reversed(const char *heading)
{
    char words[128];
    const char *last[2] = {"", ""};
    snprintf(words, sizeof words, "%s", heading);
    for (char *rest = words, *word = NULL; (word = strsep(&rest, " \t,;\""));)
        if (*word) {
            last[0] = last[1];
            last[1] = word;
        }
    return (strncasecmp(last[0], "im", 2) == 0 && strncasecmp(last[1], "re", 2) == 0) ||
           (strcasecmp(last[0], "q") == 0 && strcasecmp(last[1], "i") == 0);
}

static bool has_imaginary_cells(const fs_number_grid *grid)
{
    for (size_t i = 0; i < grid->rows * grid->columns; i++)
        if (cimag(grid->cells[i]) != 0)
            return true;
    return false;
}

/* Leaves one complex number in each row. */
static fadesim_status gather_points(fs_number_grid *grid, fadesim_error *error)
{
    const size_t parts = has_imaginary_cells(grid) ? 1 : 2;
    if (grid->rows == 1 && (parts == 1 || grid->columns > 2)) {
        grid->rows = grid->columns;
        grid->columns = 1;
    }
    if (grid->columns > parts && (grid->columns > parts + 1 || !fs_drop_row_numbers(grid)))
        return fs_refuse(error,
                         "has %zu columns; give each point a row, in the order of the labels, with "
                         "its real and its imaginary part",
                         grid->columns);
    if (strcasestr(grid->heading, "phase") || strcasestr(grid->heading, "angle"))
        return fs_refuse(error, "has angles; give each point's real and imaginary part");
    const bool reversed = is_reversed(grid->heading);
    for (size_t i = 0; grid->columns == 2 && i < grid->rows; i++)
        grid->cells[i] =
            creal(grid->cells[2 * i + reversed]) + I * creal(grid->cells[2 * i + !reversed]);
    return FADESIM_OK;
}

static fadesim_status scale_points(double complex *points, size_t count, fadesim_error *error)
{
    double peak = 0;
    double energy = 0;
    for (size_t i = 0; i < count; i++)
        peak = fmax(peak, fmax(fabs(creal(points[i])), fabs(cimag(points[i]))));
    for (size_t i = 0; peak > 0 && i < count; i++) {
        points[i] /= peak;
        energy += creal(points[i] * conj(points[i])) / (double)count;
    }
    for (size_t i = 0; i < count; i++) {
        points[i] /= energy > 0 ? sqrt(energy) : 1;
        for (size_t earlier = 0; earlier < i; earlier++)
            if (fabs(creal(points[i] - points[earlier])) +
                    fabs(cimag(points[i] - points[earlier])) <
                LEAST_DISTANCE)
                return fs_refuse(error, "gives the labels %zu and %zu the same point", earlier, i);
    }
    return FADESIM_OK;
}

static fadesim_status take_points(fs_number_grid *grid, fs_constellation *constellation,
                                  fadesim_error *error)
{
    FS_TRY(gather_points(grid, error));
    if (grid->rows < 2 || grid->rows > 1U << FS_MOST_SYMBOL_BITS ||
        (grid->rows & (grid->rows - 1)) != 0)
        return fs_refuse(error, "has %zu point%s, and needs a power of two from 2 to %u",
                         grid->rows, grid->rows == 1 ? "" : "s", 1U << FS_MOST_SYMBOL_BITS);
    *constellation = (fs_constellation){grid->cells, (unsigned)__builtin_ctzll(grid->rows)};
    return scale_points(grid->cells, grid->rows, error);
}

fadesim_status fs_parse_constellation(const char *text, const char *name, fs_arena *arena,
                                      fs_constellation *constellation, fadesim_error *error)
{
    fs_number_grid grid;
    FS_TRY(fs_parse_number_grid(text, name, arena, &grid, error));
    const fadesim_status status = take_points(&grid, constellation, error);
    if (status != FADESIM_OK)
        fs_add_context(error, "%s ", name);
    return status;
}
