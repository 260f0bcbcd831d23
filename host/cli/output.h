/* Where a command's table goes: standard output, and each --out by its extension. */
#ifndef FS_CLI_OUTPUT_H
#define FS_CLI_OUTPUT_H

#include "cli/command.h"
#include "report/listing.h"
#include "report/plot.h"

#define FS_CONVENTION                                                                              \
    "SNR is the total transmit power over the noise at each receive antenna; Eb/N0 is that per "   \
    "information bit.\n"

/* Before any work: refuses a file that cannot or must not be written, and locks any other. */
fadesim_status fs_reserve_output(const fs_job *job, const char *path, fs_locks *locks,
                                 fadesim_error *error);
fadesim_status fs_check_outputs(fs_call *call, fadesim_error *error); /* that, for every --out */

const fs_value *fs_first_plot(const fs_plan *plan); /* among the --out files; or NULL */

/* Writes the job's table into a reserved file, as its extension says. */
fadesim_status fs_save(const fs_job *job, const char *path, fadesim_error *error);

void fs_name_written(fs_call *call, const char *paths); /* on standard error */

/* Prints the job's notes that have not been shown yet on standard error. */
void fs_show_notes(fs_call *call);

/* Saves and prints the job's table and notes; `for_people` is what --format table shows. The work
 * ended with `status`: what it has is delivered all the same, and a failure is passed on. */
fadesim_status fs_deliver_text(fs_call *call, fadesim_status status, const fs_text *for_people,
                               fadesim_error *error);

/* The same, once they are up to date, with the title, a preface and a listing for people. */
fadesim_status fs_deliver(fs_call *call, fadesim_status status, const char *preface,
                          const fs_listed_column *columns, fadesim_error *error);

const fs_listed_column *fs_count_columns(const fs_plan *plan);

/* The same for the counts of a run, a merge or a trace. */
fadesim_status fs_deliver_counts(fs_call *call, fadesim_status status, fadesim_error *error);

/* Whether --y asks for symbol errors in the table too. */
bool fs_lists_symbols(const fs_plan *plan);

#endif
