/* The benchmark's workloads. Each is an ordinary run that draws every bit, gain and noise sample.
 */
#ifndef FS_CHECKS_WORKLOADS_H
#define FS_CHECKS_WORKLOADS_H

#include "base/table.h"
#include "run/simulator.h"

#define FS_WORKLOAD_FOLDER "data/workloads"

/* Times the curve so many times, and adds a row with the medians and the last point's BER. */
fadesim_status fs_time_workload(fs_runner *runner, const char *name, const fs_curve *curve,
                                size_t repeats, fs_table *table, fadesim_error *error);

#endif
