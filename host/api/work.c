/* run, solve, theory and trace. */
#include "api/config.h"
#include "api/context.h"
#include "api/guest.h"
#include "api/result.h"
#include "run/outputs.h"
#include "run/trace.h"
#include "store/files.h"

#include <string.h>

/* What the caller handed to one call. */
typedef struct {
    const fs_job_kind *kind;
    fadesim_progress *progress;
    void *user;
    const fadesim_signals *signals; /* of a trace, */
    size_t echoes;                  /* and the last axis of its gains */
    const char *path;               /* to resume from */

    fadesim_result *result;
    locale_t callers_locale;
    sigset_t callers_mask;
} request;

/* The caller's code runs in the caller's locale, and this is when deferred signals arrive. */
static bool observe(const fs_progress *progress, void *user)
{
    request *work = user;
    const fadesim_position position = {progress->task, progress->tasks, progress->name,
                                       progress->seconds_left};
    work->result->position = &position;
    work->result->stale = true;
    fs_leave_c_locale(work->callers_locale, FADESIM_OK);
    fs_resume_interrupts(&work->callers_mask);
    const bool cancelled = work->progress && work->progress(work->result, work->user) != 0;
    work->callers_mask = fs_defer_interrupts();
    work->callers_locale = fs_enter_c_locale();
    work->result->position = NULL;
    return cancelled;
}

static fadesim_status measure_trace(const fs_plan *plan, fadesim_signals *sizes, size_t *echoes,
                                    fadesim_error *error)
{
    FS_TRY(fs_check_traceable(plan, error));
    const fs_link *link = &plan->curves[0].link;
    *sizes = (fadesim_signals){.frames = plan->curves[0].rule.frames,
                               .frame_bits = link->frame_bits,
                               .uses = link->uses,
                               .tx_antennas = link->tx,
                               .rx_antennas = link->rx};
    *echoes = link->amplitudes ? link->echoes : 0;
    return FADESIM_OK;
}

/* `ends` says how far each part's buffer is filled. */
static void append(void *ends, fs_trace_part part, const void *values, size_t bytes)
{
    void **end = (void **)ends + part;
    if (*end)
        *end = (char *)memcpy(*end, values, bytes) + bytes;
}

static fadesim_status check_buffers(const fs_plan *plan, const fadesim_signals *given,
                                    size_t given_echoes, fadesim_error *error)
{
    fadesim_signals needed;
    size_t echoes = 0;
    FS_TRY(measure_trace(plan, &needed, &echoes, error));
    if (given->channel && given_echoes != echoes)
        return fs_refuse(error, "this link's gains have %zu echoes; see fadesim_trace_with_echoes",
                         echoes);
    if (given->frames != needed.frames || given->frame_bits != needed.frame_bits ||
        given->uses != needed.uses || given->tx_antennas != needed.tx_antennas ||
        given->rx_antennas != needed.rx_antennas)
        return fs_refuse(error, "the buffers' sizes are not this link's; see fadesim_trace_sizes");
    return FADESIM_OK;
}

static fadesim_status open_and_work(request *work, fs_runner *runner, fadesim_error *error)
{
    fs_job *job = &work->result->job;
    const fadesim_signals given = work->signals ? *work->signals : (fadesim_signals){0};
    void *ends[FS_TRACE_PARTS] = {
        [FS_TRACE_BITS] = given.bits, [FS_TRACE_DECIDED] = given.decided,
        [FS_TRACE_TX] = given.tx,     [FS_TRACE_CHANNEL] = given.channel,
        [FS_TRACE_RX] = given.rx,
    };
    const fs_trace_sink sink = {append, ends};
    FS_TRY(fs_job_open(job, runner, error));
    job->sink = &sink;
    const fadesim_status status = fs_job_work(job, runner, error);
    job->sink = NULL;
    return status;
}

static fadesim_status resume_and_work(request *work, fs_runner *runner, fadesim_error *error)
{
    fs_job *job = &work->result->job;
    fs_value *file = FS_NEW(&job->plan.config.arena, fs_value, 1);
    if (!file || !(file->text = fs_arena_printf(&job->plan.config.arena, "%s", work->path)))
        return fs_no_memory(error);
    job->plan.outputs = (fs_values){file, 1};
    job->plan.options[FS_OPT_RESUME].choice = FS_YES;
    if (fs_choose_checkpoint(&job->plan, &job->checkpoint, NULL) != FADESIM_OK)
        return fs_refuse(error, "%.300s: only a .json file can be resumed", work->path);
    FS_TRY(fs_reserve_file(job, work->path, &job->locks, error));
    FS_TRY(fs_check_writable(work->path, error));
    FS_TRY(fs_job_open(job, runner, error));
    const fadesim_status status = fs_job_work(job, runner, error);
    FS_TRY(fs_job_report(job, error));
    if (job->table.row_count > 0)
        FS_TRY(fs_job_save(job, work->path, error));
    fs_unlock_files(&job->locks);
    return status;
}

