#include "cli/command.h"
#include "config/names.h"
#include "decode/job.h"
#include "process/process.h"
#include "process/ranks.h"
#include "trace/job.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>

static const fs_command commands[] = {
    {"run", "[SCENARIO] [options]", "simulate error-rate curves", fs_run_command, FS_FOR_RUN, 1,
     &fs_run_job},
    {"solve", "(--ber P | --ser P | --fer P) [SCENARIO] [options]",
     "find the SNR that each curve needs", fs_solve_command, FS_FOR_SOLVE, 1, &fs_solve_job},
    {"theory", "[SCENARIO] [options]", "closed forms alone; needs no device", fs_theory_command,
     FS_FOR_THEORY, 1, &fs_theory_job},
    {"describe", "[SCENARIO] [options]", "a link's matrix, rate, receiver and diversity",
     fs_describe_command, FS_FOR_DESCRIBE, 1, NULL},
    {"reproduce", "[STUDY...] [options]", "rerun a publication's figures and judge its claims",
     fs_reproduce_command, FS_FOR_REPRODUCE, SIZE_MAX, NULL},
    {"trace", "[SCENARIO] [options] --frames N --dir DIR",
     "save the signals of one point's first frames", fs_trace_command, FS_FOR_TRACE, 1,
     &fs_trace_job},
    {"decode", "[SCENARIO] [options] --from DIR --dir OUT",
     "run a link's receiver on your own samples", fs_decode_command, FS_FOR_DECODE, 1,
     &fs_decode_job},
    {"plot", "RESULT... --out FILE [options]", "draw saved results", fs_plot_command, FS_FOR_PLOT,
     SIZE_MAX, NULL},
    {"merge", "RESULT... --out FILE", "pool runs of the same links, of other seeds or points",
     fs_merge_command, FS_FOR_MERGE, SIZE_MAX, &fs_run_job},
    {"bench", "[WORKLOAD | SCENARIO]... [options]", "measure and score a device's throughput",
     fs_bench_command, FS_FOR_BENCH, SIZE_MAX, NULL},
    {"compare", "OLD NEW... [options]", "whether two curves differ, or benchmarks are slower",
     fs_compare_command, FS_FOR_COMPARE, SIZE_MAX, NULL},
    {"verify", "[FAMILY...] [options]", "check that a device computes the expected bits",
     fs_verify_command, FS_FOR_VERIFY, SIZE_MAX, NULL},
    {"list", "[KIND]", "the schemes, channels, scenarios and so on", fs_list_command, 0, 1, NULL},
    {"devices", "", "the OpenCL devices", fs_devices_command, 0, 0, NULL},
    {"help", "[TOPIC]", "on a command, an option, a scheme, all 'options', or 'combinations'",
     fs_help_command, 0, 1, NULL},
    {0},
};

enum { SHARED = FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_REPRODUCE }; /* among the ranks */

static bool asks_for_help(const char *argument)
{
    return fs_same_name(argument, "--help") || strcmp(argument, "-h") == 0;
}

static bool is_flag(const char *name)
{
    const fs_option_id id = fs_find_option(name);
    return id != FS_OPTIONS && fs_option_table[id].flag;
}

/* --name value, --name=value or --flag; moves *i past what it takes. */
static fadesim_status take_option(fs_call *call, char **argv, int *i, fadesim_error *error)
{
    char *name = argv[(*i)++] + 2;
    const char *value = strchr(name, '=');
    if (value)
        name = fs_arena_copy(&call->job.plan.config.arena, name, (size_t)(value++ - name));
    else if (is_flag(name))
        value = "yes";
    else if (argv[*i] && strncmp(argv[*i], "--", 2) != 0)
        value = argv[(*i)++];
    else if (fs_find_option(name) != FS_OPTIONS)
        return fs_refuse(error, "--%s needs a value", name);
    return name ? fs_config_set(&call->job.plan.config, name, value ? value : "", error)
                : fs_no_memory(error);
}

