/* Which rows lie on one line. */
#ifndef FS_PLOT_GROUPING_H
#define FS_PLOT_GROUPING_H

#include "plot/series.h"

/* A table of several files has this column where a label had to get its file's name: the label
 * without it. */
#define FS_OWN_LABEL "own_label"

/* Fills the chart's series, for its x. False if memory runs out. */
bool fs_group_rows(fs_chart *chart, const fs_table *table, fs_arena *arena);

/* "snr_db" for --snr. */
fs_column_name fs_points_column(fs_option_id points);

/* Whether two rows have different numbers there, or one has none. */
bool fs_column_varies(const fs_table *table, const char *column);

#endif
