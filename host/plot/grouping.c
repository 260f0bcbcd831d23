#include "plot/grouping.h"

#include "plan/labels.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    fs_chart *chart;
    const fs_table *table;
    fs_arena *arena;
    fs_series **slots; /* a hash table by label */
    size_t room;
    bool many_points;
} grouping;

fs_column_name fs_points_column(fs_option_id points)
{
    fs_column_name column;
    snprintf(column.text, sizeof column.text, "%.20s_db", fs_option_column(points).text);
    return column;
}

static bool same_cell(fs_cell a, fs_cell b)
{
    if (a.kind == FS_CELL_TEXT || b.kind == FS_CELL_TEXT)
        return a.kind == b.kind && strcmp(a.text, b.text) == 0;
    const double x = fs_cell_number(a);
    const double y = fs_cell_number(b);
    return x == y || fabs(x - y) <= 1e-9 * fabs(x) || (isnan(x) && isnan(y)); /* a CSV rounds */
}

bool fs_column_varies(const fs_table *table, const char *column)
{
    for (size_t row = 1; row < table->row_count; row++)
        if (!same_cell(fs_table_cell(table, row, column), fs_table_cell(table, 0, column)))
            return true;
    return false;
}

static fs_series **slot_of(const grouping *g, const char *label)
{
    size_t i = fs_hash(FS_HASH_START, label, strlen(label)) % g->room;
    while (g->slots[i] && strcmp(g->slots[i]->label, label) != 0)
        i = (i + 1) % g->room;
    return &g->slots[i];
}

static bool add_to(grouping *g, const char *label, fs_mark mark)
{
    if (!label)
        return false;
    fs_series **slot = slot_of(g, label);
    if (!*slot) {
        *slot = &g->chart->series[g->chart->count++];
        (*slot)->label = label;
    }
    return fs_add_mark(*slot, mark, g->arena);
}

/* The label without the swept option, and with the SNR if there are several. */
static const char *line_name(const grouping *g, size_t row, const char *label, bool whole)
{
    static const char *const points[] = {"SNR", "Eb/N0", "Ior/Ioc"};
    fs_text name = {0};
    if (whole)
        fs_text_printf(&name, "%s", label);
    else
        fs_write_label_without(label, g->chart->swept, fs_table_text_at(g->table, row, "combining"),
                               &name);
    if (g->many_points)
        fs_text_printf(&name, ", %s %.10g dB", points[g->chart->points - FS_OPT_SNR],
                       fs_table_number_at(g->table, row, fs_points_column(g->chart->points).text));
    const char *kept = fs_arena_printf(g->arena, "%s", fs_text_string(&name));
    kept = name.failed ? NULL : kept;
    fs_text_free(&name);
    return kept;
}

static bool differ_only_in_x(const grouping *g, size_t a, size_t b)
{
    for (fs_option_id id = 0; id < FS_LINK_OPTIONS; id++) {
        const fs_column_name column = fs_option_column(id);
        if (id != g->chart->swept && !same_cell(fs_table_cell(g->table, a, column.text),
                                                fs_table_cell(g->table, b, column.text)))
            return false;
    }
    return true;
}

/* Namesakes from several files make one line if they are the same link. */
static const char *line_of(const grouping *g, size_t row)
{
    const char *own = fs_table_text_at(g->table, row, FS_OWN_LABEL);
    const char *shared = *own ? line_name(g, row, own, false) : NULL;
    const fs_series *earlier = shared ? *slot_of(g, shared) : NULL;
    if (earlier && differ_only_in_x(g, earlier->marks->row, row))
        return shared;
    return line_name(g, row, fs_table_text_at(g->table, row, "label"), false);
}

/* Where the option is off, the row is its line's 0, if that means the same. Otherwise, and where
 * the option does not apply, the row is a level of its own. */
static bool add_without_x(grouping *g, fs_mark mark)
{
    const fs_option *option = &fs_option_table[g->chart->swept];
    const char *name = line_of(g, mark.row);
    if (!name)
        return false;
    const fs_series *line = *slot_of(g, name);
    const bool is_off =
        line && !line->is_level &&
        fs_table_cell(g->table, mark.row, g->chart->x.column.text).kind == FS_CELL_EMPTY;
    if (is_off && option->min == 0 && !option->above_min) {
        mark.x = 0;
        return add_to(g, name, mark);
    }
    const char *own = line_name(g, mark.row, fs_table_text_at(g->table, mark.row, "label"), true);
    if (own && *slot_of(g, own))
        own = fs_arena_printf(g->arena, "%s %s=%s", own, option->name,
                              option->fallback ? option->fallback : "none");
    if (!add_to(g, own, mark))
        return false;
    (*slot_of(g, own))->is_level = true;
    return true;
}

static bool stretch_levels(fs_chart *chart, fs_arena *arena)
{
    double least = NAN;
    double most = NAN;
    for (const fs_series *series = chart->series; series < chart->series + chart->count; series++)
        for (size_t i = 0; i < series->count; i++) {
            least = fmin(least, series->marks[i].x);
            most = fmax(most, series->marks[i].x);
        }
    for (fs_series *series = chart->series; series < chart->series + chart->count; series++) {
        if (!series->is_level)
            continue;
        fs_mark end = series->marks[0];
        end.x = most;
        series->marks[0].x = least;
        series->count = 1;
        if (!fs_add_mark(series, end, arena))
            return false;
    }
    if (isnan(least))
        chart->count = 0;
    return true;
}

bool fs_group_rows(fs_chart *chart, const fs_table *table, fs_arena *arena)
{
    const bool on_option = chart->swept != FS_OPTIONS;
    grouping g = {chart, table, arena, .room = 2 * table->row_count + 1};
    g.slots = FS_NEW(arena, fs_series *, g.room);
    g.many_points =
        !chart->of_solutions && fs_column_varies(table, fs_points_column(chart->points).text);
    chart->series = FS_NEW(arena, fs_series, table->row_count);
    chart->count = 0;
    bool whole = g.slots && chart->series;
    for (size_t row = 0; whole && row < table->row_count; row++) {
        fs_mark mark = fs_mark_of(chart, table, row);
        mark.x = chart->side_by_side ? (double)chart->count + 1 : mark.x;
        if (!isnan(mark.x))
            whole = add_to(&g, on_option ? line_of(&g, row) : fs_table_text_at(table, row, "label"),
                           mark);
    }
    for (size_t row = 0; whole && on_option && row < table->row_count; row++)
        if (!isfinite(fs_table_number_at(table, row, chart->x.column.text)))
            whole = add_without_x(&g, fs_mark_of(chart, table, row));
    return whole && stretch_levels(chart, arena);
}
