#include "api/work.h"
#include "api/config.h"
#include "api/context.h"
#include "api/guest.h"
#include "api/result.h"
#include "run/outputs.h"
#include "store/files.h"

typedef struct {
    fs_api_request request;
    fadesim_result *result;
    locale_t callers_locale;
    sigset_t callers_mask;
} call;

/* The caller's code runs in the caller's locale, and this is when deferred signals arrive. */
static bool observe(const fs_progress *progress, void *user)
{
    call *work = user;
    const fadesim_position position = {progress->task, progress->tasks, progress->name,
                                       progress->seconds_left};
    work->result->position = &position;
    work->result->stale = true;
    fs_leave_c_locale(work->callers_locale, FADESIM_OK);
    fs_resume_interrupts(&work->callers_mask);
    const bool cancelled =
        work->request.progress && work->request.progress(work->result, work->request.user) != 0;
    work->callers_mask = fs_defer_interrupts();
    work->callers_locale = fs_enter_c_locale();
    work->result->position = NULL;
    return cancelled;
}

static fadesim_status simulate(call *work, fadesim_context *context, const fadesim_config *config,
                               fadesim_error *error)
{
    if (!context || !config)
        return fs_refuse_null(error);
    fs_runner *runner = &context->runner;
    fs_plan *plan = &work->result->job.plan;
    if (runner->observer)
        return fs_refuse(error, "the context is at work already; make one for each thread");
    FS_TRY(fs_plan_of_config(config, work->request.kind->purpose, plan, error));
    runner->observer = observe;
    runner->user = work;
    work->callers_mask = fs_defer_interrupts();
    const fadesim_status status =
        work->request.work(&work->result->job, runner, work->request.buffers, error);
    fs_resume_interrupts(&work->callers_mask);
    runner->observer = NULL;
    runner->user = NULL;
    return status;
}

fadesim_status fs_perform(fs_api_request request, fadesim_context *context,
                          const fadesim_config *config, fadesim_result **result,
                          fadesim_error *error)
{
    FS_TRY(fs_result_create(request.kind, result, error));
    call work = {request, *result, .callers_locale = fs_enter_c_locale()};
    const fadesim_status status = simulate(&work, context, config, error);
    return fs_leave_c_locale(work.callers_locale, fs_result_finish(result, status, error));
}

static fadesim_status open_and_work(fs_job *job, fs_runner *runner, void *buffers,
                                    fadesim_error *error)
{
    (void)buffers;
    FS_TRY(fs_job_open(job, runner, error));
    return fs_job_work(job, runner, error);
}

fadesim_status fadesim_run(fadesim_context *context, const fadesim_config *config,
                           fadesim_progress *progress, void *user, fadesim_result **result,
                           fadesim_error *error)
{
    return fs_perform((fs_api_request){&fs_run_job, progress, user, .work = open_and_work}, context,
                      config, result, error);
}

static fadesim_status resume_and_work(fs_job *job, fs_runner *runner, void *name,
                                      fadesim_error *error)
{
    const char *path = *(const char **)name;
    fs_value *file = FS_NEW(&job->plan.config.arena, fs_value, 1);
    if (!file || !(file->text = fs_arena_printf(&job->plan.config.arena, "%s", path)))
        return fs_no_memory(error);
    job->plan.outputs = (fs_values){file, 1};
    job->plan.options[FS_OPT_RESUME].choice = FS_YES;
    if (fs_choose_checkpoint(&job->plan, &job->checkpoint, NULL) != FADESIM_OK)
        return fs_refuse(error, "%.300s: only a .json file can be resumed", path);
    FS_TRY(fs_reserve_file(job, path, &job->locks, error));
    FS_TRY(fs_check_writable(path, error));
    FS_TRY(fs_job_open(job, runner, error));
    const fadesim_status status = fs_job_work(job, runner, error);
    FS_TRY(fs_job_report(job, error));
    if (job->table.row_count > 0)
        FS_TRY(fs_job_save(job, path, error));
    fs_unlock_files(&job->locks);
    return status;
}

fadesim_status fadesim_resume(fadesim_context *context, const fadesim_config *config,
                              const char *path, fadesim_progress *progress, void *user,
                              fadesim_result **result, fadesim_error *error)
{
    return fs_perform((fs_api_request){&fs_run_job, progress, user, resume_and_work, &path},
                      context, path ? config : NULL, result, error);
}

fadesim_status fadesim_solve(fadesim_context *context, const fadesim_config *config,
                             fadesim_progress *progress, void *user, fadesim_result **result,
                             fadesim_error *error)
{
    return fs_perform((fs_api_request){&fs_solve_job, progress, user, .work = open_and_work},
                      context, config, result, error);
}

fadesim_status fadesim_theory(const fadesim_config *config, fadesim_result **result,
                              fadesim_error *error)
{
    FS_TRY(fs_result_create(&fs_theory_job, result, error));
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status =
        config ? fs_plan_of_config(config, FS_FOR_THEORY, &(*result)->job.plan, error)
               : fs_refuse_null(error);
    return fs_leave_c_locale(callers, fs_result_finish(result, status, error));
}
