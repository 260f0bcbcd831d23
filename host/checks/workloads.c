#include "checks/workloads.h"

#include "base/bundle.h"
#include "base/clock.h"
#include "config/scenario.h"
#include "config/sheet.h"
#include "run/sweep.h"
#include "store/options_file.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define WARM_UP_SECONDS 0.2
#define REPEAT_SECONDS 0.7

#define CHECK_BELOW_DB 3.0
#define INEXACT_SHARE 0.001

enum { MOST_REPEATS = 100, CHECK_BITS = 1 << 19 };

static int by_size(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the values. */
static double median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, by_size);
    return (values[count / 2] + values[(count - 1) / 2]) / 2;
}

/* Runs --frames more frames, or else for so many seconds. */
static fadesim_status run_on(fs_simulator *simulator, fs_point *point, double seconds,
                             fadesim_error *error)
{
    const uint64_t frames = simulator->curve->rule.frames;
    const fs_stopping rule = {.frames = frames ? point->tally.frames + frames : UINT64_MAX,
                              .max_seconds = frames ? 0 : point->seconds + seconds};
    point->stop = FS_STOP_NONE;
    return fs_run_sweep(simulator, &(fs_sweep){point, 1, rule, FS_ALL_FRAMES, 0}, error);
}

/* One point goes on from where it was, and several run afresh under their rule. Sets the frames
 * that were counted, over all points. */
static fadesim_status repeat(fs_simulator *simulator, double *frames, fadesim_error *error)
{
    const fs_curve *curve = simulator->curve;
    fs_point *points = curve->points;
    if (curve->point_count == 1) {
        *frames = -(double)points->tally.frames;
        FS_TRY(run_on(simulator, points, REPEAT_SECONDS, error));
    } else {
        *frames = 0;
        for (size_t i = 0; i < curve->point_count; i++)
            points[i] = fs_simulator_point(simulator, points[i].snr_db);
        FS_TRY(fs_run_sweep(simulator,
                            &(fs_sweep){points, curve->point_count, curve->rule, FS_ALL_FRAMES, 0},
                            error));
    }
    for (size_t i = 0; i < curve->point_count; i++)
        *frames += (double)points[i].tally.frames;
    return FADESIM_OK;
}

static fadesim_status measure(fs_simulator *simulator, const char *name, size_t repeats,
                              fs_table *table, fadesim_error *error)
{
    fs_point *last = &simulator->curve->points[simulator->curve->point_count - 1];
    *last = fs_simulator_point(simulator, last->snr_db);
    double per_second[MOST_REPEATS] = {0};
    double per_cpu_second[MOST_REPEATS] = {0};
    FS_TRY(run_on(simulator, last, WARM_UP_SECONDS, error));
    for (size_t i = 0; i < repeats; i++) {
        double frames = 0;
        const double wall = fs_wall_seconds();
        const double cpu = fs_cpu_seconds();
        FS_TRY(repeat(simulator, &frames, error));
        const double megabits = frames * simulator->shape.bits / 1e6;
        per_second[i] = megabits / (fs_wall_seconds() - wall);
        per_cpu_second[i] = megabits / (fs_cpu_seconds() - cpu);
    }
    const double typical = median(per_second, repeats);
    fs_table_add_row(table);
    fs_table_text(table, "workload", name);
    fs_table_text(table, "device", simulator->runner->devices->info.name);
    fs_table_number(table, "mbit_per_s", typical);
    fs_table_number(table, "mbit_per_cpu_s", median(per_cpu_second, repeats));
    fs_table_number(table, "spread", (per_second[repeats - 1] - per_second[0]) / typical);
    fs_table_number(table, "compile_s", simulator->compile_seconds);
    fs_table_number(table, "ber", fs_estimate_rate(&last->tally, &simulator->shape, FS_BER).value);
    fs_table_text(table, "driver", simulator->runner->devices->info.driver);
    fs_table_text(table, "release", fadesim_version());
    return fs_table_check(table, error);
}

/* Seed 1's first frames, at the first point and below it, where every link makes errors. */
static fadesim_status count_errors(fs_simulator *simulator, fs_tally *sum, fadesim_error *error)
{
    const fs_curve *curve = simulator->curve;
    fs_curve first_seed = *curve;
    first_seed.options[FS_OPT_SEED].count = 1;
    const fs_stopping rule = {.frames = CHECK_BITS / curve->link.frame_bits + 1};
    fadesim_status status = FADESIM_OK;
    simulator->curve = &first_seed;
    for (int i = 0; i < 2 && status == FADESIM_OK; i++) {
        fs_point point = fs_simulator_point(simulator, curve->points->snr_db - i * CHECK_BELOW_DB);
        status = fs_run_sweep(simulator, &(fs_sweep){&point, 1, rule, FS_ALL_FRAMES, NULL}, error);
        sum->bit_errors.sum += point.tally.bit_errors.sum;
        sum->bit_errors.squares += point.tally.bit_errors.squares;
    }
    simulator->curve = curve;
    return status;
}

