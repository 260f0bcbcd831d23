#include "store/merge.h"

#include "api/guest.h"
#include "api/result.h"
#include "store/result.h"

static fadesim_status merge(const fadesim_result *first, const fadesim_result *second,
                            fs_plan *total, fadesim_error *error)
{
    FS_TRY(fs_check_counts(first, "merged", error));
    FS_TRY(fs_check_counts(second, "merged", error));
    FS_TRY(fs_copy_counts(total, &first->job.plan, error));
    return fs_merge_plan(total, &second->job.plan, error);
}

fadesim_status fadesim_result_merge(const fadesim_result *first, const fadesim_result *second,
                                    fadesim_result **merged, fadesim_error *error)
{
    FS_TRY(fs_result_create(&fs_run_job, merged, error));
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status = merge(first, second, &(*merged)->job.plan, error);
    return fs_leave_c_locale(callers, fs_result_finish(merged, status, error));
}
