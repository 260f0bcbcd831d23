/* A run's curves and points, worked out from its config. The points also hold what has been
 * counted at them, so a finished plan is the result. */
#ifndef FS_PLAN_PLAN_H
#define FS_PLAN_PLAN_H

#include "plan/curve.h"
#include "plan/values.h"

enum { FS_MAX_RUN_POINTS = 10000 };

/* Start from a zeroed plan and fill in its config. */
typedef struct {
    fs_config config;
    fs_value options[FS_OPTIONS]; /* those that hold for the whole run */
    fs_values outputs;
    fs_curve *curves;
    size_t curve_count;
    bool merged;
    const char *device, *driver; /* that counted, once one has */
    fs_notes device_notes;       /* on every device that has added to the counts */
} fs_plan;

/* Checks every name, and resolves the options of the whole run. An option that the purpose has no
 * use for is an error on the command line, and is passed over in a file. */
fadesim_status fs_plan_resolve_run(fs_plan *plan, unsigned purposes, fadesim_error *error);

/* That, and then the curves: each entry of the config times each list in it, equal ones once. */
fadesim_status fs_plan_resolve(fs_plan *plan, unsigned purposes, fadesim_error *error);

void fs_plan_free(fs_plan *plan);

#endif
