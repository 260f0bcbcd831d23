#include "cli/call.h"
#include "cli/output.h"
#include "report/description.h"

fadesim_status fs_describe_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_prepare_call(call, error));
    FS_TRY(fs_job_report(&call->job, error));
    fs_text text = {0};
    for (size_t i = 0; i < call->job.plan.curve_count; i++) {
        fs_text_printf(&text, "%s", i > 0 ? "\n" : "");
        fs_describe_link(&call->job.plan.curves[i], &text, &call->job.table);
    }
    const fadesim_status status =
        fs_deliver_text(call, fs_table_check(&call->job.table, error), &text, error);
    fs_text_free(&text);
    return status;
}