static fadesim_status parse_arguments(fs_call *call, int argc, char **argv, fadesim_error *error)
{
    call->arguments.items = FS_NEW(&call->job.plan.config.arena, const char *, (size_t)argc + 1);
    if (!call->arguments.items)
        return fs_no_memory(error);
    for (int i = 2; i < argc;) {
        if (asks_for_help(argv[i])) {
            call->arguments.items[0] = call->command->name;
            call->arguments.count = 1;
            call->command = fs_find_command(call, "help");
            return FADESIM_OK;
        }
        if (strncmp(argv[i], "--", 2) == 0 && call->command->action != fs_help_command)
            FS_TRY(take_option(call, argv, &i, error));
        else if (argv[i][0] == '-' && argv[i][1] != '-')
            return fs_refuse(error, "unexpected '%.60s'; options start with --", argv[i]);
        else if (call->arguments.count < call->command->most_arguments)
            call->arguments.items[call->arguments.count++] = argv[i++];
        else
            return fs_refuse(error,
                             "unexpected '%.60s'; a list has commas and no blanks. Usage: "
                             "fadesim %s %s",
                             argv[i], call->command->name, call->command->usage);
    }
    return call->command->purpose ? FADESIM_OK : fs_plan_resolve_run(&call->job.plan, 0, error);
}

static fadesim_status dispatch(fs_call *call, int argc, char **argv, fadesim_error *error)
{
    if (argc < 2)
        return fs_refuse(error, "a command is missing. Try 'fadesim run --scheme alamouti', or "
                                "'fadesim help'");
    if (fs_same_name(argv[1], "--version") || fs_same_name(argv[1], "version")) {
        printf("fadesim %s\n", fadesim_version());
        return FADESIM_OK;
    }
    call->command = fs_find_command(call, asks_for_help(argv[1]) ? "help" : argv[1]);
    if (!call->command) {
        fs_guess guess = {.typed = argv[1]};
        for (const fs_command *command = commands; command->name; command++)
            fs_guess_consider(&guess, command->name);
        return fs_refuse(error, "unknown command '%.60s'%s; see 'fadesim help'", argv[1],
                         guess.hint);
    }
    FS_TRY(parse_arguments(call, argc, argv, error));
    if (call->command->kind)
        call->job.kind = *call->command->kind;
    call->job.kind.command = call->command->name;
    if (call->command->purpose & (SHARED | FS_FOR_TRACE | FS_FOR_DECODE))
        FS_TRY(fs_check_launcher(error));
    if (call->command->purpose & SHARED)
        FS_TRY(fs_join_ranks(&call->runner.cluster, error));
    else if (!fs_is_first_rank())
        return FADESIM_OK;
    return call->command->action(call, error);
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file past the size limit is then an error like any other */
    fs_allow_many_files();
    fs_defer_broken_pipe();
    fs_hush_other_ranks();
    fs_call call = {.commands = commands};
    fadesim_error error = {""};
    fadesim_status status = dispatch(&call, argc, argv, &error);
    fs_clear_progress(&call.progress);
    if (status == FADESIM_OK)
        status = fs_flush_output(&error);
    status = fs_leave_ranks(&call.runner.cluster, status, &error);
    fs_runner_close(&call.runner);
    fs_job_free(&call.job);
    fs_end_on_broken_pipe();

    if (status != FADESIM_OK)
        fprintf(stderr, "fadesim: %s\n", error.message);
    if (status != FADESIM_OK && status != FADESIM_CANCELLED)
        return status == FADESIM_ERROR_INPUT ? FS_EXIT_BAD_INPUT : FS_EXIT_FAILED;
    if (fs_interrupt())
        return FS_EXIT_BY_SIGNAL + fs_interrupt();
    if (status == FADESIM_CANCELLED) /* another rank was interrupted */
        return FS_EXIT_FAILED;
    return call.found_difference ? FS_EXIT_DIFFERENT : 0;
}
