/* Decoding, batch by batch, on the runner's first device. */
#ifndef FS_DECODE_JOB_H
#define FS_DECODE_JOB_H

#include "decode/decoding.h"
#include "run/job.h"

/* Its `decoding` is prepared before it is opened. It has a row only if the bits are given. */
extern const fs_job_kind fs_decode_job;

fadesim_status fs_prepare_decode_job(fs_job *job, fs_runner *runner, fadesim_error *error);

/* For a curve that fs_prepare_decoding has had. */
fadesim_status fs_decode(fs_runner *runner, fs_decoding *decoding, const fs_curve *curve,
                         fadesim_error *error);

#endif
