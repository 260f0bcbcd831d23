#include "cli/call.h"
#include "cli/output.h"
#include "cli/shipped.h"
#include "report/gnuplot.h"
#include "store/files.h"
#include "studies/claims.h"
#include "studies/study.h"

static const fs_listed_column columns[] = {
    {"study", "study", FS_AS_IS, NULL},
    {"verdict", "verdict", FS_AS_IS, NULL},
    {"measured", "measured", FS_AS_DECIBELS, NULL},
    {"95% interval", "measured_lo", FS_AS_DECIBELS, "measured_hi"},
    {"accepted", "accept_lo", FS_AS_FIGURE, "accept_hi"},
    {"unit", "unit", FS_AS_IS, NULL},
    {"published", "published", FS_AS_IS, NULL},
    {"claim", "claim", FS_AS_IS, NULL},
    {0},
};

/* The picture, its numbers, and the result that repeats it. */
static fadesim_status save_figure(fs_figure *figure, const char *folder, fadesim_error *error)
{
    static const char *const extensions[] = {"json", "csv", "png", "pdf"};
    fs_table *rows = &figure->job.table;
    FS_TRY(fs_job_report(&figure->job, error));
    for (size_t i = 0; i < FS_LENGTH(extensions) && rows->row_count > 0; i++) {
        const char *path =
            fs_arena_printf(&rows->arena, "%s/%s.%s", folder, figure->file, extensions[i]);
        FS_TRY(path ? fs_save(&figure->job, path, error) : fs_no_memory(error));
    }
    return FADESIM_OK;
}

static fadesim_status make_figure(fs_call *call, fs_figure *figure, fadesim_error *error)
{
    fadesim_error run_error = {""};
    FS_TRY(fs_job_open(&figure->job, &call->runner, error));
    const fadesim_status ran = fs_job_work(&figure->job, &call->runner, &run_error);
    FS_TRY(save_figure(figure, call->job.plan.options[FS_OPT_DIR].text, error));
    *error = run_error;
    return ran;
}

static fadesim_status reproduce(fs_call *call, fs_study *study, fadesim_error *error)
{
    for (size_t i = 0; i < study->claim_count; i++) {
        fs_runner_begin_task(&call->runner, i, study->claim_count, study->claims[i].text);
        FS_TRY(fs_judge_claim(&call->runner, study->name, &study->findings, &study->claims[i],
                              &call->job.table, error));
    }
    for (size_t i = 0; call->job.plan.options[FS_OPT_DIR].set && i < study->figure_count; i++)
        FS_TRY(make_figure(call, &study->figures[i], error));
    return FADESIM_OK;
}

static fadesim_status prepare(fs_call *call, fs_study *studies, fadesim_error *error)
{
    const fs_value *folder = &call->job.plan.options[FS_OPT_DIR];
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(fs_study_load(&studies[i], call->arguments.items[i],
                             &call->job.plan.config.overrides, error));
    if (folder->set) {
        FS_TRY(fs_blame(folder->source, fs_check_gnuplot(error), error));
        FS_TRY(fs_blame(folder->source, fs_make_folder(folder->text, error), error));
    }
    return fs_open_call(call, error);
}

fadesim_status fs_reproduce_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_REPRODUCE, error));
    FS_TRY(fs_check_outputs(call, error));
    FS_TRY(fs_default_to_shipped(call, FS_STUDY_FOLDER, error));
    fs_study *studies = FS_NEW(&call->job.plan.config.arena, fs_study, call->arguments.count);
    if (!studies)
        return fs_no_memory(error);
    fadesim_status status = prepare(call, studies, error);
    for (size_t i = 0; i < call->arguments.count && status == FADESIM_OK; i++)
        status = reproduce(call, &studies[i], error);
    for (size_t i = 0; i < call->arguments.count; i++)
        fs_study_free(&studies[i]);
    status =
        fs_deliver(call, status,
                   "A claim holds if this run's interval lies inside the accepted range, fails "
                   "if it lies outside, and is otherwise undecided.\n",
                   columns, error);
    if (status == FADESIM_OK && !call->job.plan.options[FS_OPT_DIR].set)
        fprintf(stderr, "fadesim: add --dir FOLDER for the figures\n");
    return status;
}
