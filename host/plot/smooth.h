/* Closed forms between the points, so that their lines have no corners. */
#ifndef FS_PLOT_SMOOTH_H
#define FS_PLOT_SMOOTH_H

#include "plan/plan.h"
#include "plot/series.h"

/* Adds marks to each series whose link the plan or the table tells. x must be framed. */
fadesim_status fs_smooth_theory(fs_chart *chart, const fs_table *table, const fs_plan *plan,
                                fs_arena *arena, fadesim_error *error);

#endif
