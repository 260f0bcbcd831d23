/* The parts for --channel and --channel-file. */
#ifndef FS_CHANNEL_CHANNELS_H
#define FS_CHANNEL_CHANNELS_H

#include "link/link.h"

extern const fs_part fs_unit_gains, fs_gaussian_fading, fs_nakagami_fading, fs_measured_gains,
    fs_given_signals;

/* The same on a standard's grid, with the estimators of its pilots. */
extern const fs_part fs_grid_unit_gains, fs_grid_fading;

#endif
