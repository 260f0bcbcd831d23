#include "checks/workloads.h"

#include "base/clock.h"
#include "run/sweep.h"

#include <math.h>
#include <stdlib.h>

#define WARM_UP_SECONDS 0.2
#define REPEAT_SECONDS 0.7

enum { MOST_REPEATS = 100 };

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

fadesim_status fs_time_workload(fs_runner *runner, const char *name, const fs_curve *curve,
                                size_t repeats, fs_table *table, fadesim_error *error)
{
    fs_simulator simulator;
    fadesim_status status =
        fs_simulator_open(&simulator, runner, curve,
                          curve->point_count > 1 ? FS_FOR_SWEEPS : FS_FOR_ONE_POINT, error);
    if (status == FADESIM_OK)
        status = measure(&simulator, name, repeats, table, error);
    fs_simulator_close(&simulator);
    return status;
}
