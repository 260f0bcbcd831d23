/* A user's correlation matrix of one side's antennas. */
#ifndef FS_INPUTS_CORRELATION_H
#define FS_INPUTS_CORRELATION_H

#include "config/textfile.h"

#include <complex.h>

typedef struct {
    double complex *entries; /* by rows; exactly Hermitian, with ones on the diagonal */
    double rounding;         /* of each entry's parts, by its decimals */
} fs_correlation_matrix;

extern const fs_file_kind fs_correlation_file;

fadesim_status fs_parse_correlation(const char *text, const char *name, size_t antennas,
                                    fs_arena *arena, fs_correlation_matrix *matrix,
                                    fadesim_error *error);

#endif
