/* Which files a job may write, so that it destroys nothing that cannot be had again at once. */
#ifndef FS_RUN_OUTPUTS_H
#define FS_RUN_OUTPUTS_H

#include "run/job.h"

/* Refuses a file that the job was given, except a result that it resumes or merges. */
fadesim_status fs_check_not_given(const fs_job *job, const char *path, fadesim_error *error);

/* Refuses a run's counts unless the job makes such counts, and solve's results unless it makes
 * either. */
fadesim_status fs_check_not_simulated(const fs_job *job, const char *path, fadesim_error *error);

/* Locks the file, and checks both. Every file is reserved before it is written. */
fadesim_status fs_reserve_file(const fs_job *job, const char *path, fs_locks *locks,
                               fadesim_error *error);

#endif
