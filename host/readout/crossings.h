/* `solve` on counts that exist already (docs/statistics.md). */
#ifndef FS_READOUT_CROSSINGS_H
#define FS_READOUT_CROSSINGS_H

#include "run/job.h"

/* The job's plan is resolved for `solve`, and gives only the target, the baseline and the outputs.
 * Fills its table and remarks; its plan is left without curves, since it simulated none. */
fadesim_status fs_solve_counts(fs_job *job, const fs_plan *counts, fadesim_error *error);

#endif
