/* The results of `bench`, as `compare` and other tools read them. */
#ifndef FS_STORE_BENCHMARK_H
#define FS_STORE_BENCHMARK_H

#include "base/table.h"
#include "base/text.h"

#define FS_BENCHMARK_FOLDER "data/benchmarks"

/* The columns that are read back besides `workload` and `mbit_per_s`; each list ends with NULL. */
extern const char *const fs_benchmark_texts[];
extern const char *const fs_benchmark_numbers[];

/* What github-action-benchmark calls customBiggerIsBetter: each workload, and each score. */
fadesim_status fs_write_benchmark_action(const fs_table *rows, fs_text *json, fadesim_error *error);

#endif
