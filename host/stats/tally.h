/* Exact sums over frames. Everything that is reported about a point follows from them. */
#ifndef FS_STATS_TALLY_H
#define FS_STATS_TALLY_H

#include "stats/scores.h"

/* A frame's squared errors reach 2^46, so their sum outgrows 64 bits. */
__extension__ typedef unsigned __int128 fs_wide;

typedef struct {
    uint64_t sum;
    fs_wide squares;
} fs_moments;

/* Of transport blocks, where they may be sent again. */
typedef struct {
    uint64_t begun, failed_at_first, given_up;
} fs_harq_counts;

/* Under retransmissions `frames` counts bursts, and `frame_errors` the failed frames in them. */
typedef struct {
    uint64_t frames, frame_errors;
    fs_moments bit_errors, symbol_errors; /* of each frame's count */
    uint64_t unfinished_blocks;           /* on which a search gave up */
    fs_harq_counts harq;
    fs_scores *scores; /* NULL without a bias or an --outage */
} fs_tally;

/* A launch's sums for one point, in the order of kernels/results/tally.cl. */
typedef struct {
    uint64_t frame_errors, bit_errors, bit_error_squares, symbol_errors, symbol_error_squares;
    uint64_t unfinished_blocks;
    fs_harq_counts harq;
} fs_launch_sums;

void fs_tally_add_launch(fs_tally *total, uint64_t frames, const fs_launch_sums *sums);

/* Adds the scores too, if both have them. */
void fs_tally_add(fs_tally *total, const fs_tally *part);

#endif
