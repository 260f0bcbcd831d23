/* How many frames each device gets in a round, from how fast it has been.
 *
 * A device works through a launch in turns, each of as many frames as it has in flight. A turn that
 * is part filled takes as long as a full one. */
#ifndef FS_DEVICE_PACE_H
#define FS_DEVICE_PACE_H

#include "device/program.h"

/* Short enough for a display and for Ctrl-C, long enough to hide a launch's cost. */
#define FS_LAUNCH_SECONDS 0.1

/* Whole words, so that ranks can add them up. */
typedef struct {
    uint64_t least;   /* frames that give each of the device's units a work-group */
    uint64_t full;    /* that give all its work-groups a turn */
    uint64_t most;    /* in a launch */
    uint64_t stacks;  /* 1 if a unit runs its work-groups side by side, as a GPU's does */
    uint64_t watched; /* 1 if a watchdog may end a long launch */
} fs_capacity;

fs_capacity fs_capacity_of(const fs_program *program, uint64_t batch);

typedef struct {
    uint32_t frames;
    uint64_t in_flight;
    size_t points;
    bool is_trial; /* of another number in flight */
} fs_share;

/* Start from a zeroed pace, with its capacity. */
typedef struct {
    fs_capacity capacity;
    fs_share last; /* launch; no frames before the first */
    double seconds;
    double safe_points;
    uint64_t best_in_flight; /* 0 until a trial has beaten a full device */
    unsigned since_trial, lost_trials;
    bool tries_more;
} fs_pace;

typedef struct {
    uint64_t needed; /* no more are shared out, except to fill the last turn */
    uint64_t most;
    size_t points;
    double seconds; /* allowed */
} fs_request;

/* Shares out at least one frame, so that all the devices finish together. Returns how many. */
uint64_t fs_share_frames(fs_pace *paces, size_t count, fs_request request, fs_share *shares);

void fs_pace_record(fs_pace *pace, fs_share share, double seconds);

/* The most points that a launch may have, in view of the watchdog. */
size_t fs_pace_points(const fs_pace *pace);

/* Whether the last launch came near the watchdog's limit, although none can be shorter. */
bool fs_tempts_watchdog(const fs_pace *pace);

#endif
