/* A user's constellation: a row for each point, in the order of the labels. */
#ifndef FS_INPUTS_CONSTELLATION_H
#define FS_INPUTS_CONSTELLATION_H

#include "config/textfile.h"

#include <complex.h>

enum { FS_MOST_SYMBOL_BITS = 10 };

typedef struct {
    const double complex *points; /* distinct, with mean energy 1 */
    unsigned bits;
} fs_constellation;

extern const fs_file_kind fs_constellation_file;

fadesim_status fs_parse_constellation(const char *text, const char *name, fs_arena *arena,
                                      fs_constellation *constellation, fadesim_error *error);

#endif
