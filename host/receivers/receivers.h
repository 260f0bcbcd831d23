/* The parts for --detector, by the model that each works on. */
#ifndef FS_RECEIVERS_RECEIVERS_H
#define FS_RECEIVERS_RECEIVERS_H

#include "link/link.h"

/* FS_BLOCKS */
extern const fs_part fs_block_search, fs_mean_combiner, fs_block_equaliser;

/* FS_TRELLIS */
extern const fs_part fs_viterbi;

/* FS_SAMPLES */
extern const fs_part fs_sample_equaliser;

/* FS_BAND */
extern const fs_part fs_band_filter, fs_toeplitz_equaliser, fs_decision_feedback;

/* FS_HEARD */
extern const fs_part fs_lms_equaliser, fs_rls_equaliser;

/* FS_DIFFERENCES */
extern const fs_part fs_differential_combiner;

/* For --capacity gaussian, on FS_BLOCKS and on FS_STREAMS */
extern const fs_part fs_block_meter, fs_stream_meter;

/* The data of a linear detector's row. */
typedef struct {
    bool matched_only; /* it leaves the interference in */
    bool counts_noise; /* it weighs the noise against the interference */
} fs_linear_rule;

static inline fs_linear_rule fs_linear_rule_of(const fs_link *link)
{
    return *(const fs_linear_rule *)link->rows[FS_RECEIVER]->data;
}

extern const fs_part fs_cancellation, fs_fixed_sphere, fs_sphere;

#endif
