/* The signals of a point's first frames, from the same kernel code that counts. */
#ifndef FS_TRACE_TRACE_H
#define FS_TRACE_TRACE_H

#include "run/simulator.h"

/* Gets each frame's record (chain/stages.h), in order. */
typedef void fs_frame_reader(const fs_link *link, const uint32_t *record, void *context);

/* Counts into the point until it has so many frames. */
fadesim_status fs_read_frames(fs_runner *runner, const fs_curve *curve, fs_point *point,
                              uint64_t frames, fs_frame_reader *reader, void *context,
                              fadesim_error *error);

/* Takes each part of each frame in turn, in pieces: a byte for a bit, two floats for a complex
 * number. */
typedef struct fs_trace_sink {
    void (*take)(void *user, fs_trace_part part, const void *values, size_t bytes);
    void *user;
} fs_trace_sink;

static inline bool fs_trace_holds_bits(fs_trace_part part)
{
    return part == FS_TRACE_BITS || part == FS_TRACE_DECIDED;
}

/* Refuses a plan that is not one point with --frames, or whose signals would be too large. */
fadesim_status fs_check_traceable(const fs_plan *plan, fadesim_error *error);

/* Counts into the curve's point. If cancelled, the sink has had the frames counted so far. */
fadesim_status fs_trace(fs_runner *runner, const fs_curve *curve, fs_trace_sink sink,
                        fadesim_error *error);

#endif
