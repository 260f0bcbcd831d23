/* What a chart's two axes measure, and their titles. */
#ifndef FS_PLOT_AXES_H
#define FS_PLOT_AXES_H

#include "plot/series.h"

/* Needs the chart's style, and its `of_solutions`. Refuses a --y of the wrong kind, and limits that
 * a logarithmic axis cannot have. `table` may be empty, for the check before any work. */
fadesim_status fs_choose_y(fs_chart *chart, const fs_table *table, fadesim_error *error);

/* Follows --x, or finds the swept option, and groups the rows. Then it titles both axes. False if
 * memory runs out. */
bool fs_choose_x(fs_chart *chart, const fs_table *table, fs_arena *arena);

#endif
