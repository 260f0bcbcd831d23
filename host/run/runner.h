/* What a command simulates on: its devices, its cluster, and who is told of progress. */
#ifndef FS_RUN_RUNNER_H
#define FS_RUN_RUNNER_H

#include "device/form.h"
#include "plan/plan.h"
#include "run/cluster.h"

typedef struct {
    size_t task, tasks; /* curves, workloads or claims: the one under way, from 0, and all */
    const char *name;
    double seconds_left; /* in this task; NaN if unknown */
    bool compiling;      /* until the next report */
} fs_progress;

/* Called between launches. Returns true to cancel. */
typedef bool fs_observer(const fs_progress *progress, void *user);

/* Told before and after each wait for a device, during which no plan changes. */
typedef void fs_wait_notice(bool waiting);

/* Start from a zeroed runner, with any observer and cluster. */
typedef struct {
    fs_device *devices; /* this rank's */
    size_t device_count;
    fs_cluster cluster;
    size_t first_worker, workers; /* the devices of all ranks are numbered through */
    fs_tuning tuning;
    fs_observer *observer;
    void *user;
    fs_wait_notice *on_wait; /* optional */
    fs_notes *notes;         /* optional: for what comes to light while running */
    fs_progress progress;
} fs_runner;

/* Opens devices as --device names them, unless the runner has some. They keep the programs that
 * they build until it is closed. */
fadesim_status fs_runner_use_devices(fs_runner *runner, const char *choice, fadesim_error *error);

/* Refuses a plan that cannot be simulated, then opens the devices that it asks for and records
 * them in the plan. */
fadesim_status fs_runner_open(fs_runner *runner, fs_plan *plan, bool traced, fadesim_error *error);
void fs_runner_close(fs_runner *runner); /* accepts a zeroed one */

/* A view of one of the runner's devices, working alone and on tuned programs. It is not closed. */
fs_runner fs_runner_on(const fs_runner *runner, size_t device);

void fs_runner_begin_task(fs_runner *runner, size_t task, size_t tasks, const char *name);

/* Tells the observer; FADESIM_CANCELLED if it says so. */
fadesim_status fs_runner_report(fs_runner *runner, double seconds_left, fadesim_error *error);

#endif
