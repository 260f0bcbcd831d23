#include "store/npy.h"

#include <inttypes.h>

enum { PREAMBLE_BYTES = 10 };

void fs_write_npy_header(FILE *file, fs_npy_type type, const uint64_t *shape, size_t dimensions)
{
    static const char *const types[] = {"u1", "c8", "c16", "f4"};
    const char *order = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? "<" : ">";
    const unsigned char preamble[PREAMBLE_BYTES] = {
        0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, FS_NPY_HEADER_BYTES - PREAMBLE_BYTES, 0};
    fwrite(preamble, 1, sizeof preamble, file);
    int length = fprintf(file, "{'descr': '%s%s', 'fortran_order': False, 'shape': (",
                         type == FS_NPY_UINT8 ? "|" : order, types[type]);
    for (size_t i = 0; i < dimensions; i++)
        length += fprintf(file, "%" PRIu64 ", ", shape[i]);
    fprintf(file, "%-*s\n", FS_NPY_HEADER_BYTES - PREAMBLE_BYTES - length - 1, ")}");
}
