/* A delay profile, and with it the reader of spreadsheets' files. */
#include "inputs/profile.h"
#include "harness.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fs_arena arena = {0};
    fadesim_error error = {""};
    fs_profile profile;
    const char *text = NULL;
    const char *path = save_input("input.csv", data, size);
    if (accepted(fs_read_text(path, &fs_profile_file, &arena, &text, &error), &error) &&
        accepted(fs_parse_profile(text, path, &arena, &profile, &error), &error)) {
        double power = 0;
        for (unsigned i = 0; i < profile.count; i++)
            power += profile.taps[i].power;
        REQUIRE(fabs(power - 1) < 1e-9);
    }
    fs_arena_free(&arena);
    return 0;
}
