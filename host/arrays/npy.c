#include "arrays/npy.h"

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

static bool parse_shape(const char *text, fs_shape *shape)
{
    if (*text++ != '(')
        return false;
    text += strspn(text, " ");
    while (isdigit((unsigned char)*text) && shape->dimensions < FS_MOST_DIMENSIONS) {
        char *end = NULL;
        shape->lengths[shape->dimensions++] = strtoull(text, &end, 10);
        text = end + strspn(end, "L, ");
    }
    return *text == ')';
}

void fs_parse_npy_type(const char *type, fs_numbers *array)
{
    static const struct {
        const char *name;
        fs_number_kind kind;
        size_t part_bytes;
    } types[] = {
        {"c8", FS_FLOATING, 4}, {"c16", FS_FLOATING, 8}, {"f4", FS_FLOATING, 4},
        {"f8", FS_FLOATING, 8}, {"i1", FS_SIGNED, 1},    {"i2", FS_SIGNED, 2},
        {"i4", FS_SIGNED, 4},   {"i8", FS_SIGNED, 8},    {"u1", FS_UNSIGNED, 1},
        {"u2", FS_UNSIGNED, 2}, {"u4", FS_UNSIGNED, 4},  {"u8", FS_UNSIGNED, 8},
    };
    array->swapped = *type == (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? '>' : '<');
    type += *type && strchr("<>=|", *type);
    array->is_complex = *type == 'c';
    for (size_t i = 0; i < FS_LENGTH(types); i++)
        if (strcmp(type, types[i].name) == 0) {
            array->kind = types[i].kind;
            array->part_bytes = types[i].part_bytes;
        }
    array->step = array->part_bytes * (array->is_complex ? 2 : 1);
}

fadesim_status fs_parse_npy_header(const unsigned char *bytes, size_t size, fs_npy_header *header,
                                   fadesim_error *error)
{
    *header = (fs_npy_header){0};
    if (size > 0 && memcmp(bytes, FS_NPY_MAGIC, size < MAGIC_BYTES ? size : MAGIC_BYTES) != 0)
        return fs_refuse(error, "this is not a .npy, .npz or .mat file");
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
    header->array.fortran_order = strncmp(order, "True", 4) == 0;
    header->data_offset = start + length;
    if (!*type || (!header->array.fortran_order && strncmp(order, "False", 5) != 0) ||
        !parse_shape(value_of(dictionary, "shape"), &header->array.shape))
        return fs_refuse(error, "the .npy header is damaged, or has more than %d dimensions",
                         FS_MOST_DIMENSIONS);
    snprintf(header->type, sizeof header->type, "%.*s", (int)strcspn(type + 1, "'\""), type + 1);
    if (*type == '[')
        snprintf(header->type, sizeof header->type, "records");
    fs_parse_npy_type(header->type, &header->array);
    return FADESIM_OK;
}

fadesim_status fs_read_npy(const unsigned char *bytes, size_t size, fs_numbers *array,
                           fadesim_error *error)
{
    fs_npy_header header;
    FS_TRY(fs_parse_npy_header(bytes, size, &header, error));
    *array = header.array;
    if (strchr(header.type, 'O'))
        return fs_refuse(error, "it holds an object array; save complex numbers instead");
    if (array->kind == FS_NO_NUMBERS)
        return fs_refuse(error,
                         "its type is '%s'; the gains must be complex64, complex128, "
                         "float32, float64 or integers",
                         header.type);
    FS_TRY(fs_check_array_size(array, error));
    const size_t needed = (size_t)fs_element_count(&array->shape) * array->step;
    const size_t present = size - header.data_offset;
    if (present != needed)
        return fs_refuse(error,
                         "the file is too %s: its shape needs %zu bytes of gains, and it has %zu",
                         present < needed ? "short" : "long", needed, present);
    array->parts[0] = bytes + header.data_offset;
    array->parts[1] = array->is_complex ? array->parts[0] + array->part_bytes : NULL;
    return FADESIM_OK;
}
