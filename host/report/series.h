/* What a plot shows: a table's rows as curves, and the ranges that frame them. */
#ifndef FS_REPORT_SERIES_H
#define FS_REPORT_SERIES_H

#include "base/arena.h"
#include "base/table.h"

/* What to draw. */
typedef struct {
    const char *title; /* optional */
    const char *y;     /* a choice of --y */
    const char *y_title;
    const char *x_column, *x_title;
    bool logarithmic;
    double xmin, xmax, ymin, ymax; /* NaN: from the data */
} fs_plot;

/* NaN where there is nothing to draw. */
typedef struct {
    double x, value, lo, hi;
    double exact, bound;
    double ceiling;  /* the upper limit, at a curve's first point without errors */
    double doubtful; /* the value of a point that is not reliable */
} fs_mark;

typedef struct {
    bool values, exact, bound, ceiling, doubtful;
} fs_features;

typedef struct {
    const char *label;
    fs_mark *marks; /* by x */
    size_t count;
    fs_features has;
    bool lone_formula; /* it has just one value of a closed form, which no line can show */
} fs_series;

typedef struct {
    fs_series *series;
    size_t count;
    fs_features has;
    double xmin, xmax, ymin, ymax;
    bool top_right_is_freer; /* than the bottom left, for the key */
} fs_series_set;

/* Whether the plot would show anything. */
bool fs_has_marks(const fs_table *table, const fs_plot *plot);

/* Returns false if memory runs out. */
bool fs_collect_series(const fs_table *table, const fs_plot *plot, fs_arena *arena,
                       fs_series_set *set);

#endif
