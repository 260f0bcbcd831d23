/* Lists, ranges and each kind of number. */
#include "config/amplitudes.h"
#include "config/numbers.h"
#include "harness.h"

#include <math.h>
#include <string.h>

static void check_number(const char *text)
{
    double number = 0;
    uint64_t count = 0;
    REQUIRE(!fs_parse_decibels(text, &number) || isfinite(number));
    REQUIRE(!fs_parse_ratio(text, &number) || isfinite(number));
    if (fs_parse_count(text, &count))
        REQUIRE(fs_parse_real(text, &number) && number == (double)count);
}

static void check_amplitudes(const char *text, fs_arena *arena)
{
    fadesim_error error = {""};
    const char *tidy = NULL;
    const char *again = NULL;
    if (accepted(fs_tidy_amplitudes(text, arena, &tidy, &error), &error))
        REQUIRE(fs_tidy_amplitudes(tidy, arena, &again, &error) == FADESIM_OK &&
                strcmp(tidy, again) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fs_arena arena = {0};
    fadesim_error error = {""};
    fs_list list;
    const char *text = fs_arena_copy(&arena, (const char *)data, size);
    if (accepted(fs_split_list(text, true, &arena, &list, &error), &error)) {
        REQUIRE(list.count > 0 && list.count <= FS_MAX_LIST);
        check_number(list.items[0]);
        check_number(list.items[list.count - 1]);
    }
    check_amplitudes(text, &arena);
    fs_arena_free(&arena);
    return 0;
}
