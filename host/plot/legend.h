/* Telling a chart's curves apart, in grey too: their looks, their numbers, and the legend. */
#ifndef FS_PLOT_LEGEND_H
#define FS_PLOT_LEGEND_H

#include "plot/series.h"

enum { FS_COLOURS = 7 };
extern const char *const fs_colours[FS_COLOURS];

/* Lengths in cm, at the chart's font size. Text is measured roughly, since no font is at hand. */
double fs_em(const fs_chart *chart);
double fs_text_width(const fs_chart *chart, const char *text);

/* Needs both ranges. False if memory runs out. */
bool fs_dress_series(fs_chart *chart, fs_arena *arena);

void fs_place_legend(fs_chart *chart);

#endif