static fadesim_status simulate(request *work, fadesim_context *context,
                               const fadesim_config *config, fadesim_error *error)
{
    if (!context || !config || (work->kind == &fs_trace_job && !work->signals))
        return fs_refuse_null(error);
    fs_runner *runner = &context->runner;
    fs_plan *plan = &work->result->job.plan;
    if (runner->observer)
        return fs_refuse(error, "the context is at work already; make one for each thread");
    FS_TRY(fs_plan_of_config(config, work->kind->purpose, plan, error));
    if (work->signals)
        FS_TRY(check_buffers(plan, work->signals, work->echoes, error));
    runner->observer = observe;
    runner->user = work;
    work->callers_mask = fs_defer_interrupts();
    const fadesim_status status =
        (work->path ? resume_and_work : open_and_work)(work, runner, error);
    fs_resume_interrupts(&work->callers_mask);
    runner->observer = NULL;
    runner->user = NULL;
    return status;
}

static fadesim_status perform(request work, fadesim_context *context, const fadesim_config *config,
                              fadesim_result **result, fadesim_error *error)
{
    FS_TRY(fs_result_create(work.kind, result, error));
    work.result = *result;
    work.callers_locale = fs_enter_c_locale();
    const fadesim_status status = simulate(&work, context, config, error);
    return fs_leave_c_locale(work.callers_locale, fs_result_finish(result, status, error));
}

fadesim_status fadesim_run(fadesim_context *context, const fadesim_config *config,
                           fadesim_progress *progress, void *user, fadesim_result **result,
                           fadesim_error *error)
{
    return perform((request){&fs_run_job, progress, .user = user}, context, config, result, error);
}

fadesim_status fadesim_resume(fadesim_context *context, const fadesim_config *config,
                              const char *path, fadesim_progress *progress, void *user,
                              fadesim_result **result, fadesim_error *error)
{
    return perform((request){&fs_run_job, progress, user, .path = path}, context,
                   path ? config : NULL, result, error);
}

fadesim_status fadesim_solve(fadesim_context *context, const fadesim_config *config,
                             fadesim_progress *progress, void *user, fadesim_result **result,
                             fadesim_error *error)
{
    return perform((request){&fs_solve_job, progress, .user = user}, context, config, result,
                   error);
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

static fadesim_status measure_config(const fadesim_config *config, fadesim_signals *signals,
                                     size_t *echoes, fadesim_error *error)
{
    if (!config || !signals || !echoes)
        return fs_refuse_null(error);
    fs_plan plan = {0};
    const locale_t callers = fs_enter_c_locale();
    fadesim_status status = fs_plan_of_config(config, FS_FOR_TRACE, &plan, error);
    if (status == FADESIM_OK)
        status = measure_trace(&plan, signals, echoes, error);
    fs_plan_free(&plan);
    return fs_leave_c_locale(callers, status);
}

fadesim_status fadesim_trace_sizes(const fadesim_config *config, fadesim_signals *signals,
                                   fadesim_error *error)
{
    return measure_config(config, signals, &(size_t){0}, error);
}

fadesim_status fadesim_trace_echoes(const fadesim_config *config, size_t *echoes,
                                    fadesim_error *error)
{
    return measure_config(config, &(fadesim_signals){0}, echoes, error);
}

fadesim_status fadesim_trace_with_echoes(fadesim_context *context, const fadesim_config *config,
                                         const fadesim_signals *signals, size_t echoes,
                                         fadesim_progress *progress, void *user,
                                         fadesim_result **result, fadesim_error *error)
{
    return perform((request){&fs_trace_job, progress, user, signals, .echoes = echoes}, context,
                   config, result, error);
}

fadesim_status fadesim_trace(fadesim_context *context, const fadesim_config *config,
                             const fadesim_signals *signals, fadesim_progress *progress, void *user,
                             fadesim_result **result, fadesim_error *error)
{
    return fadesim_trace_with_echoes(context, config, signals, 0, progress, user, result, error);
}
