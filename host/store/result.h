/* The JSON result (docs/files.md): every option as resolved, and the exact tallies. */
#ifndef FS_STORE_RESULT_H
#define FS_STORE_RESULT_H

#include "base/table.h"
#include "plan/plan.h"

#include <string.h>

#define FS_RESULT_FORMAT "fadesim-result"
enum { FS_RESULT_VERSION = 2 };

/* `command` made the plan and the rows. The rows and the notes are for other programs; fadesim
 * works them out again from the tallies. */
fadesim_status fs_write_result(const fs_plan *plan, const char *command, const fs_table *rows,
                               const fs_notes *notes, fs_text *json, fadesim_error *error);

/* Loads a result's options as a scenario, to repeat its run. */
fadesim_status fs_load_result_options(fs_config *config, const char *path, fadesim_error *error);

/* Loads the curves of `run`, `merge` or `theory` into a zeroed plan, with what was counted. */
fadesim_status fs_load_result(fs_plan *plan, const char *path, bool *simulated,
                              fadesim_error *error);

/* The same, but refuses a result that has counted nothing. */
fadesim_status fs_load_counts(fs_plan *plan, const char *path, fadesim_error *error);

static inline bool fs_rows_follow_from_plan(const char *command)
{
    return strcmp(command, "run") == 0 || strcmp(command, "merge") == 0 ||
           strcmp(command, "theory") == 0;
}

/* Loads the result of any command into a zeroed plan, which owns *command. Only where the rows and
 * the notes do not follow from the plan are they loaded too. */
fadesim_status fs_load_any_result(fs_plan *plan, const char *path, const char **command,
                                  fs_table *rows, fs_notes *notes, fadesim_error *error);

/* Fills a zeroed plan as if the counts of `plan` had been saved and loaded. */
fadesim_status fs_copy_counts(fs_plan *copy, const fs_plan *plan, fadesim_error *error);

/* The workloads, devices and speeds of `bench`; no rows for the result of another command. */
fadesim_status fs_load_benchmark(const char *path, fs_table *table, fadesim_error *error);

#endif
