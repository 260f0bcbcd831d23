/* When the rules are tested, and what each asks for. */
#include "stats/stopping.h"
#include "support/suite.h"

SUITE(stats_stopping);

/* Each failed frame has two wrong bits. */
static fs_stop judge(fs_stopping rule, uint64_t frames, uint64_t failed, double seconds)
{
    const fs_tally tally = {frames, failed, .bit_errors = {2 * failed, (fs_wide)4 * failed}};
    return fs_judge(&rule, &tally, &(fs_frame_shape){.bits = 256, 128, 1, 1}, seconds);
}

Test(stats_stopping, checks_come_eight_times_an_octave)
{
    uint64_t previous = 0;
    for (int k = 3; k < 50; k++)
        for (uint64_t m = 8; m < 16; m++) {
            cr_expect(fs_next_check(previous) == m << k && fs_next_check((m << k) - 1) == m << k);
            previous = m << k;
        }
}

Test(stats_stopping, limits_pause_between_checks)
{
    cr_expect(fs_next_pause(&(fs_stopping){.rel_error = 0.1}, 96) == 104);
    cr_expect(fs_next_pause(&(fs_stopping){.rel_error = 0.1, .max_frames = 100}, 96) == 100);
    cr_expect(fs_next_pause(&(fs_stopping){.frames = 99}, 96) == 99);
}

Test(stats_stopping, precision_needs_a_check_fifty_failures_and_a_narrow_interval)
{
    const fs_stopping loose = {.rel_error = 0.9};
    cr_expect(judge(loose, 1024, 50, 0) == FS_STOP_PRECISION);
    cr_expect(judge(loose, 1024, 49, 0) == FS_STOP_NONE);
    cr_expect(judge(loose, 1025, 50, 0) == FS_STOP_NONE);
    /* 1.96 / sqrt(f) is 0.05 near f = 1540. */
    const fs_stopping tight = {.rel_error = 0.05};
    cr_expect(judge(tight, 1 << 20, 1450, 0) == FS_STOP_NONE);
    cr_expect(judge(tight, 1 << 20, 1650, 0) == FS_STOP_PRECISION);
}

Test(stats_stopping, error_counts)
{
    cr_expect(judge((fs_stopping){.frame_errors = 10}, 72, 10, 0) == FS_STOP_ERRORS);
    cr_expect(judge((fs_stopping){.frame_errors = 10}, 72, 9, 0) == FS_STOP_NONE);
    cr_expect(judge((fs_stopping){.frame_errors = 10}, 73, 10, 0) == FS_STOP_NONE);
    cr_expect(judge((fs_stopping){.bit_errors = 10}, 72, 5, 0) == FS_STOP_ERRORS);
    cr_expect(judge((fs_stopping){.bit_errors = 11}, 72, 5, 0) == FS_STOP_NONE);
}

Test(stats_stopping, frames_and_limits_cut_anywhere)
{
    cr_expect(judge((fs_stopping){.frames = 1001, .rel_error = 0.9}, 960, 500, 0) == FS_STOP_NONE);
    cr_expect(judge((fs_stopping){.frames = 1001}, 1001, 0, 0) == FS_STOP_FRAMES);
    cr_expect(judge((fs_stopping){.max_frames = 77}, 77, 0, 0) == FS_STOP_LIMIT);
    cr_expect(judge((fs_stopping){.max_seconds = 2}, 77, 0, 1.9) == FS_STOP_NONE);
    cr_expect(judge((fs_stopping){.max_seconds = 2}, 77, 0, 2) == FS_STOP_LIMIT);
}
