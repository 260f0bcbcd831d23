#include "arrays/frames.h"

#include "arrays/npy.h"

#include <complex.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { WINDOW_BYTES = 16 << 20 };

static fadesim_status take_type(const char *type, fs_numbers *array, fadesim_error *error)
{
    const bool boolean = strcmp(type + (*type == '|'), "b1") == 0;
    fs_parse_npy_type(boolean ? "u1" : type, array);
    if (array->kind == FS_NO_NUMBERS)
        return fs_refuse(error,
                         "its type is '%.20s', and must be complex64, complex128, float32, "
                         "float64, bool or integers",
                         type);
    return fs_element_count(&array->shape) > 0 ? FADESIM_OK
                                               : fs_refuse(error, "its shape is %s, so it is empty",
                                                           fs_text_of_shape(&array->shape).text);
}

fadesim_status fs_open_frames(const char *path, fs_frames *frames, fadesim_error *error)
{
    struct stat about;
    if (stat(path, &about) == 0 && (!S_ISREG(about.st_mode) || about.st_size == 0))
        return fs_refuse(error,
                         S_ISREG(about.st_mode) ? "the file is empty" : "this is not a plain file");
    frames->file = fopen(path, "rbe");
    if (!frames->file)
        return fs_refuse(error, "cannot read it: %s", strerror(errno));
    unsigned char start[FS_NPY_HEADER_ROOM];
    const size_t size = fread(start, 1, sizeof start, frames->file);
    if (size >= strlen(FS_NPY_MAGIC) && memcmp(start, FS_NPY_MAGIC, strlen(FS_NPY_MAGIC)) != 0)
        return fs_refuse(error, "this is not a .npy file");
    fs_npy_header header;
    FS_TRY(fs_parse_npy_header(start, size, &header, error));
    frames->array = header.array;
    frames->data_offset = header.data_offset;
    FS_TRY(take_type(header.type, &frames->array, error));
    const double needed = fs_element_count(&frames->array.shape) * (double)frames->array.step;
    const double present = (double)about.st_size - (double)header.data_offset;
    if (present != needed)
        return fs_refuse(error, "the file is too %s: its shape needs %.15g bytes, and it has %.15g",
                         present < needed ? "short" : "long", needed, present);
    return FADESIM_OK;
}

fadesim_status fs_borrow_frames(const fadesim_array *given, fs_frames *frames, fadesim_error *error)
{
    fs_numbers *array = &frames->array;
    if (!given->type || (given->dimensions > 0 && !given->shape))
        return fs_refuse_null(error);
    if (given->dimensions > FS_MOST_DIMENSIONS)
        return fs_refuse(error, "it has more than %d dimensions", FS_MOST_DIMENSIONS);
    for (size_t axis = 0; axis < given->dimensions; axis++)
        array->shape.lengths[array->shape.dimensions++] = given->shape[axis];
    array->parts[0] = given->data;
    return take_type(given->type, array, error);
}

void fs_close_frames(fs_frames *frames)
{
    if (frames->file)
        fclose(frames->file);
    free(frames->window);
    *frames = (fs_frames){0};
}

size_t fs_frame_values(const fs_frames *frames)
{
    size_t values = 1;
    for (unsigned axis = 1; axis < frames->array.shape.dimensions; axis++)
        values *= frames->array.shape.lengths[axis];
    return values;
}

static fadesim_status read_run(const fs_frames *frames, uint64_t first, size_t count, size_t place,
                               fadesim_error *error)
{
    const size_t step = frames->array.step;
    for (size_t done = 0; done < count * step;) {
        const ssize_t got =
            pread(fileno(frames->file), frames->window + place * step + done, count * step - done,
                  (off_t)(frames->data_offset + first * step + done));
        if (got == 0 || (got < 0 && errno != EINTR))
            return fs_refuse(error, "cannot read it: %s",
                             got == 0 ? "it has been cut short meanwhile" : strerror(errno));
        done += got > 0 ? (size_t)got : 0;
    }
    return FADESIM_OK;
}

/* In Fortran's order, each value has a run of its own through the frames. */
static fadesim_status move_window(fs_frames *frames, uint64_t first, fadesim_error *error)
{
    const uint64_t all = frames->array.shape.lengths[0];
    const size_t values = fs_frame_values(frames);
    const size_t frame_bytes = values * frames->array.step;
    const size_t room = frame_bytes < WINDOW_BYTES ? WINDOW_BYTES / frame_bytes : 1;
    if (!frames->window && !(frames->window = malloc(room * frame_bytes)))
        return fs_no_memory(error);
    const size_t count = all - first < room ? all - first : room;
    frames->count = 0;
    if (!frames->array.fortran_order)
        FS_TRY(read_run(frames, first * values, count * values, 0, error));
    for (size_t i = 0; frames->array.fortran_order && i < values; i++)
        FS_TRY(read_run(frames, i * all + first, count, i * count, error));
    frames->first = first;
    frames->count = count;
    return FADESIM_OK;
}

/* What radios and traces mostly give, at a tenth of the general cost. */
static bool is_plain(const fs_numbers *array)
{
    return array->is_complex && array->part_bytes == sizeof(float) && !array->swapped &&
           !array->fortran_order;
}

static void convert_plain(const unsigned char *bytes, size_t count, double *parts)
{
    for (size_t i = 0; i < 2 * count; i++) {
        float part = 0;
        memcpy(&part, bytes + i * sizeof part, sizeof part);
        parts[i] = part;
    }
}

/* From `axis` inwards. Returns the end of what it wrote. */
static double *convert(const fs_numbers *array, unsigned axis, size_t offset, double *parts)
{
    if (axis == array->shape.dimensions) {
        const double complex value = fs_element_at(array, offset);
        parts[0] = creal(value);
        parts[1] = cimag(value);
        return parts + 2;
    }
    const size_t stride = fs_array_stride(array, axis);
    for (size_t i = 0; i < array->shape.lengths[axis]; i++)
        parts = convert(array, axis + 1, offset + i * stride, parts);
    return parts;
}

fadesim_status fs_read_frame(fs_frames *frames, uint64_t frame, double *parts, fadesim_error *error)
{
    fs_numbers at_hand = frames->array;
    if (frames->file) {
        if (frame - frames->first >= frames->count)
            FS_TRY(move_window(frames, frame, error));
        at_hand.parts[0] = frames->window;
        at_hand.shape.lengths[0] = frames->count;
    }
    at_hand.parts[1] = at_hand.parts[0] + at_hand.part_bytes;
    const size_t values = fs_frame_values(frames);
    const size_t offset = (frame - frames->first) * fs_array_stride(&at_hand, 0);
    if (is_plain(&at_hand))
        convert_plain(at_hand.parts[0] + offset, values, parts);
    else
        convert(&at_hand, 1, offset, parts);
    for (size_t i = 0; i < 2 * values; i++)
        if (!isfinite(parts[i]))
            return fs_refuse(error,
                             "frame %" PRIu64 " has a value that is NaN or infinite; all must be "
                             "finite",
                             frame);
    return FADESIM_OK;
}
