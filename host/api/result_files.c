#include "api/guest.h"
#include "api/result.h"
#include "readout/reopen.h"
#include "run/outputs.h"

static fadesim_status save(const fadesim_result *result, const char *path, fadesim_error *error)
{
    FS_TRY(fs_result_refresh(result, error));
    fs_locks locks = {0};
    fadesim_status status = fs_reserve_file(&result->job, path, &locks, error);
    if (status == FADESIM_OK)
        status = fs_job_save(&result->job, path, error);
    fs_unlock_files(&locks);
    return status;
}

fadesim_status fadesim_result_save(const fadesim_result *result, const char *path,
                                   fadesim_error *error)
{
    if (!result || !path)
        return fs_refuse_null(error);
    const locale_t callers = fs_enter_c_locale();
    return fs_leave_c_locale(callers, save(result, path, error));
}

fadesim_status fadesim_result_load(const char *path, fadesim_result **result, fadesim_error *error)
{
    FS_TRY(fs_result_create(&fs_run_job, result, error));
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status =
        path ? fs_job_load(&(*result)->job, path, error) : fs_refuse_null(error);
    return fs_leave_c_locale(callers, fs_result_finish(result, status, error));
}
