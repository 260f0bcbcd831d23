#include "store/gains_image.h"

#include "store/npy.h"

#include <string.h>

fadesim_status fs_gains_image(const double *gains, const size_t *shape, size_t dimensions,
                              fs_arena *arena, fs_bytes *image, fadesim_error *error)
{
    if (dimensions > FS_MOST_DIMENSIONS)
        return fs_refuse(error, "the array of gains has more than %d dimensions",
                         FS_MOST_DIMENSIONS);
    uint64_t lengths[FS_MOST_DIMENSIONS];
    double bytes = 2 * sizeof *gains;
    for (size_t axis = 0; axis < dimensions; axis++) {
        lengths[axis] = shape[axis];
        bytes *= (double)shape[axis];
    }
    if (bytes == 0 || bytes > FS_MOST_ARRAY_BYTES)
        return fs_refuse(error, "the array of gains is %s",
                         bytes == 0 ? "empty" : "too large: the limit is 1 GiB");
    const size_t size = FS_NPY_HEADER_BYTES + (size_t)bytes;
    unsigned char *data = fs_arena_alloc(arena, size, 1);
    FILE *header = data ? fmemopen(data, size, "w") : NULL;
    if (!header)
        return fs_no_memory(error);
    fs_write_npy_header(header, FS_NPY_COMPLEX128, lengths, dimensions);
    fclose(header);
    memcpy(data + FS_NPY_HEADER_BYTES, gains, (size_t)bytes);
    *image = (fs_bytes){data, size};
    return FADESIM_OK;
}
