/* An array of numbers, as it lies in memory that someone else owns. */
#ifndef FS_ARRAYS_ARRAY_H
#define FS_ARRAYS_ARRAY_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FS_MOST_DIMENSIONS = 8, FS_MOST_ARRAY_BYTES = 1 << 30 };

typedef struct {
    unsigned dimensions;
    uint64_t lengths[FS_MOST_DIMENSIONS];
} fs_shape;

typedef enum { FS_NO_NUMBERS, FS_FLOATING, FS_SIGNED, FS_UNSIGNED } fs_number_kind;

typedef struct {
    fs_shape shape;
    fs_number_kind kind;
    size_t part_bytes; /* of a real or an imaginary part */
    bool is_complex, swapped, fortran_order;
    const unsigned char *parts[2]; /* of the first element; NULL until the array is read */
    size_t step;                   /* bytes from one element to the next */
} fs_numbers;

double fs_element_count(const fs_shape *shape);

/* Such as "(100, 2, 2)". */
typedef struct {
    char text[24 * FS_MOST_DIMENSIONS];
} fs_shape_text;
fs_shape_text fs_text_of_shape(const fs_shape *shape);

/* Refuses an empty array, and one that passes FS_MOST_ARRAY_BYTES as it is or as complex floats. */
fadesim_status fs_check_array_size(const fs_numbers *array, fadesim_error *error);

/* In bytes. */
size_t fs_array_stride(const fs_numbers *array, unsigned axis);

/* The element that lies `offset` bytes behind the first. */
double _Complex fs_element_at(const fs_numbers *array, size_t offset);

#endif
