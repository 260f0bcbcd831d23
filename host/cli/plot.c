#include "cli/output.h"
#include "plot/grouping.h"
#include "readout/reopen.h"
#include "run/row_notes.h"

#include <string.h>

/* A JSON result also says how it was to be drawn; the first one's style counts, below the
 * command line's. */
static fadesim_status adopt_style(fs_call *call, const fs_plan *saved, fadesim_error *error)
{
    fs_config *config = &call->job.plan.config;
    for (const fs_setting *setting = saved->config.common.first; setting; setting = setting->next) {
        const fs_option_id id = fs_find_option(setting->name);
        const bool is_limit = id >= FS_OPT_XMIN && id <= FS_OPT_YMAX;
        if (!is_limit && (id != FS_OPT_TITLE || call->arguments.count == 1))
            FS_TRY(fs_config_add(config, &config->common, *setting, error));
    }
    return FADESIM_OK;
}

/* A label that an earlier file has too gets this file's name, or the two would join up. */
static const char *distinct_label(fs_table *all, size_t earlier, const char *label,
                                  const char *path)
{
    for (size_t row = 0; row < earlier; row++)
        if (strcmp(fs_table_text_at(all, row, "label"), label) == 0)
            return fs_arena_printf(&all->arena, "%s (%s)", label, path);
    return label;
}

static fadesim_status append_rows(fs_table *all, fs_job *saved, const char *path,
                                  fadesim_error *error)
{
    const size_t earlier = all->row_count;
    fs_curve *curve = saved->plan.curves;
    const char *own = NULL;
    const char *shown = NULL;
    for (size_t row = 0; row < saved->table.row_count; row++) {
        const char *label = fs_table_text_at(&saved->table, row, "label");
        if (!own || strcmp(label, own) != 0) {
            own = label;
            shown = distinct_label(all, earlier, own, path);
            if (!shown)
                return fs_no_memory(error);
            while (curve && curve + 1 < saved->plan.curves + saved->plan.curve_count &&
                   strcmp(curve->label, own) != 0)
                curve++;
            if (curve)
                curve->label = shown;
        }
        fs_table_copy_row(all, &saved->table, row);
        fs_table_text(all, "label", shown);
        fs_table_text(all, FS_OWN_LABEL, shown == own ? NULL : own);
    }
    return fs_table_check(all, error);
}

static fadesim_status add_result(fs_call *call, fs_job *saved, const char *path,
                                 fadesim_error *error)
{
    FS_TRY(fs_job_load(saved, path, error));
    if (saved->kind.make_rows)
        FS_TRY(saved->kind.make_rows(&saved->plan, &saved->table, error));
    if (saved->table.row_count > 0 && !fs_table_has_values(&saved->table, "snr_db") &&
        !fs_table_has_values(&saved->table, "target"))
        return fs_refuse(error, "%s holds no curves: it has no snr_db", path);
    if (!call->job.plan.config.common.first)
        FS_TRY(adopt_style(call, &saved->plan, error));
    fs_note_outdated_curves(&saved->plan, &call->job.notes);
    return append_rows(&call->job.table, saved, path, error);
}

/* The call's plan borrows the curves, for their closed forms between the points. */
static fadesim_status lend_curves(fs_plan *plan, const fs_job *saved, size_t files,
                                  fadesim_error *error)
{
    size_t count = 0;
    for (size_t i = 0; i < files; i++)
        count += saved[i].plan.curve_count;
    plan->curves = FS_NEW(&plan->config.arena, fs_curve, count);
    if (!plan->curves)
        return fs_no_memory(error);
    for (size_t i = 0; i < files; i++)
        for (size_t c = 0; c < saved[i].plan.curve_count; c++)
            plan->curves[plan->curve_count++] = saved[i].plan.curves[c];
    return FADESIM_OK;
}

static fadesim_status draw(fs_call *call, fs_job *saved, fadesim_error *error)
{
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(add_result(call, &saved[i], call->arguments.items[i], error));
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_PLOT, error));
    if (call->arguments.count == 0 || call->job.plan.outputs.count == 0)
        return fs_refuse(error, "plot needs a result and --out, as in 'fadesim plot ber.json --out "
                                "ber.pdf'");
    FS_TRY(fs_check_outputs(call, error));
    FS_TRY(lend_curves(&call->job.plan, saved, call->arguments.count, error));
    return fs_deliver_text(call, FADESIM_OK, &(fs_text){0}, error);
}

fadesim_status fs_plot_command(fs_call *call, fadesim_error *error)
{
    fs_job *saved = FS_NEW(&call->job.plan.config.arena, fs_job, call->arguments.count);
    if (!saved)
        return fs_no_memory(error);
    const fadesim_status status = draw(call, saved, error);
    for (size_t i = 0; i < call->arguments.count; i++)
        fs_job_free(&saved[i]);
    return status;
}
