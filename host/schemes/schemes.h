/* The parts for --scheme. */
#ifndef FS_SCHEMES_SCHEMES_H
#define FS_SCHEMES_SCHEMES_H

#include "link/link.h"

/* A block code sends the shipped matrix of its row's name, or else that of --matrix. */
extern const fs_part fs_block_codes, fs_delay_codes, fs_trellis_codes, fs_multiplexing;

/* Its rows' data is the name of a shipped matrix, whose blocks of PSK symbols are unitary. */
extern const fs_part fs_differential_codes;

/* Their rows' data is an fs_precoder. */
extern const fs_part fs_lti_precoders, fs_lptv_precoders;

typedef struct {
    fs_signature signature; /* unless the row takes --signature */
    bool prefiltered;       /* of a periodic precoder */
} fs_precoder;

/* Its rows' data is an fs_closed_loop. */
extern const fs_part fs_closed_loops;

typedef enum {
    FS_SHARED_PHASE_BITS, /* --feedback-bits, shared among the antennas and searched together */
    FS_FEEDBACK_RULE,     /* as --feedback says */
    FS_STRONGEST_BEAM,
    FS_STRONGEST_ANTENNA,
    FS_STRONGEST_PAIR,
} fs_steering_rule;

typedef struct {
    const char *matrix; /* the block code that its ports send */
    unsigned default_tx;
    fs_steering_rule rule;
} fs_closed_loop;

/* For a grid of subcarriers. The first's rows have an fs_grid_rule as their data. */
extern const fs_part fs_grid_precoders, fs_codebooks;

typedef enum { FS_DELAYED_PAIR, FS_DELAYED_ANTENNAS, FS_CYCLED_BEAMS } fs_grid_rule;

#endif
