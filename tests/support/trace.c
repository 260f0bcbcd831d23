#include "support/trace.h"

#include "support/program.h"

enum { PREAMBLE_BYTES = 10 };

npy load_npy(const char *name, const char *type, size_t item_bytes, size_t dimensions)
{
    size_t size = 0;
    const char *file = read_file(text_of("%s.npy", name), &size);
    cr_assert(size > PREAMBLE_BYTES && memcmp(file, "\x93NUMPY\1\0", 8) == 0);
    const int length = (uint8_t)file[8] | (uint8_t)file[9] << 8;
    char *header = text_of("%.*s", length, file + PREAMBLE_BYTES);
    expect_within(header, type);
    expect_within(header, "'fortran_order': False");

    npy array = {.count = 1, .data = file + PREAMBLE_BYTES + length};
    char *at = header + strcspn(header, "(");
    for (size_t i = 0; i < dimensions; i++)
        array.count *= array.shape[i] = strtoul(at + 1, &at, 10);
    cr_assert(size == PREAMBLE_BYTES + length + array.count * item_bytes, "%s: %s", name, header);
    return array;
}

static const double complex *widened(npy array)
{
    const float *parts = array.data;
    double complex *values = allocate(array.count, sizeof *values);
    for (size_t i = 0; i < array.count; i++)
        values[i] = parts[2 * i] + I * parts[2 * i + 1];
    return values;
}

trace trace_of(const char *options)
{
    fadesim_ok("trace %s --dir trace", options);
    const npy bits = load_npy("trace/bits", "u1'", 1, 2);
    const npy decided = load_npy("trace/decided", "u1'", 1, 2);
    const npy sent = load_npy("trace/tx", "c8'", 8, 3);
    const npy channel = load_npy("trace/channel", "c8'", 8, strstr(options, "--echoes") ? 5 : 4);
    const size_t gains = channel.count / (channel.shape[4] ? channel.shape[4] : 1);
    const npy received = load_npy("trace/rx", "c8'", 8, 3);
    cr_assert(decided.count == bits.count && sent.shape[0] == bits.shape[0]);
    cr_assert(channel.shape[3] == sent.shape[2] && channel.shape[2] == received.shape[2]);
    cr_assert(gains == sent.count * received.shape[2] && gains == received.count * sent.shape[2]);
    return (trace){bits.shape[0],     bits.shape[1],     sent.shape[1],   sent.shape[2],
                   received.shape[2], bits.data,         decided.data,    widened(sent),
                   widened(channel),  widened(received), channel.shape[4]};
}

trace frame_of(trace whole, size_t frame)
{
    whole.frames = 1;
    whole.bits += frame * whole.frame_bits;
    whole.decided += frame * whole.frame_bits;
    whole.sent += frame * whole.uses * whole.tx;
    whole.channel += frame * whole.uses * whole.rx * whole.tx * (whole.echoes ? whole.echoes : 1);
    whole.received += frame * whole.uses * whole.rx;
    return whole;
}

trace split_frames(trace whole, size_t parts)
{
    whole.frames *= parts;
    whole.frame_bits /= parts;
    whole.uses /= parts;
    return whole;
}

size_t bit_errors_in(trace signals)
{
    size_t errors = 0;
    for (size_t i = 0; i < signals.frames * signals.frame_bits; i++)
        errors += signals.bits[i] != signals.decided[i];
    return errors;
}
