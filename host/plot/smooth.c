#include "plot/smooth.h"

#include "chain/design.h"
#include "plot/frame.h"
#include "plot/grouping.h"
#include "run/rows.h"

#include <math.h>
#include <string.h>

enum { STEPS = 128, MOST_POINTS = 4096, MOST_LINKS = 512 };

typedef struct {
    double at[STEPS];
    size_t count;
} samples;

/* Even steps along the axis, where they fall into a wider gap between two closed forms. */
static samples samples_for(const fs_chart *chart, const fs_series *series, size_t steps)
{
    samples found = {0};
    size_t right = 1;
    for (size_t i = 0; i < steps; i++) {
        const double x = fs_value_at(&chart->x, ((double)i + 0.5) / (double)steps);
        while (right < series->count && series->marks[right].x <= x)
            right++;
        if (right >= series->count)
            break;
        const fs_mark *to = &series->marks[right];
        const fs_mark *from = to - 1;
        const double gap = fs_share_of(&chart->x, to->x) - fs_share_of(&chart->x, from->x);
        const bool leaves_zero = chart->x.logarithmic && from->x == chart->zero_at;
        if (from->x < x && gap * (double)steps > 1.5 && !leaves_zero &&
            !isnan(fs_formula_at(from)) &&
            (chart->swept == FS_OPTIONS || !isnan(fs_formula_at(to))))
            found.at[found.count++] = x;
    }
    return found;
}

static fadesim_status put_points(const fs_chart *chart, fs_curve curve, const samples *xs,
                                 fs_table *rows, fadesim_error *error)
{
    fs_point points[STEPS];
    const fs_option_id axis = fs_gives_points(chart->style.x) ? chart->style.x : chart->points;
    for (size_t i = 0; i < xs->count; i++)
        points[i] = fs_point_at(&curve.link, axis, xs->at[i]);
    curve.points = points;
    curve.point_count = xs->count;
    return fs_theory_rows(&(fs_plan){.curves = &curve, .curve_count = 1}, rows, error);
}

/* A value that makes no link leaves a gap. */
static fadesim_status put_links(const fs_chart *chart, fs_curve curve, double decibels,
                                const samples *xs, fs_table *rows, fadesim_error *error)
{
    fadesim_status status = FADESIM_OK;
    for (size_t i = 0; i < xs->count && status == FADESIM_OK; i++) {
        fs_arena arena = {0};
        curve.options[chart->swept].number = xs->at[i];
        if (fs_link_create(curve.options, &arena, &curve.link, NULL) == FADESIM_OK)
            status = put_points(chart, curve, &(samples){{decibels}, 1}, rows, error);
        fs_arena_free(&arena);
    }
    return status;
}

static const fs_curve *curve_named(const fs_plan *plan, const char *label)
{
    for (size_t i = 0; i < plan->curve_count; i++)
        if (strcmp(plan->curves[i].label, label) == 0)
            return &plan->curves[i];
    return NULL;
}

/* A CSV has only its columns to say what the link was. They count if they name no file, and give
 * the mark's closed form again. NULL otherwise. */
static const fs_curve *curve_of_row(const fs_chart *chart, const fs_table *table,
                                    const fs_mark *mark, fs_plan *plan)
{
    for (fs_option_id id = 0; id < FS_OPTIONS; id++) {
        const fs_cell cell =
            fs_table_cell(table, mark->row,
                          (id == chart->points ? fs_points_column(id) : fs_option_column(id)).text);
        const fs_decimal number = fs_decimal_of(fs_cell_number(cell));
        if (cell.kind == FS_CELL_EMPTY || (id >= FS_LINK_OPTIONS && id != chart->points))
            continue;
        if (fs_option_table[id].kind >= FS_KIND_TEXT ||
            (cell.kind == FS_CELL_TEXT && strpbrk(cell.text, ",:")) ||
            fs_config_set(&plan->config, fs_option_table[id].name,
                          cell.kind == FS_CELL_TEXT ? cell.text : number.text, NULL) != FADESIM_OK)
            return NULL;
    }
    fs_table again = {0};
    bool same = fs_plan_resolve(plan, FS_FOR_THEORY, NULL) == FADESIM_OK &&
                fs_theory_rows(plan, &again, NULL) == FADESIM_OK;
    if (same) {
        const fs_mark own = fs_mark_of(chart, &again, 0);
        same = fabs(fs_formula_at(&own) / fs_formula_at(mark) - 1) < 1e-6;
    }
    fs_table_free(&again);
    return same ? plan->curves : NULL;
}

static fadesim_status put_rows_between(const fs_chart *chart, const fs_series *series,
                                       const fs_table *table, const fs_plan *plan, fs_table *rows,
                                       fadesim_error *error)
{
    const bool on_option = chart->swept != FS_OPTIONS;
    const size_t allowed = (on_option ? MOST_LINKS : MOST_POINTS) / chart->count;
    const samples xs = samples_for(chart, series, allowed < STEPS ? allowed : STEPS);
    if (xs.count == 0 || series->is_level)
        return FADESIM_OK;
    const fs_mark *last = &series->marks[series->count - 1];
    while (isnan(fs_formula_at(last)))
        last--;
    fs_plan rebuilt = {0};
    const fs_curve *curve = curve_named(plan, fs_table_text_at(table, last->row, "label"));
    curve = curve ? curve : curve_of_row(chart, table, last, &rebuilt);
    const double decibels =
        fs_table_number_at(table, last->row, fs_points_column(chart->points).text);
    fadesim_status status = FADESIM_OK;
    if (curve)
        status = on_option ? put_links(chart, *curve, decibels, &xs, rows, error)
                           : put_points(chart, *curve, &xs, rows, error);
    fs_plan_free(&rebuilt);
    return status;
}

fadesim_status fs_smooth_theory(fs_chart *chart, const fs_table *table, const fs_plan *plan,
                                fs_arena *arena, fadesim_error *error)
{
    if (chart->swept != FS_OPTIONS && fs_option_table[chart->swept].kind <= FS_KIND_COUNT)
        return FADESIM_OK;
    for (fs_series *series = chart->series; series < chart->series + chart->count; series++) {
        fs_table rows = {0};
        fadesim_status status = put_rows_between(chart, series, table, plan, &rows, error);
        for (size_t row = 0; row < rows.row_count && status == FADESIM_OK; row++) {
            const fs_mark mark = fs_mark_of(chart, &rows, row);
            if (!isnan(mark.x) && !fs_add_mark(series, mark, arena))
                status = fs_no_memory(error);
        }
        fs_table_free(&rows);
        FS_TRY(status);
        fs_sort_marks(series);
    }
    return FADESIM_OK;
}
