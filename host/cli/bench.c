#include "base/bundle.h"
#include "checks/workloads.h"
#include "cli/call.h"
#include "cli/output.h"
#include "cli/shipped.h"
#include "config/scenario.h"

#include <stdio.h>

static const fs_listed_column columns[] = {
    {"workload", "workload", FS_AS_IS, NULL},
    {"Mbit/s", "mbit_per_s", FS_AS_FIGURE, NULL},
    {"Mbit/CPU-s", "mbit_per_cpu_s", FS_AS_FIGURE, NULL},
    {"spread", "spread", FS_AS_DECIBELS, NULL},
    {"compile s", "compile_s", FS_AS_DECIBELS, NULL},
    {"BER", "ber", FS_AS_RATE, NULL},
    {"device", "device", FS_AS_IS, NULL},
    {0},
};

static fadesim_status time_workload(fs_call *call, const char *name, fs_plan *plan,
                                    fadesim_error *error)
{
    FS_TRY(fs_parse_scenario(&plan->config, fs_bundle_find(FS_WORKLOAD_FOLDER, name), name, error));
    FS_TRY(fs_config_override(&plan->config, &call->job.plan.config.overrides, error));
    FS_TRY(fs_plan_resolve(plan, FS_FOR_RUN | FS_FOR_BENCH, error));
    FS_TRY(fs_open_call(call, error));
    for (size_t i = 0; i < plan->curve_count; i++) {
        const fs_curve *curve = &plan->curves[i];
        const bool clblast = fs_link_choice(&curve->link, FS_OPT_GEMM) == FS_GEMM_CLBLAST;
        char row_name[64];
        snprintf(row_name, sizeof row_name, "%s%s", name, clblast ? "-clblast" : "");
        for (size_t device = 0; device < call->runner.device_count; device++) {
            fs_runner alone = fs_runner_on(&call->runner, device);
            FS_TRY(fs_time_workload(&alone, row_name, curve,
                                    (size_t)plan->options[FS_OPT_REPEATS].number, &call->job.table,
                                    error));
        }
    }
    return FADESIM_OK;
}

fadesim_status fs_bench_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_BENCH, error));
    FS_TRY(fs_check_outputs(call, error));
    FS_TRY(fs_default_to_shipped(call, FS_WORKLOAD_FOLDER, error));
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(fs_check_shipped(FS_WORKLOAD_FOLDER, "workload", call->arguments.items[i], error));

    fadesim_status status = FADESIM_OK;
    for (size_t i = 0; i < call->arguments.count && status == FADESIM_OK; i++) {
        fs_plan plan = {0};
        fs_runner_begin_task(&call->runner, i, call->arguments.count, call->arguments.items[i]);
        status = time_workload(call, call->arguments.items[i], &plan, error);
        fs_plan_free(&plan);
    }
    return fs_deliver(call, status, "Information bits simulated, as medians of the repeats.\n",
                      columns, error);
}
