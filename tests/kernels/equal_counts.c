/* One seed gives one set of counts, however the work is shared out. */
#include "support/program.h"
#include "support/trace.h"

SUITE(kernels_equal_counts);

#define BLOCK_LINK "--scheme alamouti"
#define TRELLIS_LINK "--scheme stbc-delay --frame-symbols 32 --channel nakagami --nakagami-m 2"

static const char *counts_with(const char *link, const char *tuning)
{
    return counts(fadesim_csv("run %s --snr 3,9 --frames 1003 %s", link, tuning));
}

static void expect_no_effect(const char *link, const char *tuning)
{
    const char *tuned = counts_with(link, "");
    const char *changed = counts_with(link, tuning);
    cr_expect(strcmp(tuned, changed) == 0, "%s: %s, against %s", tuning, changed, tuned);
}

Test(kernels_equal_counts, lanes)
{
    expect_no_effect(BLOCK_LINK, "--lanes 1");
}

Test(kernels_equal_counts, more_lanes)
{
    only_if_thorough();
    expect_no_effect(BLOCK_LINK, "--lanes 8");
    expect_no_effect(TRELLIS_LINK, "--lanes 1");
    expect_no_effect(TRELLIS_LINK, "--lanes 8");
    expect_no_effect(TRELLIS_LINK, "--lanes 16");
}

Test(kernels_equal_counts, layouts)
{
    expect_no_effect(TRELLIS_LINK, "--layout frames");
    expect_no_effect(TRELLIS_LINK, "--layout states");
    if (thorough())
        expect_no_effect("--scheme sttc --states 8", "--layout states");
}

/* A team searches every point. One lane alone spares the most, and these points are close enough
 * that some lie within the doubt; the falling ones must all be searched. */
Test(kernels_equal_counts, whether_or_not_clean_points_are_spared)
{
    const char *line = "run " TRELLIS_LINK " --snr 4:0.01:4.1,5:1:16,3,-10 --frames 2000";
    const char *searched = counts(fadesim_csv("%s --layout states", line));
    expect_text(counts(fadesim_csv("%s --lanes 1", line)), searched);
    expect_text(counts(fadesim_csv("%s", line)), searched);
}

Test(kernels_equal_counts, frames_spread_over_large_teams)
{
    const char *line = "run --scheme stbc-delay --mod 16qam --frame-symbols 4 --snr 9,15 "
                       "--frame-errors 300 --layout states";
    expect_text(counts(fadesim_csv("%s", line)), counts(fadesim_csv("%s --batch 1", line)));
}

Test(kernels_equal_counts, batches_under_a_stopping_rule)
{
    const char *line = "run " BLOCK_LINK " --snr 3,12 --rel-error 0.2";
    const char *tuned = counts(fadesim_csv("%s", line));
    expect_text(counts(fadesim_csv("%s --batch 1", line)), tuned);
    expect_text(counts(fadesim_csv("%s --batch 37", line)), tuned);
}

/* With 128 threads the first launch passes 40 checks; with --batch 8 none passes any. */
Test(kernels_equal_counts, many_checks_in_one_launch)
{
    static const char *const lines[] = {
        "run " BLOCK_LINK " --snr 3,12,14 --rel-error 0.2",
        "run " BLOCK_LINK " --snr 3,12,14 --rel-error 0.2 --min-ber 0.01 --max-frames 1001",
        "run " BLOCK_LINK " --snr 3,18 --sampling importance",
    };
    setenv("POCL_MAX_PTHREAD_COUNT", "128", 1);
    for (size_t i = 0; i < LENGTH(lines); i++) {
        const char *checked_singly = counts(fadesim_csv("%s --batch 8", lines[i]));
        expect_text(counts(fadesim_csv("%s", lines[i])), checked_singly);
        expect_text(counts(fadesim_csv("%s --batch 333", lines[i])), checked_singly);
    }
}

Test(kernels_equal_counts, threads)
{
    setenv("POCL_MAX_PTHREAD_COUNT", "1", 1);
    const char *alone = counts_with(TRELLIS_LINK, "");
    setenv("POCL_MAX_PTHREAD_COUNT", "3", 1);
    expect_text(counts_with(TRELLIS_LINK, ""), alone);
}

Test(kernels_equal_counts, alone_or_in_a_sweep_of_more_points_than_a_launch_takes)
{
    const csv sweep = fadesim_csv("run --scheme siso,alamouti --snr 0:0.25:10 --rel-error 0.1");
    cr_assert(sweep.rows == 82);
    static const size_t points[] = {0, 31, 32, 40};
    for (size_t i = 0; i < LENGTH(points); i++)
        expect_text(counts(fadesim_csv("run " BLOCK_LINK " --snr %g --rel-error 0.1",
                                       0.25 * (double)points[i])),
                    counts_at(sweep, 41 + points[i]));
}

Test(kernels_equal_counts, both_halves_of_the_seed_matter)
{
    const char *first = counts_with(BLOCK_LINK, "--seed 1");
    cr_expect(strcmp(first, counts_with(BLOCK_LINK, "--seed 2")) != 0);
    cr_expect(strcmp(first, counts_with(BLOCK_LINK, "--seed 4294967297")) != 0);
}

Test(kernels_equal_counts, traces_are_equal_to_the_byte)
{
    only_if_thorough();
    static const char *const files[] = {"bits", "decided", "tx", "channel", "rx"};
    static const char *const tunings[] = {"--lanes 16", "--lanes 1 --batch 7", "--layout states"};
    for (size_t i = 0; i < LENGTH(tunings); i++)
        fadesim_ok("trace " TRELLIS_LINK " --snr 3 --frames 50 --dir %zu %s", i, tunings[i]);
    for (size_t i = 1; i < LENGTH(tunings); i++)
        for (size_t k = 0; k < LENGTH(files); k++) {
            size_t size = 0;
            size_t other_size = 0;
            const char *bytes = read_file(text_of("0/%s.npy", files[k]), &size);
            const char *other = read_file(text_of("%zu/%s.npy", i, files[k]), &other_size);
            cr_expect(size == other_size && memcmp(bytes, other, size) == 0, "%s, %s", files[k],
                      tunings[i]);
        }
}

static void expect_trace_adds_up(const char *link)
{
    const char *options = text_of("%s --snr 6 --frames 1003 --seed 5", link);
    const trace frames = trace_of(options);
    const trace symbols = split_frames(frames, frames.frame_bits / 2);
    double frame_errors = 0;
    double symbol_errors = 0;
    for (size_t i = 0; i < frames.frames; i++)
        frame_errors += bit_errors_in(frame_of(frames, i)) > 0;
    for (size_t i = 0; i < symbols.frames; i++)
        symbol_errors += bit_errors_in(frame_of(symbols, i)) > 0;
    const csv run = fadesim_csv("run %s", options);
    expect_near(number(run, 0, "bit_errors"), (double)bit_errors_in(frames), 0, "bits");
    expect_near(number(run, 0, "symbol_errors"), symbol_errors, 0, "symbols");
    expect_near(number(run, 0, "frame_errors"), frame_errors, 0, "frames");
}

Test(kernels_equal_counts, a_trace_adds_up_to_the_run)
{
    expect_trace_adds_up(BLOCK_LINK);
    expect_trace_adds_up(TRELLIS_LINK);
}
