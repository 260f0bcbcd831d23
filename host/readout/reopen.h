/* Jobs that are made from finished ones. Each fills a zeroed job, which fs_job_report completes. */
#ifndef FS_READOUT_REOPEN_H
#define FS_READOUT_REOPEN_H

#include "run/job.h"

/* From a JSON result, or else a CSV, which gives rows alone. */
fadesim_status fs_job_load(fs_job *job, const char *path, fadesim_error *error);

/* From one curve of a job whose table is up to date. */
fadesim_status fs_job_of_curve(fs_job *job, const fs_job *whole, const char *label,
                               fadesim_error *error);

#endif
