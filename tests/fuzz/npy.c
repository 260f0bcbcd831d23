/* A .npy file of measured gains: its header, its summary and its copy for the device. */
#include "harness.h"
#include "inputs/gains_file.h"

#include <math.h>

static void check_gains(const char *path, const char *text, size_t file_bytes, fs_arena *arena)
{
    fs_gains_summary summary;
    REQUIRE(fs_parse_gains_summary(text, &summary));
    const size_t floats =
        2 * summary.records * (summary.uses ? summary.uses : 1) * summary.rx * summary.tx;
    REQUIRE(floats > 0 && floats * sizeof(float) < file_bytes);
    float *gains = FS_NEW(arena, float, floats);
    REQUIRE(fs_copy_gains((fs_gains_source){.path = path}, &summary, 1,
                          1 / sqrt(summary.mean_power), gains, NULL) == FADESIM_OK);
    for (size_t i = 0; i < floats; i++)
        REQUIRE(isfinite(gains[i]));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fs_arena arena = {0};
    fadesim_error error = {""};
    const char *summary = NULL;
    const char *path = save_input("input.npy", data, size);
    if (accepted(fs_summarise_gains((fs_gains_source){.path = path}, &arena, &summary, &error),
                 &error))
        check_gains(path, summary, size, &arena);
    fs_arena_free(&arena);
    return 0;
}
