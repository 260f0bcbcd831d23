#include "run/outputs.h"

#include "config/names.h"
#include "store/contents.h"
#include "store/result_text.h"

#include <string.h>

static bool keeps_its_counts(const fs_job *job, const char *path)
{
    if (job->checkpoint.resumes)
        return fs_is_same_file(path, job->checkpoint.path);
    return job->plan.merged || strcmp(job->kind.command, "merge") == 0;
}

fadesim_status fs_check_not_given(const fs_job *job, const char *path, fadesim_error *error)
{
    const fs_given_files *given = &job->plan.config.files;
    for (size_t i = 0; i < given->count; i++) {
        const fs_given_file *file = &given->items[i];
        if (!fs_is_same_file(path, file->path))
            continue;
        const bool is_result = strcmp(file->noun, fs_result_file.noun) == 0;
        if (is_result && fs_same_name(fs_extension(path), "json") && keeps_its_counts(job, path))
            continue;
        const bool could_resume = is_result && job->checkpoint.path && !job->checkpoint.resumes;
        return fs_refuse(error, "that would overwrite its own %s, %.250s; choose another name%s",
                         file->noun, file->path, could_resume ? ", or add --resume" : "");
    }
    return FADESIM_OK;
}

fadesim_status fs_check_not_simulated(const fs_job *job, const char *path, fadesim_error *error)
{
    const fs_contents made = fs_contents_made_by(job->kind.command);
    const fs_contents held = made == FS_COUNTS ? made : fs_contents_of_file(path);
    if (held <= made)
        return FADESIM_OK;
    return fs_refuse(error, "%.250s holds %s, which '%s' does not overwrite", path,
                     held == FS_COUNTS ? "a run's counts" : "the results of 'solve'",
                     job->kind.command);
}

fadesim_status fs_reserve_file(const fs_job *job, const char *path, fs_locks *locks,
                               fadesim_error *error)
{
    FS_TRY(fs_check_not_given(job, path, error));
    FS_TRY(fs_lock_file(locks, path, error));
    /* A trace's CSV cannot be told from a run's, and it must be able to replace its own. */
    if ((job->kind.purpose & FS_FOR_SIGNALS) && fs_same_name(fs_extension(path), "csv"))
        return FADESIM_OK;
    return fs_check_not_simulated(job, path, error);
}
