/* What every call that works on a context goes through. */
#ifndef FS_API_WORK_H
#define FS_API_WORK_H

#include "run/job.h"

typedef struct {
    const fs_job_kind *kind;
    fadesim_progress *progress;
    void *user;
    /* Opens and works the job, whose plan is resolved. */
    fadesim_status (*work)(fs_job *job, fs_runner *runner, void *buffers, fadesim_error *error);
    void *buffers;
} fs_api_request;

fadesim_status fs_perform(fs_api_request request, fadesim_context *context,
                          const fadesim_config *config, fadesim_result **result,
                          fadesim_error *error);

#endif
