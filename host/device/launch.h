/* One launch of a program. It runs, and its tallies come back, while the host goes on; the next
 * may be queued behind it, so that the device never waits. */
#ifndef FS_DEVICE_LAUNCH_H
#define FS_DEVICE_LAUNCH_H

#include "device/program.h"
#include "stats/tally.h"

/* All the points meet the same bits, fades and noise. */
typedef struct {
    fs_batch batch;
    size_t in_flight; /* the most frames that the device works on at once */
    const double *snr_db;
    size_t points;
    const uint32_t *ends; /* of the stretches, in the batch; the last is its count */
    size_t stretches;
} fs_order;

/* A zeroed launch is idle. */
typedef struct {
    const fs_program *program;
    size_t points, stretches;
    fs_parcel *parcel;
    cl_event first, last;
    double started;
} fs_launch;

/* A program's launches end in the order of their starts. On failure the launch stays idle. */
fadesim_status fs_launch_start(fs_launch *launch, fs_program *program, const fs_order *order,
                               fadesim_error *error);

/* Waits, and adds to `sums`: for each stretch in turn, its points' fs_launch_sums and then any
 * histograms. Sets the time on the device. */
fadesim_status fs_launch_finish(fs_launch *launch, uint64_t *sums, double *seconds,
                                fadesim_error *error);

/* Waits, and drops the tallies. Accepts an idle launch. */
void fs_launch_abandon(fs_launch *launch);

/* Drivers finish compiling inside a program's first launch; this is an empty one for each of
 * the programs. Some find only then that memory is short, and the program shrinks. */
fadesim_status fs_warm_up(fs_program *programs, size_t count, fadesim_error *error);

#endif
