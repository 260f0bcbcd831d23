#include "plot/series.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static double part_at(const fs_table *table, size_t row, const char *stem, const char *suffix)
{
    char column[48];
    snprintf(column, sizeof column, "%s%s", stem, suffix);
    return fs_table_number_at(table, row, column);
}

static double if_positive(double value)
{
    return value > 0 ? value : NAN;
}

static void read_solution(const fs_table *table, const char *stem, fs_mark *mark)
{
    const bool doubted = fs_table_number_at(table, mark->row, "reliable") == 0;
    *(doubted ? &mark->doubtful : &mark->value) = part_at(table, mark->row, stem, "_db");
    mark->lo = part_at(table, mark->row, stem, "_lo");
    mark->hi = part_at(table, mark->row, stem, "_hi");
}

static void read_rate(const fs_table *table, const char *stem, fs_mark *mark)
{
    const size_t row = mark->row;
    const bool goodput = strcmp(stem, "goodput") == 0;
    const char *rate = goodput ? "fer" : stem;
    const double value = part_at(table, row, rate, "");
    const double lo = fmin(part_at(table, row, rate, "_lo"), value);
    const double hi = fmax(part_at(table, row, rate, "_hi"), value);
    const double quantity = fs_table_number_at(table, row, "value");
    const double exact = part_at(table, row, rate, "_theory");
    if (goodput) {
        const double full = fs_table_number_at(table, row, "bits_per_use");
        mark->value = full * (1 - value);
        mark->lo = full * (1 - hi);
        mark->hi = full * (1 - lo);
        mark->exact = fmin(full * (1 - exact), quantity);
        return;
    }
    if (strstr(stem, "capacity") || strstr(stem, "throughput")) { /* which may be 0 or less */
        mark->value = value;
        mark->lo = lo;
        mark->hi = hi;
        return;
    }
    const bool doubted = fs_table_number_at(table, row, "reliable") == 0;
    *(doubted ? &mark->doubtful : &mark->value) = if_positive(value);
    mark->lo = isnan(lo) ? NAN : fmax(lo, 1e-300);
    mark->hi = hi;
    mark->exact = if_positive(fmin(exact, quantity));
    mark->bound = if_positive(part_at(table, row, rate, "_bound"));
    mark->ceiling = value == 0 ? if_positive(hi) : NAN;
}

fs_mark fs_mark_of(const fs_chart *chart, const fs_table *table, size_t row)
{
    const double x = fs_table_number_at(table, row, chart->x.column.text);
    fs_mark mark = {isfinite(x) ? x : NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, row};
    (chart->of_solutions ? read_solution : read_rate)(table, chart->y.column.text, &mark);
    return mark;
}

double fs_counted_at(const fs_mark *mark)
{
    return fmin(fmin(mark->value, mark->ceiling), mark->doubtful);
}

double fs_formula_at(const fs_mark *mark)
{
    return fmin(mark->exact, mark->bound);
}

bool fs_add_mark(fs_series *series, fs_mark mark, fs_arena *arena)
{
    fs_mark *marks = fs_arena_grow(arena, series->marks, series->count, sizeof mark);
    if (!marks)
        return false;
    series->marks = marks;
    marks[series->count++] = mark;
    return true;
}

static int by_x(const void *a, const void *b)
{
    return (((const fs_mark *)a)->x > ((const fs_mark *)b)->x) -
           (((const fs_mark *)a)->x < ((const fs_mark *)b)->x);
}

void fs_sort_marks(fs_series *series)
{
    if (series->count > 1)
        qsort(series->marks, series->count, sizeof *series->marks, by_x);
}

fs_features fs_either(fs_features a, fs_features b)
{
    return (fs_features){a.values || b.values,   a.exact || b.exact,       a.bound || b.bound,
                         a.ceiling || b.ceiling, a.doubtful || b.doubtful, a.joins || b.joins};
}

static fs_features features_of(const fs_mark *mark)
{
    return (fs_features){!isnan(mark->value),    !isnan(mark->exact),
                         !isnan(mark->bound),    !isnan(mark->ceiling),
                         !isnan(mark->doubtful), !isnan(mark->value) && isnan(mark->exact)};
}

void fs_finish_series(fs_chart *chart)
{
    const bool on_option = chart->swept != FS_OPTIONS;
    const bool whole = on_option && fs_option_table[chart->swept].kind <= FS_KIND_COUNT;
    for (fs_series *series = chart->series; series < chart->series + chart->count; series++) {
        size_t formulas = 0;
        fs_sort_marks(series);
        for (fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
            if (series->has.ceiling && !on_option) /* it would only repeat the first one's */
                mark->ceiling = NAN;
            series->has = fs_either(series->has, features_of(mark));
            formulas += !isnan(fs_formula_at(mark));
        }
        chart->has = fs_either(chart->has, series->has);
        series->has_dots = formulas == 1 || (whole && formulas > 0 && !series->is_level &&
                                             !fs_has_counts(series->has));
    }
}
