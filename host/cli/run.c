#include "cli/call.h"
#include "cli/output.h"
#include "cli/rescue.h"
#include "cli/screen.h"

#include <stdio.h>

static void warn_of_checkpoint(const char *message, void *progress)
{
    fs_clear_progress(progress);
    fprintf(stderr, "fadesim: no checkpoint was saved, and the run goes on: %s\n", message);
}

fadesim_status fs_run_command(fs_call *call, fadesim_error *error)
{
    fs_job *job = &call->job;
    FS_TRY(fs_prepare_call(call, error));
    job->checkpoint.on_failure = warn_of_checkpoint;
    job->checkpoint.user = &call->progress;
    FS_TRY(fs_open_call(call, error));
    fs_show_rows_early(call, FS_CONVENTION, fs_count_columns(&job->plan));
    fs_arm_rescue(call, fs_deliver_counts);
    return fs_deliver_counts(call, fs_job_work(job, &call->runner, error), error);
}
