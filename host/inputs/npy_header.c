#include "inputs/npy_header.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAGIC_BYTES = 6, LONGEST_HEADER = 4096 };

/* What follows the key and its colon in the header's Python dictionary, or "". */
static const char *value_of(const char *dictionary, const char *key)
{
    const char *found = strstr(dictionary, key);
    if (!found)
        return "";
    found += strlen(key);
    found += strspn(found, "'\" ");
    return *found == ':' ? found + 1 + strspn(found + 1, " ") : "";
}

static bool parse_shape(const char *text, fs_npy_header *header)
{
    if (*text++ != '(')
        return false;
    text += strspn(text, " ");
    while (isdigit((unsigned char)*text) && header->dimensions < FS_NPY_MOST_DIMENSIONS) {
        char *end = NULL;
        header->shape[header->dimensions++] = strtoull(text, &end, 10);
        text = end + strspn(end, "L, ");
    }
    return *text == ')';
}

fadesim_status fs_parse_npy_header(const unsigned char *bytes, size_t size, fs_npy_header *header,
                                   fadesim_error *error)
{
    *header = (fs_npy_header){0};
    if (size >= 2 && memcmp(bytes, "PK", 2) == 0)
        return fs_refuse(error,
                         "this is an archive, as from numpy.savez; save one array with numpy.save");
    if (size > 0 && memcmp(bytes, "\x93NUMPY", size < MAGIC_BYTES ? size : MAGIC_BYTES) != 0)
        return fs_refuse(error, "this is not a .npy file; write one with numpy.save");
    const size_t start = MAGIC_BYTES + 2 + (size > MAGIC_BYTES && bytes[MAGIC_BYTES] > 1 ? 4 : 2);
    size_t length = 0;
    for (size_t i = start; size >= start && i > MAGIC_BYTES + 2; i--)
        length = length << 8 | bytes[i - 1];
    if (length > LONGEST_HEADER)
        return fs_refuse(error, "the .npy header is too large: %zu bytes", length);
    if (size < start + length)
        return fs_refuse(error, "the file is too short: it ends inside its header");

    char dictionary[LONGEST_HEADER + 1];
    snprintf(dictionary, sizeof dictionary, "%.*s", (int)length, (const char *)bytes + start);
    const char *type = value_of(dictionary, "descr");
    const char *order = value_of(dictionary, "fortran_order");
    header->fortran_order = strncmp(order, "True", 4) == 0;
    header->data_offset = start + length;
    if (!*type || (!header->fortran_order && strncmp(order, "False", 5) != 0) ||
        !parse_shape(value_of(dictionary, "shape"), header))
        return fs_refuse(error, "the .npy header is damaged");
    snprintf(header->type, sizeof header->type, "%.*s", (int)strcspn(type + 1, "'\""), type + 1);
    if (*type == '[')
        snprintf(header->type, sizeof header->type, "records");
    return FADESIM_OK;
}
