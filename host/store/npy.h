/* NumPy's .npy format, version 1.0. */
#ifndef FS_STORE_NPY_H
#define FS_STORE_NPY_H

#include <stdint.h>
#include <stdio.h>

typedef enum { FS_NPY_UINT8, FS_NPY_COMPLEX64, FS_NPY_COMPLEX128, FS_NPY_FLOAT32 } fs_npy_type;

enum { FS_NPY_HEADER_BYTES = 128 };

/* Always the same length, so it can be written again once the first dimension is known. */
void fs_write_npy_header(FILE *file, fs_npy_type type, const uint64_t *shape, size_t dimensions);

#endif
