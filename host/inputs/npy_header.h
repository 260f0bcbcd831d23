/* The header of a NumPy .npy file, of any version. */
#ifndef FS_INPUTS_NPY_HEADER_H
#define FS_INPUTS_NPY_HEADER_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FS_NPY_MOST_DIMENSIONS = 8 };

typedef struct {
    char type[16]; /* such as "<c8" */
    bool fortran_order;
    unsigned dimensions;
    uint64_t shape[FS_NPY_MOST_DIMENSIONS];
    size_t data_offset;
} fs_npy_header;

/* `bytes` is the start of the file; a header longer than that counts as cut short. */
fadesim_status fs_parse_npy_header(const unsigned char *bytes, size_t size, fs_npy_header *header,
                                   fadesim_error *error);

#endif
