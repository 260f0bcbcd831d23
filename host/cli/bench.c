#include "base/bundle.h"
#include "checks/score.h"
#include "checks/workloads.h"
#include "cli/call.h"
#include "cli/output.h"
#include "cli/shipped.h"

#include <string.h>
#include <unistd.h>

static const fs_listed_column columns[] = {
    {"workload", "workload", FS_AS_IS, NULL},
    {"Mbit/s", "mbit_per_s", FS_AS_FIGURE, NULL},
    {"Mbit/CPU-s", "mbit_per_cpu_s", FS_AS_FIGURE, NULL},
    {"spread", "spread", FS_AS_DECIBELS, NULL},
    {"compile s", "compile_s", FS_AS_DECIBELS, NULL},
    {"BER", "ber", FS_AS_RATE, NULL},
    {"counts", "counts", FS_AS_IS, NULL},
    {"device", "device_number", FS_AS_FIGURE, NULL},
    {0},
};

/* A bare name is a shipped workload before it is a file, and any other name is a file first. */
static fadesim_status load(fs_call *call, const char *name, fs_workload *workload,
                           fadesim_error *error)
{
    const bool is_bare = !strpbrk(name, "./");
    const bool is_scenario = access(name, F_OK) == 0 || fs_bundle_find("data/scenarios", name);
    workload->shipped = fs_bundle_find(FS_WORKLOAD_FOLDER, name) && (is_bare || !is_scenario);
    workload->name = workload->shipped
                         ? fs_arena_copy(&workload->plan.config.arena, name, strcspn(name, "."))
                         : name;
    if (is_bare && !is_scenario)
        FS_TRY(fs_check_shipped(FS_WORKLOAD_FOLDER, "workload", name, error));
    return workload->name ? fs_load_workload(workload, &call->job.plan.config, error)
                          : fs_no_memory(error);
}

static fadesim_status time_all(fs_call *call, fs_workload *workloads, fadesim_error *error)
{
    const size_t count = call->arguments.count;
    for (size_t i = 0; i < count; i++)
        FS_TRY(load(call, call->arguments.items[i], &workloads[i], error));
    FS_TRY(fs_check_outputs(call, error));
    FS_TRY(fs_open_call(call, error));
    for (size_t i = 0; i < count; i++) {
        fs_runner_begin_task(&call->runner, i, count, workloads[i].name);
        FS_TRY(fs_runner_open(&call->runner, &workloads[i].plan, false, error));
        FS_TRY(fs_time_workload(&call->runner, &workloads[i], &call->job.table, error));
    }
    return FADESIM_OK;
}

static void judge(fs_call *call)
{
    const fs_table *rows = &call->job.table;
    for (size_t row = 0; row < rows->row_count; row++) {
        if (strcmp(fs_table_text_at(rows, row, "counts"), "differ") != 0)
            continue;
        call->found_difference = true;
        fs_note(&call->job.remarks,
                "%s: %s does not give the recorded counts, so its speed means nothing; 'fadesim "
                "verify' finds the stage",
                fs_table_text_at(rows, row, "workload"), fs_table_text_at(rows, row, "device"));
    }
}

fadesim_status fs_bench_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_BENCH, error));
    FS_TRY(fs_default_to_shipped(call, FS_WORKLOAD_FOLDER, error));
    fs_workload *workloads =
        FS_NEW(&call->job.plan.config.arena, fs_workload, call->arguments.count);
    if (!workloads)
        return fs_no_memory(error);
    fadesim_status status = time_all(call, workloads, error);
    for (size_t i = 0; i < call->arguments.count; i++)
        fs_plan_free(&workloads[i].plan);
    FS_TRY(fs_add_scores(&call->job.table, error));
    judge(call);
    fs_text preface = {0};
    fs_describe_devices(&call->job.table, "", &preface);
    fs_text_printf(&preface, "Information bits simulated, as medians of the repeats.\n");
    status = fs_deliver(call, status, fs_text_string(&preface), columns, error);
    fs_text_free(&preface);
    return status;
}
