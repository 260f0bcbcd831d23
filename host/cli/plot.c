#include "cli/output.h"
#include "config/names.h"
#include "run/row_notes.h"
#include "run/rows.h"
#include "store/csv.h"
#include "store/result.h"

#include <string.h>

/* A JSON result also says how it was to be drawn; the first one's style counts, below the
 * command line's. */
static fadesim_status adopt_style(fs_call *call, const fs_plan *saved, fadesim_error *error)
{
    fs_config *config = &call->job.plan.config;
    const char *axis = fs_option_table[saved->curves[0].axis].name;
    const fs_setting defaults[] = {
        {.name = "x", .value = saved->options[FS_OPT_X].set ? saved->options[FS_OPT_X].text : axis},
        {.name = "y", .value = saved->options[FS_OPT_Y].text},
        {.name = "title",
         .value = call->arguments.count == 1 ? saved->options[FS_OPT_TITLE].text : NULL},
    };
    for (size_t i = 0; i < FS_LENGTH(defaults); i++)
        if (defaults[i].value)
            FS_TRY(fs_config_add(config, &config->common, defaults[i], error));
    return FADESIM_OK;
}

static fadesim_status read_json(fs_call *call, const char *path, fs_table *rows,
                                fadesim_error *error)
{
    fs_plan saved = {0};
    bool simulated = false;
    fadesim_status status = fs_load_result(&saved, path, &simulated, error);
    if (status == FADESIM_OK)
        status = (simulated ? fs_run_rows : fs_theory_rows)(&saved, rows, error);
    if (status == FADESIM_OK && !call->job.plan.config.common.first)
        status = adopt_style(call, &saved, error);
    if (status == FADESIM_OK)
        fs_note_outdated_curves(&saved, &call->job.notes);
    fs_plan_free(&saved);
    return status;
}

/* A label that an earlier file has too gets this file's name, or the two would join up. */
static void append_rows(fs_table *all, const fs_table *rows, const char *path)
{
    const size_t earlier = all->row_count;
    const char *last_label = NULL;
    const char *shown = NULL;
    for (size_t row = 0; row < rows->row_count; row++) {
        const char *label = fs_table_text_at(rows, row, "label");
        if (!last_label || strcmp(label, last_label) != 0) {
            size_t twin = 0;
            while (twin < earlier && strcmp(fs_table_text_at(all, twin, "label"), label) != 0)
                twin++;
            shown = twin < earlier ? fs_arena_printf(&all->arena, "%s (%s)", label, path) : label;
            last_label = label;
        }
        fs_table_add_row(all);
        for (size_t c = 0; c < rows->column_count; c++)
            fs_table_put(all, rows->columns[c], fs_table_at(rows, row, c));
        fs_table_text(all, "label", shown);
    }
}

static fadesim_status add_result(fs_call *call, const char *path, fadesim_error *error)
{
    fs_table rows = {0};
    const fadesim_status status = fs_same_name(fs_extension(path), "json")
                                      ? read_json(call, path, &rows, error)
                                      : fs_read_result_csv(path, &rows, error);
    if (status == FADESIM_OK)
        append_rows(&call->job.table, &rows, path);
    fs_table_free(&rows);
    FS_TRY(status);
    return fs_table_check(&call->job.table, error);
}

fadesim_status fs_plot_command(fs_call *call, fadesim_error *error)
{
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(add_result(call, call->arguments.items[i], error));
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_PLOT, error));
    if (call->arguments.count == 0 || call->job.plan.outputs.count == 0)
        return fs_refuse(error, "plot needs a result and --out, as in 'fadesim plot ber.json --out "
                                "ber.pdf'");
    FS_TRY(fs_check_outputs(call, error));
    return fs_deliver_text(call, FADESIM_OK, &(fs_text){0}, error);
}
