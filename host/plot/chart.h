/* From results to all that their plot shows. */
#ifndef FS_PLOT_CHART_H
#define FS_PLOT_CHART_H

#include "plan/plan.h"
#include "plot/series.h"

/* Refuses, before any work, plot options that the plan's results could not follow. */
fadesim_status fs_check_chart(const fs_plan *plan, fs_purpose purpose, fadesim_error *error);

/* The plan gives the options, and the curves that it has give smooth theory. The chart borrows from
 * both, and from the arena. A table with rows but nothing to draw is refused under `name`. */
fadesim_status fs_make_chart(const fs_table *table, const fs_plan *plan, const char *name,
                             fs_arena *arena, fs_chart *chart, fadesim_error *error);

#endif
