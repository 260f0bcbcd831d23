/* A trace into the job's sink, or without one into files. */
#ifndef FS_TRACE_JOB_H
#define FS_TRACE_JOB_H

#include "run/job.h"
#include "trace/trace.h"

extern const fs_job_kind fs_trace_job;

/* The path of a part's .npy file in the plan's --dir; NULL if memory runs out. */
const char *fs_trace_file(fs_plan *plan, fs_trace_part part);

#endif
