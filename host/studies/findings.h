/* What a study has simulated so far, so that claims which share a curve pay for it once. */
#ifndef FS_STUDIES_FINDINGS_H
#define FS_STUDIES_FINDINGS_H

#include "run/solve.h"

/* A zeroed one is empty. */
typedef struct {
    fs_arena arena;
    struct fs_finding *newest;
} fs_findings;

/* As fs_solve. */
fadesim_status fs_find_solution(fs_findings *findings, fs_simulator *simulator,
                                fs_solution *solution, fadesim_error *error);

/* The rate at one of the curve's points, under the curve's stopping rule. */
fadesim_status fs_find_rate(fs_findings *findings, fs_runner *runner, const fs_curve *curve,
                            size_t point, fs_rate rate, fs_estimate *estimate,
                            fadesim_error *error);

#endif
