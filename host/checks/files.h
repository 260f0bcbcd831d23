/* What `compare` does with its files: it tells their kinds apart, and holds them to the first. */
#ifndef FS_CHECKS_FILES_H
#define FS_CHECKS_FILES_H

#include "checks/comparison.h"
#include "config/numbers.h"
#include "run/job.h"

typedef enum { FS_TWO_RESULTS, FS_RESULT_AND_PUBLISHED, FS_BENCHMARKS } fs_compared;

/* Fills the job's table and remarks, and appends what people need in order to read them. */
fadesim_status fs_compare_files(const fs_list *paths, fs_job *job, fs_compared *kind,
                                fs_comparison *outcome, fs_text *preface, fadesim_error *error);

#endif
