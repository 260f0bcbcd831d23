/* The arrays that a user hands to `decode`: which of them count, and whether they suit the link. */
#ifndef FS_DECODE_SIGNALS_H
#define FS_DECODE_SIGNALS_H

#include "arrays/frames.h"
#include "link/link.h"

typedef enum {
    FS_IN_SAMPLES,
    FS_IN_CHANNEL,
    FS_IN_ESTIMATE,
    FS_IN_BITS,
    FS_IN_LLRS,
    FS_INPUTS
} fs_input;

/* Start from a zeroed one. Arrays that the link has no use for stay absent. */
typedef struct {
    fs_frames arrays[FS_INPUTS];
    const char *names[FS_INPUTS]; /* in messages: the paths, if they are files */
    fs_input gains;               /* which of the two is used, if either */
    uint64_t frames;
    double *parts; /* of the last frame that was read */
    fs_arena arena;
} fs_signals;

/* Each refuses arrays that the link cannot decode, without reading their values. The caller closes
 * them, whatever the status. */
fadesim_status fs_open_signals(const char *folder, const fs_link *link, fs_signals *signals,
                               fadesim_error *error);
fadesim_status fs_borrow_signals(const fadesim_samples *given, const fs_link *link,
                                 fs_signals *signals, fadesim_error *error);
void fs_close_signals(fs_signals *signals);

static inline bool fs_has_input(const fs_signals *signals, fs_input input)
{
    return fs_has_frames(&signals->arrays[input]);
}

/* For which the gains of a frame have a set each: 1, or all of the link's. */
static inline size_t fs_given_uses(const fs_signals *signals, const fs_link *link)
{
    return fs_frame_values(&signals->arrays[signals->gains]) / fs_paths(link);
}

/* Into signals->parts. */
fadesim_status fs_read_input(fs_signals *signals, fs_input input, uint64_t frame,
                             fadesim_error *error);

/* Puts the array's name in front of the message of a failure. */
fadesim_status fs_blame_input(const fs_signals *signals, fs_input input, fadesim_status status,
                              fadesim_error *error);

#endif
