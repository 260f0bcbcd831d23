/* The commands, and what each is handed. */
#ifndef FS_CLI_COMMAND_H
#define FS_CLI_COMMAND_H

#include "cli/progress.h"
#include "report/listing.h"
#include "run/job.h"

typedef struct fs_command fs_command;

/* One use of the program. main frees it. */
typedef struct {
    const fs_command *command;
    const fs_command *commands; /* all of them, ending with a NULL name */
    fs_list arguments;          /* those that are not options */
    fs_job job;                 /* its plan has the options as its overrides */
    size_t notes_shown;
    fs_runner runner;
    fs_progress_line progress;
    struct {
        fs_listing listing;
        const char *preface;
        const fs_listed_column *columns;
        size_t curves; /* that have been shown */
        double rests_until;
    } screen;
    bool found_difference; /* compare, verify or bench did */
} fs_call;

typedef fadesim_status fs_action(fs_call *call, fadesim_error *error);

struct fs_command {
    const char *name, *usage, *summary;
    fs_action *action;
    unsigned purpose; /* which options it takes */
    size_t most_arguments;
    const fs_job_kind *kind; /* NULL if it fills the job's table by itself */
};

const fs_command *fs_find_command(const fs_call *call, const char *name); /* or NULL */

fs_action fs_run_command, fs_solve_command, fs_theory_command, fs_describe_command,
    fs_reproduce_command, fs_trace_command, fs_decode_command, fs_plot_command, fs_merge_command,
    fs_bench_command, fs_compare_command, fs_verify_command, fs_list_command, fs_devices_command,
    fs_help_command;

#endif
