
#include "cli/call.h"
#include "cli/output.h"
#include "store/files.h"

fadesim_status fs_trace_command(fs_call *call, fadesim_error *error)
{
    const fs_value *folder = &call->job.plan.options[FS_OPT_DIR];
    FS_TRY(fs_prepare_call(call, error));
    if (!folder->set || !call->job.plan.curves[0].options[FS_OPT_FRAMES].set)
        return fs_refuse(error, "trace needs --frames N and --dir FOLDER");
    FS_TRY(fs_open_call(call, error));
    FS_TRY(fs_blame(folder->source, fs_make_folder(folder->text, error), error));
    return fs_deliver_counts(call, fs_job_work(&call->job, &call->runner, error), error);
}
