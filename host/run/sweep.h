/* Running points until their rule stops them. A curve's points run together, on one set of draws.
 */
#ifndef FS_RUN_SWEEP_H
#define FS_RUN_SWEEP_H

#include "run/simulator.h"

typedef struct {
    fs_point *points;
    size_t count;
    fs_stopping rule;
    fs_frame_series series;
    const fs_value *options; /* NULL, or a curve's, for its --min-ber and --min-fer */
} fs_sweep;

/* After a failure or a cancellation, the points hold all that was counted before it. */
fadesim_status fs_run_sweep(fs_simulator *simulator, const fs_sweep *sweep, fadesim_error *error);

/* Applies the curve's rule to counts that came from elsewhere. */
void fs_judge_points(fs_curve *curve);

/* Every curve of the plan, in turn. */
fadesim_status fs_run_plan(fs_runner *runner, fs_plan *plan, fadesim_error *error);

#endif
