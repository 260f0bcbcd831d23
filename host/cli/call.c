#include "cli/call.h"

#include "cli/output.h"
#include "process/process.h"
#include "store/options_file.h"

fadesim_status fs_prepare_call(fs_call *call, fadesim_error *error)
{
    if (call->arguments.count > 0)
        FS_TRY(fs_load_options(&call->job.plan.config, call->arguments.items[0], error));
    FS_TRY(fs_plan_resolve(&call->job.plan, call->command->purpose, error));
    if (call->command->purpose == FS_FOR_RUN)
        FS_TRY(fs_choose_checkpoint(&call->job.plan, &call->job.checkpoint, error));
    return fs_check_outputs(call, error);
}

fadesim_status fs_open_call(fs_call *call, fadesim_error *error)
{
    fs_catch_interrupts();
    fs_prepare_driver_cache();
    call->runner.observer = fs_show_progress;
    call->runner.user = &call->progress;
    FS_TRY(fs_job_open(&call->job, &call->runner, error));
    fs_show_notes(call);
    return FADESIM_OK;
}
