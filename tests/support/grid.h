/* A grid of links: every scheme by every detector, channel, code and sampling. Nothing here needs
 * Criterion, so the tools in tests/gpu walk it too. */
#ifndef TESTS_SUPPORT_GRID_H
#define TESTS_SUPPORT_GRID_H

#include "plan/plan.h"

/* A row of the grid is one scheme and detector, and its cells are all the rest. */
size_t grid_rows(void);
size_t grid_row_cells(void);

typedef struct {
    char text[256];
} grid_options; /* as on a command line */

grid_options grid_row_options(size_t row);
grid_options grid_cell_options(size_t row, size_t cell);

/* Resolves such options, which blanks separate, into a zeroed plan for `run`. */
fadesim_status plan_of_options(const char *options, fs_plan *plan, fadesim_error *error);

#endif
