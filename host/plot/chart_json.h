/* A chart for other painters than gnuplot (docs/library.md). */
#ifndef FS_PLOT_CHART_JSON_H
#define FS_PLOT_CHART_JSON_H

#include "plot/series.h"

/* The caller frees it. NULL if memory runs out. */
char *fs_chart_as_json(const fs_chart *chart);

#endif
