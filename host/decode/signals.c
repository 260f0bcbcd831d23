#include "decode/signals.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_FRAME_VALUES = 1 << 24 };

static const char *const input_names[FS_INPUTS] = {"rx", "channel", "estimate", "bits", "llr"};

fadesim_status fs_blame_input(const fs_signals *signals, fs_input input, fadesim_status status,
                              fadesim_error *error)
{
    if (status != FADESIM_OK)
        fs_add_context(error, "%.200s: ", signals->names[input]);
    return status;
}

static fadesim_status check_receiver(const fs_link *link, fadesim_error *error)
{
    if (link->scheme.steered)
        return fs_refuse_value(link->options, FS_OPT_SCHEME, error,
                               "a closed loop's weights are not among the signals; decode it as "
                               "siso or alamouti, with the weighted gains");
    if (link->training > 0)
        return fs_refuse_value(link->options, FS_OPT_DETECTOR, error,
                               "its training is not among the signals, so it cannot decode them");
    return FADESIM_OK;
}

static fadesim_status choose_llrs(const fs_link *link, bool *present, fs_signals *signals,
                                  fadesim_error *error)
{
    if (!present[FS_IN_LLRS])
        return fs_refuse(error, "there is no %.200s, and no %.200s", signals->names[FS_IN_SAMPLES],
                         signals->names[FS_IN_LLRS]);
    if (!fs_is_coded(link) || link->code.needs_symbols)
        return fs_refuse(error, "there is no %.200s, and %.200s needs a binary code in --fec",
                         signals->names[FS_IN_SAMPLES], signals->names[FS_IN_LLRS]);
    present[FS_IN_CHANNEL] = present[FS_IN_ESTIMATE] = false;
    return FADESIM_OK;
}

/* Leaves `present` true for those that are used. */
static fadesim_status choose(const fs_link *link, bool *present, fs_signals *signals,
                             fadesim_error *error)
{
    signals->gains = present[FS_IN_ESTIMATE] ? FS_IN_ESTIMATE : FS_IN_CHANNEL;
    if (!present[FS_IN_SAMPLES])
        return choose_llrs(link, present, signals, error);
    FS_TRY(check_receiver(link, error));
    if (link->receiver.reads_estimates && !present[signals->gains])
        return fs_refuse(error, "there is no %.200s, and the receiver of %s needs the gains",
                         signals->names[FS_IN_CHANNEL], link->scheme.name);
    present[FS_IN_LLRS] = present[FS_IN_CHANNEL] = present[FS_IN_ESTIMATE] = false;
    present[signals->gains] = link->receiver.reads_estimates;
    return FADESIM_OK;
}

/* A shape that the link takes, with a name for each axis. */
typedef struct {
    fs_shape shape;
    const char *axes[FS_MOST_DIMENSIONS];
} layout;

static void add_axis(layout *wanted, const char *name, uint64_t length)
{
    wanted->axes[wanted->shape.dimensions] = name;
    wanted->shape.lengths[wanted->shape.dimensions++] = length;
}

static bool holds_gains(fs_input input)
{
    return input == FS_IN_CHANNEL || input == FS_IN_ESTIMATE;
}

static layout layout_of(const fs_link *link, fs_input input, uint64_t frames, bool by_use)
{
    layout wanted = {0};
    add_axis(&wanted, "frames", frames);
    if (input == FS_IN_BITS)
        add_axis(&wanted, "information bits", link->frame_bits);
    else if (input == FS_IN_LLRS)
        add_axis(&wanted, "label bits", fs_label_bits(link));
    else if (by_use)
        add_axis(&wanted, "uses", link->uses);
    if (input == FS_IN_SAMPLES || holds_gains(input))
        add_axis(&wanted, "rx", link->rx);
    if (holds_gains(input))
        add_axis(&wanted, "tx", link->tx);
    if (holds_gains(input) && link->amplitudes)
        add_axis(&wanted, "echoes", link->echoes);
    return wanted;
}

static bool has_layout(const fs_shape *shape, layout wanted)
{
    return shape->dimensions == wanted.shape.dimensions &&
           memcmp(shape->lengths, wanted.shape.lengths, sizeof shape->lengths) == 0;
}

static void write_layout(layout wanted, fs_text *text)
{
    for (unsigned axis = 0; axis < wanted.shape.dimensions; axis++)
        fs_text_printf(text, "%s%s", axis > 0 ? ", " : "(", wanted.axes[axis]);
    fs_text_printf(text, ") = %s", fs_text_of_shape(&wanted.shape).text);
}

