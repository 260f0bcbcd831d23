/* The SNR at which a curve reaches its target error rate (docs/statistics.md). */
#ifndef FS_RUN_SOLVE_H
#define FS_RUN_SOLVE_H

#include "base/table.h"
#include "run/sweep.h"

#define FS_SOLVE_TOP_DB 100.0

typedef struct {
    bool reached;
    fs_estimate snr_db; /* a bound that never crosses the target is infinite */
    double slope;       /* -d ln(rate) / d dB at the solution */
    uint64_t frames;
    fs_stop stop;      /* of the last probe */
    bool reliable;     /* likewise */
    fs_estimate floor; /* the rate at the top SNR, if that is why the target is not reached */
} fs_solution;

/* The target is the curve's --ber, --ser or --fer. */
fadesim_status fs_solve(fs_simulator *simulator, fs_solution *solution, fadesim_error *error);

/* How many dB less SNR the curve needs than the baseline, from the same frames. NaN unless both
 * reach their targets. */
fadesim_status fs_solve_gap(fs_simulator *baseline, const fs_solution *baseline_solution,
                            fs_simulator *curve, const fs_solution *solution, fs_estimate *gap,
                            fadesim_error *error);

/* Refuses a plan without a target, or whose --baseline names no curve. */
fadesim_status fs_check_solvable(const fs_plan *plan, fadesim_error *error);

/* The curve with that label, else one that differs only in letter case; or NULL. */
const fs_curve *fs_find_baseline(const fs_plan *plan);

/* Adds the curve's row. Without a baseline, it has no gap. */
void fs_put_solution(fs_table *table, const fs_curve *curve, const fs_solution *solution,
                     const fs_curve *baseline, fs_estimate gap);

/* A row for each curve that is solved before any failure, with gaps if there is a --baseline. */
fadesim_status fs_solve_plan(fs_runner *runner, const fs_plan *plan, fs_table *table,
                             fadesim_error *error);

#endif
