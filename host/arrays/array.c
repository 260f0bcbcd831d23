#include "arrays/array.h"

#include <complex.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

double fs_element_count(const fs_shape *shape)
{
    double count = 1;
    for (unsigned axis = 0; axis < shape->dimensions; axis++)
        count *= (double)shape->lengths[axis];
    return count;
}

fs_shape_text fs_text_of_shape(const fs_shape *shape)
{
    fs_shape_text shown = {"("};
    size_t length = 1;
    for (unsigned axis = 0; axis < shape->dimensions; axis++)
        length += (size_t)snprintf(shown.text + length, sizeof shown.text - length, "%s%" PRIu64,
                                   axis > 0 ? ", " : "", shape->lengths[axis]);
    shown.text[length] = ')';
    return shown;
}

fadesim_status fs_check_array_size(const fs_numbers *array, fadesim_error *error)
{
    const double own_bytes = (double)array->part_bytes * (array->is_complex ? 2 : 1);
    const double bytes = fs_element_count(&array->shape) * fmax(own_bytes, 2.0 * sizeof(float));
    if (bytes == 0)
        return fs_refuse(error, "its shape has a dimension of 0, so it is empty");
    if (bytes > FS_MOST_ARRAY_BYTES)
        return fs_refuse(error, "it is too large: its shape needs %.3g GiB, and the limit is 1 GiB",
                         bytes / FS_MOST_ARRAY_BYTES);
    return FADESIM_OK;
}

size_t fs_array_stride(const fs_numbers *array, unsigned axis)
{
    size_t stride = array->step;
    for (unsigned other = 0; other < array->shape.dimensions; other++)
        if (array->fortran_order ? other < axis : other > axis)
            stride *= array->shape.lengths[other];
    return stride;
}

static double number_at(const fs_numbers *array, const unsigned char *bytes)
{
    const size_t width = array->part_bytes;
    const bool big_endian = array->swapped != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__);
    uint64_t bits = 0;
    for (size_t i = 0; i < width; i++)
        bits = bits << 8 | bytes[big_endian ? i : width - 1 - i];
    if (array->kind == FS_FLOATING && width == sizeof(float)) {
        const uint32_t word = (uint32_t)bits;
        float single = 0;
        memcpy(&single, &word, sizeof single);
        return single;
    }
    if (array->kind == FS_FLOATING) {
        double twice = 0;
        memcpy(&twice, &bits, sizeof twice);
        return twice;
    }
    const uint64_t sign =
        array->kind == FS_SIGNED && width > 0 ? UINT64_C(1) << (8 * width - 1) : 0;
    return bits & sign ? -(double)(2 * sign - bits) : (double)bits;
}

double complex fs_element_at(const fs_numbers *array, size_t offset)
{
    const double real = number_at(array, array->parts[0] + offset);
    return array->is_complex ? real + I * number_at(array, array->parts[1] + offset) : real;
}
