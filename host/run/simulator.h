/* One curve's program on every device of a run. Frames go out in rounds: each device takes a share,
 * and their integer sums are added up, so the counts do not depend on who did what. */
#ifndef FS_RUN_SIMULATOR_H
#define FS_RUN_SIMULATOR_H

#include "chain/stages.h"
#include "device/launch.h"
#include "device/pace.h"
#include "run/runner.h"

/* Every stride-th frame from `offset` on. A point's tally says how far along them it has come. */
typedef struct {
    uint32_t offset, stride;
} fs_frame_series;

#define FS_ALL_FRAMES ((fs_frame_series){0, 1})

typedef struct {
    fs_frame_series series;
    uint64_t done, frames; /* before the round, and in it; none if it is not under way */
    double snr_db[FS_MAX_POINTS];
    size_t points;
    uint64_t ends[FS_MAX_STRETCHES]; /* the rule's pauses within it, and its own end */
    size_t stretches;
    fs_share *shares;    /* of all workers */
    fs_launch *launches; /* on this rank's devices */
} fs_round;

typedef struct {
    fs_runner *runner;
    const fs_curve *curve;
    fs_frame_shape shape;
    double compile_seconds;
    struct {
        double frames, seconds;
    } last; /* round */

    fs_arena arena;
    fs_kernel_use use;
    bool traced;
    bool general; /* its program is, as yet */
    double general_seconds;
    fs_program *programs; /* on this rank's devices */
    size_t device_count, first_worker, workers;
    fs_pace *paces;
    fs_round now, ahead;
    double waited; /* for other ranks, and not yet charged to any point */
    struct fs_round_report *report;
    fs_scores *scores; /* the last round's, and after them a spare; or NULL */
    double biased_db;  /* the SNR whose biased law the programs have */
} fs_simulator;

/* A traced simulator works alone, on the first device. On failure nothing is left to close. */
fadesim_status fs_simulator_open(fs_simulator *simulator, fs_runner *runner, const fs_curve *curve,
                                 fs_kernel_use use, fadesim_error *error);
void fs_simulator_close(fs_simulator *simulator); /* accepts a zeroed one */

/* A point of the simulator's own, with nothing counted. Its scores last until the next call. */
fs_point fs_simulator_point(fs_simulator *simulator, double snr_db);

/* The most points that the next round may have. */
size_t fs_simulator_points(const fs_simulator *simulator);

typedef struct {
    fs_frame_series series;
    fs_stopping rule;
    double expected; /* frames that the points are likely to end with */
    double seconds;  /* the time allowed */
} fs_demand;

/* One round, for points that have all come equally far. To fill the devices it may run past the
 * rule's checks, so its counts come in now.stretches parts, which end at them. */
fadesim_status fs_simulator_advance(fs_simulator *simulator, const fs_demand *demand,
                                    fs_point *const *points, size_t count, fadesim_error *error);

/* Adds a stretch of the last round to one of its points. */
void fs_simulator_credit(fs_simulator *simulator, size_t stretch, fs_point *point);

#endif
