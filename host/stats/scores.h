/* What importance sampling counts: a histogram of the frames' scores for each rate, a score being a
 * frame's weight times its errors. Bin i counts as 2^((i - 3584) / 16). A capacity borrows the
 * first (stats/capacity.h). */
#ifndef FS_STATS_SCORES_H
#define FS_STATS_SCORES_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { FS_BER, FS_SER, FS_FER, FS_RATES } fs_rate;

enum { FS_SCORE_BINS = 4096 };

typedef struct {
    uint64_t bins[FS_RATES][FS_SCORE_BINS];
    double most_weight; /* that a frame could have had */
} fs_scores;

typedef struct {
    double sum, squares, largest;
    bool reliable; /* many frames share the sum, and none dominates its variance */
} fs_score_sums;

fs_score_sums fs_sum_scores(const fs_scores *scores, fs_rate rate);

#endif
