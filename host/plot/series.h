/* All that a plot shows. The program draws it with gnuplot, and Python with Matplotlib. */
#ifndef FS_PLOT_SERIES_H
#define FS_PLOT_SERIES_H

#include "base/table.h"
#include "plot/style.h"

enum { FS_MARKERS = 9, FS_MOST_IN_LEGEND = 200, FS_MOST_TICKS = 12 };

/* NaN where there is nothing to draw. */
typedef struct {
    double x, value, lo, hi;
    double exact, bound;
    double ceiling;  /* the upper limit, at a point without errors */
    double doubtful; /* the value of a point that is not reliable */
    size_t row;
} fs_mark;

typedef struct {
    bool values, exact, bound, ceiling, doubtful;
    bool joins; /* some value has no closed form, so a dashed line joins the values */
} fs_features;

typedef struct {
    const char *label;
    fs_mark *marks; /* by x */
    size_t count;
    fs_features has;
    bool is_level; /* the swept option has no value in it, so it is the same all along */
    bool has_dots; /* at its closed forms, since they are too few to make a line */
    const char *colour;
    unsigned marker;      /* below FS_MARKERS */
    const double *dashes; /* of its exact line: on and off in line widths, up to a 0 */
    double tag_x, tag_y;  /* where its number stands; NaN if it has none */
} fs_series;

typedef struct {
    const char *title;
    fs_column_name column; /* of y: the stem of its columns' names */
    bool logarithmic;
    double min, max;
} fs_axis;

typedef struct {
    fs_style style;
    fs_axis x, y;
    fs_option_id swept;  /* the link option on x, or FS_OPTIONS */
    fs_option_id points; /* the option that gave the points */
    bool of_solutions;   /* y is in dB */
    bool side_by_side;   /* x is the curve's number, and is drawn downwards */
    double zero_at;      /* the place of 0 on a logarithmic x; else 0 */
    double ticks[FS_MOST_TICKS];
    size_t tick_count; /* 0 leaves them to the painter */

    fs_series *series;
    size_t count;
    fs_features has;
    bool numbered; /* its curves are too many to differ by their looks alone */
    fs_legend_place legend;

} fs_chart;

static inline bool fs_has_counts(fs_features has)
{
    return has.values || has.ceiling || has.doubtful;
}

fs_features fs_either(fs_features a, fs_features b);

/* What a row shows on the chart's axes. */
fs_mark fs_mark_of(const fs_chart *chart, const fs_table *table, size_t row);

/* The height of a mark's count, and of its closed form; NaN if it has none. */
double fs_counted_at(const fs_mark *mark);
double fs_formula_at(const fs_mark *mark);

/* False if memory runs out. */
bool fs_add_mark(fs_series *series, fs_mark mark, fs_arena *arena);

void fs_sort_marks(fs_series *series);

/* Sorts each series, and notes its features. */
void fs_finish_series(fs_chart *chart);

#endif
