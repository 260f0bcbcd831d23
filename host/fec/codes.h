/* The parts for --fec. With a channel code, a frame is one codeword. */
#ifndef FS_FEC_CODES_H
#define FS_FEC_CODES_H

#include "link/link.h"

extern const fs_part fs_no_code, fs_turbo_code, fs_ldpc_code, fs_ldpc_blocks, fs_polar_code;

/* The parts for --capacity, which take the same slot. */
extern const fs_part fs_gaussian_capacity, fs_llr_capacity;

/* Its rows' data is an fs_generators; without one, the options give it. */
extern const fs_part fs_convolutional_codes;

/* A --code-rate, and the --puncture that it stands for. */
typedef struct {
    unsigned numerator, denominator;
    const char *pattern;
} fs_named_rate;

typedef struct {
    unsigned memory, streams;
    unsigned of[FS_MOST_STREAMS]; /* as the standards print them: the newest input is highest */
    fs_named_rate rates[4];
    unsigned feedback; /* written like a generator; 0 if there is none */
} fs_generators;

/* Its rows' data is an fs_parity_checks. */
extern const fs_part fs_coded_modulations;

typedef struct {
    unsigned memory;
    unsigned h[3]; /* Ungerboeck's h0, h1 and h2 */
} fs_parity_checks;

#endif
