#include "cli/call.h"
#include "cli/output.h"
#include "cli/rescue.h"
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

/* The result that repeats a figure, its numbers, and the pictures. */
static const char *const extensions[] = {"json", "csv", "png", "pdf"};

static fs_figure *figure_under_way;

static const char *figure_file(fs_call *call, const fs_figure *figure, const char *extension)
{
    return fs_arena_printf(&call->job.plan.config.arena, "%s/%s.%s",
                           call->job.plan.options[FS_OPT_DIR].text, figure->file, extension);
}

static fadesim_status reserve_figure(fs_call *call, fs_figure *figure, fadesim_error *error)
{
    FS_TRY(fs_config_adopt_files(&figure->job.plan.config, &call->job.plan.config, error));
    for (size_t i = 0; i < FS_LENGTH(extensions); i++) {
        const char *path = figure_file(call, figure, extensions[i]);
        FS_TRY(path ? fs_reserve_output(&figure->job, path, &call->job.locks, error)
                    : fs_no_memory(error));
    }
    return FADESIM_OK;
}

static fadesim_status save_figure(fs_call *call, fs_figure *figure, fadesim_error *error)
{
    FS_TRY(fs_job_report(&figure->job, error));
    for (size_t i = 0; i < FS_LENGTH(extensions) && figure->job.table.row_count > 0; i++) {
        const char *path = figure_file(call, figure, extensions[i]);
        FS_TRY(path ? fs_save(&figure->job, path, error) : fs_no_memory(error));
        fs_name_written(call, path);
    }
    return FADESIM_OK;
}

static fadesim_status make_figure(fs_call *call, fs_figure *figure, fadesim_error *error)
{
    FS_TRY(fs_job_open(&figure->job, &call->runner, error));
    figure_under_way = figure;
    FS_TRY(fs_job_work(&figure->job, &call->runner, error));
    figure_under_way = NULL;
    return save_figure(call, figure, error);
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

static fadesim_status load_study(fs_call *call, fs_study *study, const char *path,
                                 fadesim_error *error)
{
    fs_config *config = &call->job.plan.config;
    FS_TRY(fs_study_load(study, path, &config->overrides, error));
    for (size_t i = 0; i < study->claim_count; i++)
        FS_TRY(fs_config_adopt_files(config, &study->claims[i].plan.config, error));
    for (size_t i = 0; i < study->figure_count; i++)
        FS_TRY(fs_config_adopt_files(config, &study->figures[i].job.plan.config, error));
    return FADESIM_OK;
}

static fadesim_status reserve_figures(fs_call *call, fs_study *studies, fadesim_error *error)
{
    FS_TRY(fs_check_gnuplot(error));
    FS_TRY(fs_make_folder(call->job.plan.options[FS_OPT_DIR].text, error));
    for (const fs_study *study = studies; study < studies + call->arguments.count; study++)
        for (size_t i = 0; i < study->figure_count; i++)
            FS_TRY(reserve_figure(call, &study->figures[i], error));
    return FADESIM_OK;
}

static fadesim_status prepare(fs_call *call, fs_study *studies, fadesim_error *error)
{
    const fs_value *folder = &call->job.plan.options[FS_OPT_DIR];
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(load_study(call, &studies[i], call->arguments.items[i], error));
    FS_TRY(fs_check_outputs(call, error));
    if (folder->set)
        FS_TRY(fs_blame(folder->source, reserve_figures(call, studies, error), error));
    return fs_open_call(call, error);
}

/* The claims, and what has been counted of an unfinished figure. */
static fadesim_status deliver(fs_call *call, fadesim_status status, fadesim_error *error)
{
    fadesim_error figure_error;
    if (figure_under_way && save_figure(call, figure_under_way, &figure_error) != FADESIM_OK)
        fprintf(stderr, "fadesim: %s\n", figure_error.message);
    return fs_deliver(call, status,
                      "A claim holds if this run's interval lies inside the accepted range, fails "
                      "if it lies outside, and is otherwise undecided.\n",
                      columns, error);
}

fadesim_status fs_reproduce_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_REPRODUCE, error));
    FS_TRY(fs_default_to_shipped(call, FS_STUDY_FOLDER, error));
    fs_study *studies = FS_NEW(&call->job.plan.config.arena, fs_study, call->arguments.count);
    if (!studies)
        return fs_no_memory(error);
    fadesim_status status = prepare(call, studies, error);
    if (status == FADESIM_OK)
        fs_arm_rescue(call, deliver);
    for (size_t i = 0; i < call->arguments.count && status == FADESIM_OK; i++)
        status = reproduce(call, &studies[i], error);
    status = deliver(call, status, error);
    for (size_t i = 0; i < call->arguments.count; i++)
        fs_study_free(&studies[i]);
    if (status == FADESIM_OK && !call->job.plan.options[FS_OPT_DIR].set)
        fprintf(stderr, "fadesim: add --dir FOLDER for the figures\n");
    return status;
}
