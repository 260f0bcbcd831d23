/* The parts for --sampling. */
#ifndef FS_SAMPLING_SAMPLINGS_H
#define FS_SAMPLING_SAMPLINGS_H

#include "link/link.h"

extern const fs_part fs_plain_sampling, fs_importance_sampling;

#endif
