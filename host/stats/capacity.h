/* What follows from the frames' capacities (docs/capacity.md). They are tallied in whole steps, in
 * the place of errors:
 *
 *   frame_errors                the frames below --rate
 *   bit_errors, symbol_errors   the steps by which a frame lies above 0, and below it
 *   scores->bins[0]             bin i holds the frames from 2^(i / 256 - 5) bits on */
#ifndef FS_STATS_CAPACITY_H
#define FS_STATS_CAPACITY_H

#include "stats/interval.h"

enum { FS_STEPS_A_BIT = 4096, FS_MOST_CAPACITY = 2048, FS_LEAST_CAPACITY_FRAMES = 4096 };

typedef enum { FS_MEAN_CAPACITY, FS_OUTAGE_SHARE, FS_OUTAGE_CAPACITY, FS_FIGURES } fs_figure;

/* Its column, and its choice of --y. */
const char *fs_figure_name(fs_figure figure);

/* Needs at least one frame. NaN for a figure that the shape does not ask for. */
fs_estimate fs_estimate_figure(const fs_tally *tally, const fs_frame_shape *shape,
                               fs_figure figure);

/* The largest ratio of half an interval to its figure. */
double fs_widest_figure(const fs_tally *tally, const fs_frame_shape *shape);

#endif
