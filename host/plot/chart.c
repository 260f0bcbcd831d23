#include "plot/chart.h"

#include "plot/axes.h"
#include "plot/frame.h"
#include "plot/grouping.h"
#include "plot/legend.h"
#include "plot/smooth.h"

#include <math.h>
#include <string.h>

static bool is_set_somewhere(const fs_plan *plan, fs_option_id id)
{
    for (size_t i = 0; i < plan->curve_count; i++)
        if (plan->curves[i].link.options[id].set)
            return true;
    return plan->curve_count == 0 || plan->options[FS_OPT_FROM].set;
}

fadesim_status fs_check_chart(const fs_plan *plan, fs_purpose purpose, fadesim_error *error)
{
    fs_chart chart = {.points = FS_OPT_SNR, .of_solutions = purpose == FS_FOR_SOLVE};
    FS_TRY(fs_style_of(plan->options, &chart.style, error));
    const fs_option_id x = chart.style.x;
    if (x < FS_LINK_OPTIONS && !plan->options[FS_OPT_X].source->file && !is_set_somewhere(plan, x))
        return fs_refuse_value(plan->options, FS_OPT_X, error, "no curve has a value of --%s",
                               fs_option_table[x].name);
    if (chart.of_solutions && strcmp(plan->options[FS_OPT_Y].text, "gap") == 0 &&
        !plan->options[FS_OPT_BASELINE].set)
        return fs_refuse_value(plan->options, FS_OPT_Y, error, "needs a --baseline");
    const fs_link *first = plan->curve_count > 0 ? &plan->curves->link : NULL;
    const bool rows_tell =
        first && (fs_is_quantity(first) ||
                  (first->code.scores_capacity && plan->options[FS_OPT_Y].choice == 0));
    const bool y_is_known = purpose != FS_FOR_PLOT && !rows_tell;
    return y_is_known ? fs_choose_y(&chart, &(fs_table){0}, error) : FADESIM_OK;
}

/* A CSV does not say how its points were given, but one Eb/N0 under several SNRs tells. */
static fs_option_id points_of(const fs_table *table, const fs_plan *plan)
{
    if (plan->curve_count > 0)
        return plan->curves[0].axis;
    if (fs_table_has_values(table, "target"))
        return fs_table_has_values(table, "ior_ioc_db") ? FS_OPT_IOR_IOC : FS_OPT_SNR;
    return fs_column_varies(table, "snr_db") && !fs_column_varies(table, "ebn0_db") &&
                   fs_table_has_values(table, "ebn0_db")
               ? FS_OPT_EBN0
               : FS_OPT_SNR;
}

/* Labels hold '=' too, so the longest one that fits is meant. */
static fadesim_status rename_series(fs_chart *chart, const fs_setting *wish, fadesim_error *error)
{
    fs_series *meant = NULL;
    fs_text labels = {0};
    for (fs_series *series = chart->series; series < chart->series + chart->count; series++) {
        const size_t length = strlen(series->label);
        if (strncmp(wish->value, series->label, length) == 0 && wish->value[length] == '=' &&
            (!meant || length > strlen(meant->label)))
            meant = series;
        fs_text_printf(&labels, "%s'%s'", labels.length > 0 ? ", " : "", series->label);
    }
    if (meant)
        meant->label = wish->value + strlen(meant->label) + 1;
    else
        fs_explain(error, "must be OLD=NEW, where OLD is one of %s", fs_text_string(&labels));
    fs_text_free(&labels);
    return fs_blame(wish, meant ? FADESIM_OK : FADESIM_ERROR_INPUT, error);
}

static fadesim_status name_series(fs_chart *chart, const fs_plan *plan, fs_arena *arena,
                                  fadesim_error *error)
{
    for (const fs_setting *wish = plan->config.overrides.first; wish; wish = wish->next)
        if (fs_find_option(wish->name) == FS_OPT_RENAME)
            FS_TRY(rename_series(chart, wish, error));
    for (fs_series *series = chart->series; series < chart->series + chart->count; series++)
        if (chart->of_solutions && !fs_has_counts(series->has) &&
            !(series->label = fs_arena_printf(arena, "%s (not reached)", series->label)))
            return fs_no_memory(error);
    return FADESIM_OK;
}

static fadesim_status check_one_kind(const fs_table *table, fadesim_error *error)
{
    for (size_t row = 0; row < table->row_count; row++)
        if (isnan(fs_table_number_at(table, row, "target")))
            return fs_refuse(error, "the results of solve cannot share a plot with error rates");
    return FADESIM_OK;
}

fadesim_status fs_make_chart(const fs_table *table, const fs_plan *plan, const char *name,
                             fs_arena *arena, fs_chart *chart, fadesim_error *error)
{
    *chart = (fs_chart){.points = points_of(table, plan),
                        .of_solutions = fs_table_has_values(table, "target")};
    if (chart->of_solutions)
        FS_TRY(check_one_kind(table, error));
    FS_TRY(fs_style_of(plan->options, &chart->style, error));
    FS_TRY(fs_choose_y(chart, table, error));
    if (!fs_choose_x(chart, table, arena))
        return fs_no_memory(error);
    fs_finish_series(chart);
    if (table->row_count > 0 && !fs_has_counts(chart->has) && !chart->has.exact &&
        !chart->has.bound)
        return fs_refuse(error, "%.200s would be empty: the results have no values of %s%s%s", name,
                         chart->y.column.text, chart->side_by_side ? "" : " against ",
                         chart->side_by_side ? "" : chart->x.column.text);
    FS_TRY(name_series(chart, plan, arena, error));
    FS_TRY(fs_frame_x(chart, error));
    FS_TRY(fs_smooth_theory(chart, table, plan, arena, error));
    fs_frame_y(chart);
    if (!fs_dress_series(chart, arena))
        return fs_no_memory(error);
    fs_place_legend(chart);
    return FADESIM_OK;
}
