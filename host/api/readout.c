/* The calls that simulate nothing: describe, and what is read off a result. */
#include "api/config.h"
#include "api/guest.h"
#include "api/result.h"
#include "plot/chart.h"
#include "plot/chart_json.h"
#include "readout/crossings.h"
#include "readout/description.h"
#include "readout/reopen.h"

static fadesim_status describe(const fadesim_config *config, fs_job *job, fs_text *text,
                               fadesim_error *error)
{
    if (!config)
        return fs_refuse_null(error);
    FS_TRY(fs_plan_of_config(config, FS_FOR_DESCRIBE, &job->plan, error));
    fs_describe_plan(&job->plan, text, &job->table);
    return text->failed ? fs_no_memory(error) : fs_table_check(&job->table, error);
}

fadesim_status fadesim_describe(const fadesim_config *config, fadesim_result **result, char **text,
                                fadesim_error *error)
{
    if (text)
        *text = NULL;
    FS_TRY(fs_result_create(&(fs_job_kind){.command = "describe"}, result, error));
    fs_text words = {0};
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status =
        fs_result_finish(result, describe(config, &(*result)->job, &words, error), error);
    if (text && status == FADESIM_OK)
        *text = words.data;
    else
        fs_text_free(&words);
    return fs_leave_c_locale(callers, status);
}

fadesim_status fadesim_result_curve(const fadesim_result *result, const char *label,
                                    fadesim_result **curve, fadesim_error *error)
{
    FS_TRY(fs_result_create(&fs_run_job, curve, error));
    const locale_t callers = fs_enter_c_locale();
    fadesim_status status =
        result && label ? fs_result_refresh(result, error) : fs_refuse_null(error);
    if (status == FADESIM_OK)
        status = fs_job_of_curve(&(*curve)->job, &result->job, label, error);
    return fs_leave_c_locale(callers, fs_result_finish(curve, status, error));
}

static fadesim_status solve(const fadesim_result *run, const fadesim_config *config, fs_job *job,
                            fadesim_error *error)
{
    if (!config)
        return fs_refuse_null(error);
    FS_TRY(fs_check_counts(run, "solved", error));
    FS_TRY(fs_plan_of_config(config, FS_FOR_SOLVE, &job->plan, error));
    return fs_solve_counts(job, &run->job.plan, error);
}

fadesim_status fadesim_result_solve(const fadesim_result *run, const fadesim_config *config,
                                    fadesim_result **solved, fadesim_error *error)
{
    FS_TRY(fs_result_create(&fs_solve_job, solved, error));
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status = solve(run, config, &(*solved)->job, error);
    return fs_leave_c_locale(callers, fs_result_finish(solved, status, error));
}

/* The config's options come before the result's own. */
static fadesim_status chart_of(const fadesim_result *result, const fadesim_config *config,
                               fs_plan *wishes, char **json, fadesim_error *error)
{
    FS_TRY(fs_result_refresh(result, error));
    FS_TRY(fs_plan_of_config(config, FS_FOR_PLOT, wishes, error));
    for (fs_option_id id = FS_CURVE_OPTIONS; id < FS_OPTIONS; id++)
        if (!wishes->options[id].source)
            wishes->options[id] = result->job.plan.options[id];
    wishes->curves = result->job.plan.curves;
    wishes->curve_count = result->job.plan.curve_count;
    fs_chart chart;
    FS_TRY(fs_make_chart(&result->job.table, wishes, "the plot", &wishes->config.arena, &chart,
                         error));
    *json = fs_chart_as_json(&chart);
    return *json ? FADESIM_OK : fs_no_memory(error);
}

fadesim_status fadesim_result_chart(const fadesim_result *result, const fadesim_config *config,
                                    char **json, fadesim_error *error)
{
    if (json)
        *json = NULL;
    if (!result || !config || !json)
        return fs_refuse_null(error);
    fs_plan wishes = {0};
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status = chart_of(result, config, &wishes, json, error);
    fs_plan_free(&wishes);
    return fs_leave_c_locale(callers, status);
}
