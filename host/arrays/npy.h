/* NumPy's .npy files, of any version. */
#ifndef FS_ARRAYS_NPY_H
#define FS_ARRAYS_NPY_H

#include "arrays/array.h"

#define FS_NPY_MAGIC "\x93NUMPY"

enum { FS_NPY_HEADER_ROOM = 1 << 13 };

typedef struct {
    char type[16]; /* such as "<c8" */
    fs_numbers array;
    size_t data_offset;
} fs_npy_header;

/* Such as "<c8". Any other than those of numbers leaves the array without. */
void fs_parse_npy_type(const char *type, fs_numbers *array);

/* `bytes` is the start of the file; a header longer than that counts as cut short. */
fadesim_status fs_parse_npy_header(const unsigned char *bytes, size_t size, fs_npy_header *header,
                                   fadesim_error *error);

/* The array points into `bytes`, which are the whole file. */
fadesim_status fs_read_npy(const unsigned char *bytes, size_t size, fs_numbers *array,
                           fadesim_error *error);

#endif
