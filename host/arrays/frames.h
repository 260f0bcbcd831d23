/* An array of any size whose first axis is the frame, read one frame at a time. */
#ifndef FS_ARRAYS_FRAMES_H
#define FS_ARRAYS_FRAMES_H

#include "arrays/array.h"

#include <stdio.h>

/* A zeroed one is absent. */
typedef struct {
    fs_numbers array; /* without parts, if it lies in a file */
    FILE *file;
    size_t data_offset;
    unsigned char *window; /* holds the file's frames from `first` on, in the file's order */
    uint64_t first, count;
} fs_frames;

static inline bool fs_has_frames(const fs_frames *frames)
{
    return frames->array.step > 0;
}

/* Of a .npy file, or of the caller's memory in C order. The caller closes it, whatever the status.
 */
fadesim_status fs_open_frames(const char *path, fs_frames *frames, fadesim_error *error);
fadesim_status fs_borrow_frames(const fadesim_array *given, fs_frames *frames,
                                fadesim_error *error);
void fs_close_frames(fs_frames *frames);

size_t fs_frame_values(const fs_frames *frames);

/* In C order, as two parts each. Refuses any that is not finite. */
fadesim_status fs_read_frame(fs_frames *frames, uint64_t frame, double *parts,
                             fadesim_error *error);

#endif
