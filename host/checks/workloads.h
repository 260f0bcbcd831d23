/* The benchmark's workloads. Each is an ordinary run that draws every bit, gain and noise sample.
 */
#ifndef FS_CHECKS_WORKLOADS_H
#define FS_CHECKS_WORKLOADS_H

#include "base/table.h"
#include "run/simulator.h"

#define FS_WORKLOAD_FOLDER "data/workloads"

typedef struct {
    const char *name;
    bool shipped; /* and so its counts are on record; else it is a scenario */
    fs_plan plan;
} fs_workload;

/* Loads the workload or scenario that it names. The files that it reads join the command's. */
fadesim_status fs_load_workload(fs_workload *workload, fs_config *command, fadesim_error *error);

/* Times each curve on each device, and adds a row with the medians. Its `counts` says whether the
 * device gave the recorded ones: "ok" or "differ". */
fadesim_status fs_time_workload(fs_runner *runner, fs_workload *workload, fs_table *table,
                                fadesim_error *error);

#endif
