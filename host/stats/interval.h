/* 95% intervals that treat the frame as the independent trial (docs/statistics.md). */
#ifndef FS_STATS_INTERVAL_H
#define FS_STATS_INTERVAL_H

#include "stats/tally.h"

#define FS_Z_95 1.959964

typedef struct {
    double value, lo, hi;
} fs_estimate;

/* A frame's size, and half the number of its bits or symbols that can fail together. */
typedef struct {
    double bits, symbols; /* no symbols are counted under a channel code */
    double bit_burst, symbol_burst;
    /* If it scores a capacity (stats/capacity.h): the largest size of that, or else 0; whether
     * outages are counted; and the quantile that is wanted, or 0. */
    double most_steps;
    bool has_rate;
    double outage;
    /* If a trial has several. Its symbol errors are then its failed frames. */
    double frames;
} fs_frame_shape;

/* Needs at least one frame. */
fs_estimate fs_estimate_rate(const fs_tally *tally, const fs_frame_shape *shape, fs_rate rate);

/* Clopper and Pearson's, for k of n trials. */
fs_estimate fs_binomial_interval(double k, double n);

/* The errors that the rate counts, weighted if the frames were biased. */
double fs_errors_of(const fs_tally *tally, fs_rate rate);

/* False for biased frames that are too few, or too uneven, to trust. */
bool fs_is_reliable(const fs_tally *tally, fs_rate rate);

#endif
