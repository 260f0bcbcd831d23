/* A trace into the caller's buffers. */
#include "api/config.h"
#include "api/guest.h"
#include "api/work.h"
#include "trace/job.h"

#include <string.h>

typedef struct {
    const fadesim_signals *signals;
    const fadesim_more_signals *more;
} trace_buffers;

static fadesim_status measure_trace(const fs_plan *plan, fadesim_signals *sizes,
                                    fadesim_more_signals *more, fadesim_error *error)
{
    FS_TRY(fs_check_traceable(plan, error));
    const fs_link *link = &plan->curves[0].link;
    *sizes = (fadesim_signals){.frames = plan->curves[0].rule.frames * fs_burst_frames(link),
                               .frame_bits = link->frame_bits,
                               .uses = link->uses,
                               .tx_antennas = link->tx,
                               .rx_antennas = link->rx};
    *more = (fadesim_more_signals){.echoes = link->amplitudes ? link->echoes : 0,
                                   .has_estimate = !link->channel.known};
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
                                    const fadesim_more_signals *more, fadesim_error *error)
{
    if (!given || !more)
        return fs_refuse_null(error);
    fadesim_signals needed;
    fadesim_more_signals more_needed;
    FS_TRY(measure_trace(plan, &needed, &more_needed, error));
    if (given->channel && more->echoes != more_needed.echoes)
        return fs_refuse(error, "this link's gains have %zu echoes; see fadesim_trace_more",
                         more_needed.echoes);
    if (more->estimate && !more_needed.has_estimate)
        return fs_refuse(error, "this link's receiver knows the gains, so there is no estimate");
    if (given->frames != needed.frames || given->frame_bits != needed.frame_bits ||
        given->uses != needed.uses || given->tx_antennas != needed.tx_antennas ||
        given->rx_antennas != needed.rx_antennas)
        return fs_refuse(error, "the buffers' sizes are not this link's; see fadesim_trace_sizes");
    return FADESIM_OK;
}

static fadesim_status trace(fs_job *job, fs_runner *runner, void *buffers, fadesim_error *error)
{
    const fadesim_signals *given = ((trace_buffers *)buffers)->signals;
    const fadesim_more_signals *more = ((trace_buffers *)buffers)->more;
    FS_TRY(check_buffers(&job->plan, given, more, error));
    void *ends[FS_TRACE_PARTS] = {
        [FS_TRACE_BITS] = given->bits, [FS_TRACE_DECIDED] = given->decided,
        [FS_TRACE_TX] = given->tx,     [FS_TRACE_CHANNEL] = given->channel,
        [FS_TRACE_RX] = given->rx,     [FS_TRACE_ESTIMATE] = more->estimate,
    };
    const fs_trace_sink sink = {append, ends};
    FS_TRY(fs_job_open(job, runner, error));
    job->sink = &sink;
    const fadesim_status status = fs_job_work(job, runner, error);
    job->sink = NULL;
    return status;
}

static fadesim_status measure_config(const fadesim_config *config, fadesim_signals *signals,
                                     fadesim_more_signals *more, fadesim_error *error)
{
    if (!config || !signals || !more)
        return fs_refuse_null(error);
    fs_plan plan = {0};
    const locale_t callers = fs_enter_c_locale();
    fadesim_status status = fs_plan_of_config(config, FS_FOR_TRACE, &plan, error);
    if (status == FADESIM_OK)
        status = measure_trace(&plan, signals, more, error);
    fs_plan_free(&plan);
    return fs_leave_c_locale(callers, status);
}

fadesim_status fadesim_trace_sizes(const fadesim_config *config, fadesim_signals *signals,
                                   fadesim_error *error)
{
    return measure_config(config, signals, &(fadesim_more_signals){0}, error);
}

fadesim_status fadesim_trace_more_sizes(const fadesim_config *config, fadesim_more_signals *more,
                                        fadesim_error *error)
{
    return measure_config(config, &(fadesim_signals){0}, more, error);
}

fadesim_status fadesim_trace_more(fadesim_context *context, const fadesim_config *config,
                                  const fadesim_signals *signals, const fadesim_more_signals *more,
                                  fadesim_progress *progress, void *user, fadesim_result **result,
                                  fadesim_error *error)
{
    trace_buffers buffers = {signals, more};
    return fs_perform((fs_api_request){&fs_trace_job, progress, user, trace, &buffers}, context,
                      config, result, error);
}

fadesim_status fadesim_trace(fadesim_context *context, const fadesim_config *config,
                             const fadesim_signals *signals, fadesim_progress *progress, void *user,
                             fadesim_result **result, fadesim_error *error)
{
    return fadesim_trace_more(context, config, signals, &(fadesim_more_signals){0}, progress, user,
                              result, error);
}