static fadesim_status check_shape(const fs_frames *array, const fs_link *link, fs_input input,
                                  uint64_t frames, fadesim_error *error)
{
    const fs_shape *shape = &array->array.shape;
    const layout full = layout_of(link, input, frames, true);
    const layout held = holds_gains(input) ? layout_of(link, input, frames, false) : full;
    if (has_layout(shape, full) || has_layout(shape, held))
        return FADESIM_OK;
    fs_text text = {0};
    write_layout(full, &text);
    if (holds_gains(input)) {
        fs_text_printf(&text, " or ");
        write_layout(held, &text);
    }
    fs_explain(error, "its shape is %s, and this link needs %s", fs_text_of_shape(shape).text,
               fs_text_string(&text));
    fs_text_free(&text);
    return FADESIM_ERROR_INPUT;
}

static fadesim_status check_array(const fs_frames *array, const fs_link *link, fs_input input,
                                  uint64_t frames, fadesim_error *error)
{
    FS_TRY(check_shape(array, link, input, frames, error));
    if (array->array.is_complex && (input == FS_IN_BITS || input == FS_IN_LLRS))
        return fs_refuse(error, "its values are complex, and must be real");
    if (fs_frame_values(array) > MOST_FRAME_VALUES)
        return fs_refuse(error, "a frame has %zu values, and the limit is %d; use shorter frames",
                         fs_frame_values(array), MOST_FRAME_VALUES);
    return FADESIM_OK;
}

static fadesim_status check_arrays(fs_signals *signals, const fs_link *link, fadesim_error *error)
{
    const fs_input leader = fs_has_input(signals, FS_IN_SAMPLES) ? FS_IN_SAMPLES : FS_IN_LLRS;
    signals->frames = signals->arrays[leader].array.shape.lengths[0];
    size_t most = 0;
    for (fs_input input = 0; input < FS_INPUTS; input++) {
        const fs_frames *array = &signals->arrays[input];
        if (!fs_has_frames(array))
            continue;
        FS_TRY(fs_blame_input(signals, input,
                              check_array(array, link, input, signals->frames, error), error));
        most = fs_frame_values(array) > most ? fs_frame_values(array) : most;
    }
    signals->parts = FS_NEW(&signals->arena, double, 2 * most);
    return signals->parts ? FADESIM_OK : fs_no_memory(error);
}

/* A link that leads nowhere is present, so that it is refused and not passed over. */
fadesim_status fs_open_signals(const char *folder, const fs_link *link, fs_signals *signals,
                               fadesim_error *error)
{
    struct stat about;
    if (stat(folder, &about) != 0)
        return fs_refuse(error, "--from %.300s: cannot read it: %s", folder, strerror(errno));
    if (!S_ISDIR(about.st_mode))
        return fs_refuse(error, "--from %.300s: this is not a folder", folder);
    bool present[FS_INPUTS];
    for (fs_input input = 0; input < FS_INPUTS; input++) {
        signals->names[input] =
            fs_arena_printf(&signals->arena, "%s/%s.npy", folder, input_names[input]);
        if (!signals->names[input])
            return fs_no_memory(error);
        present[input] = lstat(signals->names[input], &about) == 0 || errno != ENOENT;
    }
    FS_TRY(choose(link, present, signals, error));
    for (fs_input input = 0; input < FS_INPUTS; input++)
        if (present[input])
            FS_TRY(fs_blame_input(
                signals, input,
                fs_open_frames(signals->names[input], &signals->arrays[input], error), error));
    return check_arrays(signals, link, error);
}

fadesim_status fs_borrow_signals(const fadesim_samples *given, const fs_link *link,
                                 fs_signals *signals, fadesim_error *error)
{
    const fadesim_array *arrays[FS_INPUTS] = {&given->rx, &given->channel, &given->estimate,
                                              &given->bits, &given->llr};
    bool present[FS_INPUTS];
    for (fs_input input = 0; input < FS_INPUTS; input++) {
        signals->names[input] = fs_arena_printf(&signals->arena, "array '%s'", input_names[input]);
        if (!signals->names[input])
            return fs_no_memory(error);
        present[input] = arrays[input]->data != NULL;
    }
    FS_TRY(choose(link, present, signals, error));
    for (fs_input input = 0; input < FS_INPUTS; input++)
        if (present[input])
            FS_TRY(fs_blame_input(signals, input,
                                  fs_borrow_frames(arrays[input], &signals->arrays[input], error),
                                  error));
    return check_arrays(signals, link, error);
}

void fs_close_signals(fs_signals *signals)
{
    for (fs_input input = 0; input < FS_INPUTS; input++)
        fs_close_frames(&signals->arrays[input]);
    fs_arena_free(&signals->arena);
}

fadesim_status fs_read_input(fs_signals *signals, fs_input input, uint64_t frame,
                             fadesim_error *error)
{
    return fs_blame_input(signals, input,
                          fs_read_frame(&signals->arrays[input], frame, signals->parts, error),
                          error);
}
