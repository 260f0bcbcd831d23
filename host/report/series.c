#include "report/series.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LOWEST_THEORY 1e-12 /* where a plot of closed forms alone ends */

static double part_at(const fs_table *table, size_t row, const char *rate, const char *suffix)
{
    char column[24];
    snprintf(column, sizeof column, "%s%s", rate, suffix);
    return fs_table_number_at(table, row, column);
}

static double if_positive(double value)
{
    return value > 0 ? value : NAN;
}

static fs_mark mark_of(const fs_table *table, size_t row, const fs_plot *plot)
{
    const bool goodput = strcmp(plot->y, "goodput") == 0;
    const char *rate = goodput ? "fer" : plot->y;
    const double x = fs_table_number_at(table, row, plot->x_column);
    const double value = part_at(table, row, rate, "");
    const double lo = fmin(part_at(table, row, rate, "_lo"), value);
    const double hi = fmax(part_at(table, row, rate, "_hi"), value);
    const double exact =
        fmin(part_at(table, row, rate, "_theory"), part_at(table, row, "value", ""));
    if (goodput) {
        const double full = fs_table_number_at(table, row, "bits_per_use");
        return (fs_mark){
            x,  full * (1 - value), full * (1 - hi), full * (1 - lo), full * (1 - exact), NAN, NAN,
            NAN};
    }
    const bool doubted = fs_table_number_at(table, row, "reliable") == 0;
    return (fs_mark){x,
                     doubted ? NAN : if_positive(value),
                     fmax(lo, 1e-300),
                     hi,
                     if_positive(exact),
                     if_positive(part_at(table, row, rate, "_bound")),
                     value == 0 ? if_positive(hi) : NAN,
                     doubted ? if_positive(value) : NAN};
}

static int by_x(const void *a, const void *b)
{
    return (((const fs_mark *)a)->x > ((const fs_mark *)b)->x) -
           (((const fs_mark *)a)->x < ((const fs_mark *)b)->x);
}

static void note_features(const fs_mark *mark, fs_features *has)
{
    has->values |= !isnan(mark->value);
    has->exact |= !isnan(mark->exact);
    has->bound |= !isnan(mark->bound);
    has->doubtful |= !isnan(mark->doubtful);
    has->ceiling |= !isnan(mark->ceiling);
}

bool fs_has_marks(const fs_table *table, const fs_plot *plot)
{
    fs_features has = {0};
    for (size_t row = 0; row < table->row_count; row++) {
        const fs_mark mark = mark_of(table, row, plot);
        if (!isnan(mark.x))
            note_features(&mark, &has);
    }
    return has.values || has.exact || has.bound || has.ceiling || has.doubtful;
}

/* Later points without errors would only repeat the first one's limit. */
static void finish_series(fs_series *series, fs_features *all)
{
    size_t formulas = 0;
    qsort(series->marks, series->count, sizeof *series->marks, by_x);
    for (fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
        mark->ceiling = series->has.ceiling ? NAN : mark->ceiling;
        note_features(mark, &series->has);
        note_features(mark, all);
        formulas += !isnan(mark->exact) || !isnan(mark->bound);
    }
    series->lone_formula = formulas == 1;
}

/* The user's limits stand, and the automatic end gives way if they cross it. */
static void settle_range(double wish_min, double wish_max, double *min, double *max, bool decades)
{
    *min = isnan(wish_min) ? *min : wish_min;
    *max = isnan(wish_max) ? *max : wish_max;
    if (*min < *max)
        return;
    const double least = *min;
    if (isnan(wish_min))
        *min = decades ? *max / 10 : *max - 1;
    if (isnan(wish_max))
        *max = decades ? least * 10 : least + 1;
}

/* Simulated points set the vertical range if there are any; theory runs on below them. */
static void frame_marks(fs_series_set *set, const fs_plot *plot)
{
    const bool simulated = set->has.values || set->has.ceiling || set->has.doubtful;
    double low = NAN;
    double high = NAN;
    set->xmin = set->xmax = NAN;
    for (const fs_series *series = set->series; series < set->series + set->count; series++)
        for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            const double y = simulated ? fmin(fmin(mark->value, mark->ceiling), mark->doubtful)
                                       : fmin(mark->exact, mark->bound);
            set->xmin = fmin(set->xmin, mark->x);
            set->xmax = fmax(set->xmax, mark->x);
            if (mark->x < plot->xmin || mark->x > plot->xmax)
                continue;
            low = fmin(low, y);
            high = fmax(high, y);
        }
    set->xmin = isnan(set->xmin) ? 0 : floor(set->xmin);
    set->xmax = isnan(set->xmax) ? 1 : ceil(set->xmax);
    high = isnan(high) ? 1 : high;
    low = isnan(low) ? 1e-6 : low;
    set->ymin = 0;
    set->ymax = 1.05 * high;
    if (plot->logarithmic) {
        set->ymin =
            pow(10, floor(log10(simulated ? low : fmax(low, fmin(LOWEST_THEORY, high / 1e3)))));
        set->ymax = pow(10, ceil(log10(high)));
    }
    settle_range(plot->xmin, plot->xmax, &set->xmin, &set->xmax, false);
    settle_range(plot->ymin, plot->ymax, &set->ymin, &set->ymax, plot->logarithmic);
}

/* Counts the marks in the two corners that falling curves leave free. */
static void place_key(fs_series_set *set)
{
    const double height = 0.06 * (double)set->count + 0.08;
    int balance = 0;
    for (const fs_series *series = set->series; series < set->series + set->count; series++)
        for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            const double across = (mark->x - set->xmin) / (set->xmax - set->xmin);
            const double up =
                log(fmin(mark->value, mark->exact) / set->ymin) / log(set->ymax / set->ymin);
            balance +=
                (across < 0.45 && up >= 0 && up < height) - (across > 0.55 && up > 1 - height);
        }
    set->top_right_is_freer = balance >= 0;
}

bool fs_collect_series(const fs_table *table, const fs_plot *plot, fs_arena *arena,
                       fs_series_set *set)
{
    *set = (fs_series_set){.series = FS_NEW(arena, fs_series, table->row_count)};
    if (!set->series)
        return false;
    for (size_t row = 0; row < table->row_count; row++) {
        const char *label = fs_table_text_at(table, row, "label");
        const fs_mark mark = mark_of(table, row, plot);
        if (isnan(mark.x))
            continue;
        size_t i = 0;
        while (i < set->count && strcmp(set->series[i].label, label) != 0)
            i++;
        fs_series *series = &set->series[i];
        set->count += i == set->count;
        series->label = label;
        series->marks = fs_arena_grow(arena, series->marks, series->count, sizeof mark);
        if (!series->marks)
            return false;
        series->marks[series->count++] = mark;
    }
    for (size_t i = 0; i < set->count; i++)
        finish_series(&set->series[i], &set->has);
    frame_marks(set, plot);
    place_key(set);
    return true;
}
