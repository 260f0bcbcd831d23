#include "cli/call.h"
#include "cli/output.h"
#include "store/files.h"
#include "trace/job.h"

static fadesim_status reserve_signals(fs_job *job, fadesim_error *error)
{
    FS_TRY(fs_make_folder(job->plan.options[FS_OPT_DIR].text, error));
    for (fs_trace_part part = 0; part < FS_TRACE_PARTS; part++) {
        const char *path = fs_trace_file(&job->plan, part);
        FS_TRY(path ? fs_reserve_output(job, path, &job->locks, error) : fs_no_memory(error));
    }
    return FADESIM_OK;
}

fadesim_status fs_trace_command(fs_call *call, fadesim_error *error)
{
    const fs_value *folder = &call->job.plan.options[FS_OPT_DIR];
    FS_TRY(fs_prepare_call(call, error));
    if (!folder->set || !call->job.plan.curves[0].options[FS_OPT_FRAMES].set)
        return fs_refuse(error, "trace needs --frames N and --dir FOLDER");
    FS_TRY(fs_open_call(call, error));
    FS_TRY(fs_blame(folder->source, reserve_signals(&call->job, error), error));
    const fadesim_status status =
        fs_deliver_counts(call, fs_job_work(&call->job, &call->runner, error), error);
    for (fs_trace_part part = 0;
         status == FADESIM_OK && part < fs_trace_parts(&call->job.plan.curves->link); part++) {
        const char *path = fs_trace_file(&call->job.plan, part);
        if (path)
            fs_name_written(call, path);
    }
    return status;
}
