/* Decoding the caller's arrays. */
#include "api/config.h"
#include "api/guest.h"
#include "api/work.h"
#include "decode/job.h"

typedef struct {
    const fadesim_samples *samples;
    fadesim_decoded *decoded;
} decode_buffers;

/* The caller closes the signals, whatever the status. */
static fadesim_status measure(const fs_plan *plan, const fadesim_samples *samples,
                              fs_signals *signals, fadesim_decoded *sizes, fadesim_error *error)
{
    FS_TRY(fs_check_decodable(plan, error));
    FS_TRY(fs_borrow_signals(samples, &plan->curves->link, signals, error));
    *sizes = fs_decoded_sizes(plan->curves, signals);
    return FADESIM_OK;
}

fadesim_status fadesim_decode_sizes(const fadesim_config *config, const fadesim_samples *samples,
                                    fadesim_decoded *decoded, fadesim_error *error)
{
    if (!config || !samples || !decoded)
        return fs_refuse_null(error);
    fs_plan plan = {0};
    fs_signals signals = {0};
    const locale_t callers = fs_enter_c_locale();
    fadesim_status status = fs_plan_of_config(config, FS_FOR_DECODE, &plan, error);
    if (status == FADESIM_OK)
        status = measure(&plan, samples, &signals, decoded, error);
    fs_close_signals(&signals);
    fs_plan_free(&plan);
    return fs_leave_c_locale(callers, status);
}

static fadesim_status check_and_work(fs_job *job, fs_runner *runner, const fadesim_samples *samples,
                                     const fadesim_decoded *given, fadesim_error *error)
{
    fadesim_decoded needed;
    FS_TRY(measure(&job->plan, samples, &job->decoding->signals, &needed, error));
    if (given->frames != needed.frames || given->frame_bits != needed.frame_bits ||
        given->frame_llrs != needed.frame_llrs)
        return fs_refuse(error, "the buffers' sizes are not this link's; see fadesim_decode_sizes");
    FS_TRY(fs_prepare_decode_job(job, runner, error));
    FS_TRY(fs_job_open(job, runner, error));
    return fs_job_work(job, runner, error);
}

static fadesim_status decode(fs_job *job, fs_runner *runner, void *buffers, fadesim_error *error)
{
    const decode_buffers *given = buffers;
    if (!given->samples || !given->decoded)
        return fs_refuse_null(error);
    fadesim_decoded ends = *given->decoded;
    fs_decoding decoding = {.sink = fs_sink_into(&ends)};
    job->decoding = &decoding;
    const fadesim_status status =
        check_and_work(job, runner, given->samples, given->decoded, error);
    job->decoding = NULL;
    if (status == FADESIM_CANCELLED)
        given->decoded->frames = decoding.done;
    fs_close_signals(&decoding.signals);
    return status;
}

fadesim_status fadesim_decode(fadesim_context *context, const fadesim_config *config,
                              const fadesim_samples *samples, fadesim_decoded *decoded,
                              fadesim_progress *progress, void *user, fadesim_result **result,
                              fadesim_error *error)
{
    decode_buffers buffers = {samples, decoded};
    return fs_perform((fs_api_request){&fs_decode_job, progress, user, decode, &buffers}, context,
                      config, result, error);
}
