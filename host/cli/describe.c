#include "cli/call.h"
#include "cli/output.h"
#include "readout/description.h"

fadesim_status fs_describe_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_prepare_call(call, error));
    FS_TRY(fs_job_report(&call->job, error));
    fs_text text = {0};
    fs_describe_plan(&call->job.plan, &text, &call->job.table);
    const fadesim_status status =
        fs_deliver_text(call, fs_table_check(&call->job.table, error), &text, error);
    fs_text_free(&text);
    return status;
}
