/* A .npy file of measured gains: its header, its axes, its summary and its copy for the device.
 * What follows a last 0 byte may name the axes. */
#include "arrays/frames.h"
#include "harness.h"
#include "inputs/gains_file.h"

#include <math.h>
#include <string.h>

static void check_gains(const fs_gains_source *source, const fs_gains_summary *found,
                        size_t file_bytes, fs_arena *arena)
{
    fs_gains_summary summary;
    REQUIRE(fs_parse_gains_summary(fs_write_gains_summary(found, arena), &summary));
    const size_t count =
        summary.records * (summary.uses ? summary.uses : 1) * summary.rx * summary.tx;
    REQUIRE(count > 0 && count < file_bytes && summary.tx == source->wanted.tx);
    float *gains = FS_NEW(arena, float, 2 * count);
    const fs_gains_copy how = {1, 1 / sqrt(summary.mean_power), .shuffled = true};
    REQUIRE(fs_copy_gains(source, &summary, how, gains, NULL) == FADESIM_OK);
    double power = 0;
    for (size_t i = 0; i < 2 * count; i++)
        power += (double)gains[i] * gains[i] / (double)count;
    REQUIRE(fabs(power - 1) < 1e-3);
}

/* The same file as `decode` reads it. */
static void check_frames(const char *path, size_t file_bytes, fs_arena *arena)
{
    fs_frames frames = {0};
    fadesim_error error = {""};
    if (accepted(fs_open_frames(path, &frames, &error), &error)) {
        REQUIRE(fs_frame_values(&frames) < file_bytes);
        double *parts = FS_NEW(arena, double, 2 * fs_frame_values(&frames));
        for (uint64_t i = 0; i < frames.array.shape.lengths[0]; i++)
            accepted(fs_read_frame(&frames, i, parts, &error), &error);
    }
    fs_close_frames(&frames);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fs_arena arena = {0};
    fs_gains_source source = {0};
    const uint8_t *last = size > 0 ? memrchr(data, 0, size) : NULL;
    fs_axis_names names;
    if (last && fs_parse_axis_names(
                    fs_arena_copy(&arena, (const char *)last + 1, size - (size_t)(last + 1 - data)),
                    &names, NULL) == FADESIM_OK) {
        source.wanted.names = names;
        size = (size_t)(last - data);
    }
    source.path = save_input("input.npy", data, size);
    check_frames(source.path, size, &arena);
    fs_gains_memo memo = {0};
    for (unsigned link = 0; link < 4; link++) {
        fadesim_error error = {""};
        source.wanted.tx = 1 + link % 2;
        source.wanted.uses = 2U << link / 2;
        if (accepted(fs_summarise_gains(&source, &memo, &error), &error))
            check_gains(&source, &memo.summary, size, &arena);
    }
    fs_arena_free(&arena);
    return 0;
}