static fadesim_status find_record(const char *workload, fs_arena *arena, fs_sheet *record,
                                  bool *found, fadesim_error *error)
{
    FS_TRY(fs_sheet_open(record, fs_bundle_find("data/verify", "workloads"), "workloads.csv",
                         "workload", arena, error));
    do
        FS_TRY(fs_sheet_next(record, found, error));
    while (*found && strcmp(fs_sheet_text(record, "workload"), workload) != 0);
    return FADESIM_OK;
}

static bool uses_clblast(const fs_curve *curve)
{
    return fs_link_choice(&curve->link, FS_OPT_GEMM) == FS_GEMM_CLBLAST;
}

/* CLBlast rounds in its own way, which may tip a few decisions. */
static fadesim_status put_check(const char *workload, const fs_curve *curve, const fs_tally *sum,
                                fs_table *table, fadesim_error *error)
{
    static const char *const columns[] = {"check_errors", "check_squares"};
    const uint64_t counted[] = {sum->bit_errors.sum, (uint64_t)sum->bit_errors.squares};
    fs_sheet record;
    bool same = false;
    FS_TRY(find_record(workload, &table->arena, &record, &same, error));
    for (size_t i = 0; i < FS_LENGTH(columns); i++) {
        double recorded = NAN;
        FS_TRY(fs_sheet_number(&record, columns[i], &recorded, error));
        same = same && fabs((double)counted[i] - recorded) <=
                           (uses_clblast(curve) ? INEXACT_SHARE * recorded : 0);
        fs_table_count(table, columns[i], counted[i]);
    }
    fs_table_text(table, "counts", same ? "ok" : "differ");
    return FADESIM_OK;
}

static void put_machine(const fs_runner *runner, size_t device, fs_table *table)
{
    char host[256] = "";
    char date[32] = "";
    const time_t now = time(NULL);
    struct tm utc;
    if (gmtime_r(&now, &utc))
        strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &utc);
    fs_table_text(table, "host", gethostname(host, sizeof host - 1) == 0 ? host : NULL);
    fs_table_count(table, "threads", runner->devices[device].info.compute_units);
    fs_table_text(table, "date", date);
    fs_table_count(table, "device_number", device);
}

static const char *row_name(fs_workload *workload, const fs_curve *curve)
{
    fs_arena *arena = &workload->plan.config.arena;
    if (workload->shipped)
        return fs_arena_printf(arena, "%s%s", workload->name,
                               uses_clblast(curve) ? "-clblast" : "");
    const char *slash = strrchr(workload->name, '/');
    const bool several = workload->plan.curve_count > 1;
    return fs_arena_printf(arena, "%s%s%s", slash ? slash + 1 : workload->name, several ? ": " : "",
                           several ? curve->label : "");
}

static fadesim_status time_curve(fs_simulator *simulator, fs_workload *workload, fs_table *table,
                                 fadesim_error *error)
{
    const char *name = row_name(workload, simulator->curve);
    fs_tally sum = {0};
    if (!name)
        return fs_no_memory(error);
    if (workload->shipped)
        FS_TRY(count_errors(simulator, &sum, error));
    FS_TRY(measure(simulator, name, (size_t)workload->plan.options[FS_OPT_REPEATS].number, table,
                   error));
    return workload->shipped ? put_check(workload->name, simulator->curve, &sum, table, error)
                             : FADESIM_OK;
}

fadesim_status fs_time_workload(fs_runner *runner, fs_workload *workload, fs_table *table,
                                fadesim_error *error)
{
    const fs_plan *plan = &workload->plan;
    for (const fs_curve *curve = plan->curves; curve < plan->curves + plan->curve_count; curve++)
        for (size_t device = 0; device < runner->device_count; device++) {
            fs_runner alone = fs_runner_on(runner, device);
            fs_simulator simulator;
            fadesim_status status =
                fs_simulator_open(&simulator, &alone, curve,
                                  curve->point_count > 1 ? FS_FOR_SWEEPS : FS_FOR_ONE_POINT, error);
            if (status == FADESIM_OK)
                status = time_curve(&simulator, workload, table, error);
            fs_simulator_close(&simulator);
            FS_TRY(status);
            put_machine(runner, device, table);
        }
    return fs_table_check(table, error);
}

fadesim_status fs_load_workload(fs_workload *workload, fs_config *command, fadesim_error *error)
{
    fs_plan *plan = &workload->plan;
    const char *name = workload->name;
    FS_TRY(workload->shipped
               ? fs_parse_scenario(&plan->config, fs_bundle_find(FS_WORKLOAD_FOLDER, name), name,
                                   error)
               : fs_load_options(&plan->config, name, error));
    FS_TRY(fs_config_override(&plan->config, &command->overrides, error));
    FS_TRY(fs_plan_resolve(plan, FS_FOR_RUN | FS_FOR_BENCH, error));
    for (const fs_curve *curve = plan->curves; curve < plan->curves + plan->curve_count; curve++)
        if (fs_is_quantity(&curve->link) || fs_is_biased(&curve->link))
            return fs_refuse(
                error, "%.200s: '%.60s' is no workload; bench times links with plain sampling",
                name, curve->label);
    return fs_config_adopt_files(command, &plan->config, error);
}
