/* Measured gains in a .npy file: complex, single or double, in C or Fortran order, of the shape
 * (records, rx, tx) or (records, uses, rx, tx). */
#ifndef FS_INPUTS_GAINS_FILE_H
#define FS_INPUTS_GAINS_FILE_H

#include "config/config.h"

#include <stdbool.h>
#include <stdint.h>

enum { FS_MOST_GAINS_BYTES = 1 << 30 };

/* What results call gains that came from memory, in the place of a path. */
#define FS_GAINS_IN_MEMORY "(array)"

typedef struct {
    const char *path;
    fs_bytes image; /* read instead of the path, if it has data */
} fs_gains_source;

typedef struct {
    char sha256[65];
    uint64_t records, uses, rx, tx; /* uses is 0 if a record holds for a whole frame */
    uint64_t held_uses;             /* the gains change only at multiples of this; 0 if never */
    double mean_power;
} fs_gains_summary;

/* Checks the whole file, and describes it in a line of text that results keep. */
fadesim_status fs_summarise_gains(fs_gains_source source, fs_arena *arena, const char **summary,
                                  fadesim_error *error);

bool fs_parse_gains_summary(const char *text, fs_gains_summary *summary);

/* Refuses a file that is no longer the one summarised. */
fadesim_status fs_check_gains(fs_gains_source source, const fs_gains_summary *summary,
                              fadesim_error *error);

/* Copies every step-th use of each record, times `scale`, as pairs of floats in C order. */
fadesim_status fs_copy_gains(fs_gains_source source, const fs_gains_summary *summary, uint64_t step,
                             double scale, float *gains, fadesim_error *error);

#endif
