/* Rows of real or complex numbers, as spreadsheets, MATLAB, NumPy and pandas save them. */
#ifndef FS_INPUTS_NUMBER_GRID_H
#define FS_INPUTS_NUMBER_GRID_H

#include "base/arena.h"

#include <complex.h>
#include <stdbool.h>

typedef struct {
    double complex *cells; /* by rows */
    size_t rows, columns;
    const char *heading; /* the last line before the numbers that is no comment, or "" */
} fs_number_grid;

/* `name` stands in messages, with the line. */
fadesim_status fs_parse_number_grid(const char *text, const char *name, fs_arena *arena,
                                    fs_number_grid *grid, fadesim_error *error);

/* Takes off a first column that counts the rows from 0 or 1; false if it does not. */
bool fs_drop_row_numbers(fs_number_grid *grid);

#endif
