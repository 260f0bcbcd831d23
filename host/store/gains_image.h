#ifndef FS_STORE_GAINS_IMAGE_H
#define FS_STORE_GAINS_IMAGE_H

#include "inputs/gains_file.h"

/* An array of complex doubles as the bytes of a .npy file, so that one reader checks both. */
fadesim_status fs_gains_image(const double *gains, const size_t *shape, size_t dimensions,
                              fs_arena *arena, fs_bytes *image, fadesim_error *error);

#endif
