/* What the user wishes of a plot. */
#ifndef FS_PLOT_STYLE_H
#define FS_PLOT_STYLE_H

#include "link/value.h"

typedef struct {
    const fs_value *options;
    fs_option_id x;       /* one of points, or a numeric link option; FS_OPTIONS if left open */
    double width, height; /* cm */
    double font_size;     /* points */
} fs_style;

/* From a run's options, which it borrows. Refuses what no result could satisfy. */
fadesim_status fs_style_of(const fs_value *options, fs_style *style, fadesim_error *error);

static inline bool fs_gives_points(fs_option_id id)
{
    return id < FS_OPTIONS && fs_option_table[id].kind == FS_KIND_DECIBELS;
}

/* The option's number, or NaN if it is not given. */
double fs_wish(const fs_style *style, fs_option_id id);

#endif
