/* Confidence intervals: known values, and how often they hold the truth. */
#include "stats/interval.h"
#include "support/rng.h"
#include "support/suite.h"

SUITE(stats_interval);

Test(stats_interval, known_values)
{
    static const struct {
        uint64_t frames, frame_errors, sum, squares;
        double burst, ber_lo, ber_hi, fer_lo, fer_hi;
    } cases[] = {
        {4000, 0, 0, 0, 128, 0, 4.58501e-4, 0, 9.21795e-4},
        {4000, 5, 61, 2291, 128, 4.38211e-6, 4.17199e-4, 4.05992e-4, 2.91465e-3},
        {64, 64, 1640, 43500, 1, 9.55200e-2, 1.04899e-1, 0.943991, 1},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const fs_moments errors = {cases[i].sum, cases[i].squares};
        const fs_tally bits = {cases[i].frames, cases[i].frame_errors, .bit_errors = errors};
        const fs_tally symbols = {cases[i].frames, cases[i].frame_errors, .symbol_errors = errors};
        const fs_frame_shape of_bits = {.bits = 256, 1, cases[i].burst, 1};
        const fs_frame_shape of_symbols = {.bits = 1, 256, 1, cases[i].burst};
        const fs_estimate ber = fs_estimate_rate(&bits, &of_bits, FS_BER);
        const fs_estimate ser = fs_estimate_rate(&symbols, &of_symbols, FS_SER);
        const fs_estimate fer = fs_estimate_rate(&bits, &of_bits, FS_FER);
        expect_near(ber.value, (double)cases[i].sum / 256 / (double)cases[i].frames, 1e-15, "ber");
        expect_near(ber.lo, cases[i].ber_lo, 5e-6 * cases[i].ber_lo, "ber_lo");
        expect_near(ber.hi, cases[i].ber_hi, 5e-6 * cases[i].ber_hi, "ber_hi");
        expect_near(fer.lo, cases[i].fer_lo, 5e-6 * cases[i].fer_lo, "fer_lo");
        expect_near(fer.hi, cases[i].fer_hi, 5e-6 * cases[i].fer_hi, "fer_hi");
        cr_expect(ser.value == ber.value && ser.lo == ber.lo && ser.hi == ber.hi);
    }
}

Test(stats_interval, squares_beyond_64_bits)
{
    /* Half of 2^25 frames have 2^22 errors in 2^23 bits. */
    const fs_tally half = {1 << 24, 1 << 23, .bit_errors = {UINT64_C(1) << 45, (fs_wide)1 << 67}};
    fs_tally total = half;
    fs_tally_add(&total, &half);
    const fs_estimate ber =
        fs_estimate_rate(&total, &(fs_frame_shape){.bits = 0x1p23, 1, 1, 1}, FS_BER);
    const double half_width = 1.959964 * 0.25 / sqrt(0x1p25);
    expect_near(ber.value, 0.25, 0, "ber");
    expect_near((ber.hi - ber.lo) / 2, half_width, 0.01 * half_width, "half width");
}

#define FAILING_SHARE 0.01
#define MEAN_BURST 10.0

static uint64_t geometric(rng *source, double p)
{
    return 1 + (uint64_t)(log(random_uniform(source)) / log1p(-p));
}

/* Rare failures, each a burst of errors, as in fading. */
static fs_tally bursty_run(rng *source, uint64_t frames)
{
    fs_tally tally = {.frames = frames};
    for (uint64_t at = 0; (at += geometric(source, FAILING_SHARE)) <= frames;) {
        const uint64_t errors = geometric(source, 1 / MEAN_BURST);
        tally.frame_errors++;
        tally.bit_errors.sum += errors;
        tally.bit_errors.squares += (fs_wide)errors * errors;
    }
    return tally;
}

Test(stats_interval, coverage)
{
    enum { RUNS = 4000 };
    static const uint64_t lengths[] = {500, 3000, 100000};
    const fs_frame_shape shape = {.bits = 256, 128, 128, 64};
    const double truth[] = {[FS_BER] = FAILING_SHARE * MEAN_BURST / 256, [FS_FER] = FAILING_SHARE};
    const double chance = 4 * sqrt(0.95 * 0.05 / RUNS);
    rng source = {4};
    for (size_t i = 0; i < LENGTH(lengths); i++)
        for (fs_rate rate = FS_BER; rate <= FS_FER; rate += FS_FER - FS_BER) {
            double covered = 0;
            for (int run = 0; run < RUNS; run++) {
                const fs_tally tally = bursty_run(&source, lengths[i]);
                const fs_estimate estimate = fs_estimate_rate(&tally, &shape, rate);
                covered += estimate.lo <= truth[rate] && truth[rate] <= estimate.hi;
            }
            cr_expect(covered / RUNS > 0.95 - chance, "coverage is %g", covered / RUNS);
            /* With many errors there is no excuse for a wide interval. */
            if (i == LENGTH(lengths) - 1)
                expect_near(covered / RUNS, 0.95, chance, "coverage");
        }
}
