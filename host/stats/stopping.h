/* When a point has run long enough. Rules are tested only at fixed frame counts, so where a point
 * stops does not depend on how its frames were batched. */
#ifndef FS_STATS_STOPPING_H
#define FS_STATS_STOPPING_H

#include "stats/interval.h"

typedef enum {
    FS_STOP_NONE, /* not finished */
    FS_STOP_PRECISION,
    FS_STOP_ERRORS,
    FS_STOP_FRAMES,
    FS_STOP_LIMIT,
} fs_stop;

/* A field that is 0 is not in force. The first three rules exclude one another, in this order. */
typedef struct {
    uint64_t frames;
    uint64_t frame_errors, bit_errors; /* whichever comes first */
    double rel_error;
    fs_rate rate;  /* the one that rel_error is about */
    double target; /* for solve: also stop once the rate is plainly a factor of 2 away from this */
    uint64_t min_frames; /* before it, no check stops a point */
    uint64_t max_frames;
    double max_seconds;
} fs_stopping;

/* The least n = m 2^k above `frames`, with m in 8..15 and k >= 3. */
uint64_t fs_next_check(uint64_t frames);

/* The frame count at which the rule must next be asked: a check, or one of its own ends. */
uint64_t fs_next_pause(const fs_stopping *rule, uint64_t frames);

/* The frame count that the rule never passes; UINT64_MAX if there is none. */
uint64_t fs_last_frame(const fs_stopping *rule);

fs_stop fs_judge(const fs_stopping *rule, const fs_tally *tally, const fs_frame_shape *shape,
                 double seconds);

/* A guess at the frames that the point will end with, for the progress line. */
double fs_expected_frames(const fs_stopping *rule, const fs_tally *tally,
                          const fs_frame_shape *shape);

/* The word in results; an unfinished point was "interrupted". */
const char *fs_stop_name(fs_stop stop);

#endif
