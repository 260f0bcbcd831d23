/* Pooling runs with different seeds or points. */
#include "store/merge.h"
#include "store/result.h"
#include "support/library.h"
#include "support/program.h"

#include <malloc.h>

SUITE(runs_merge);

static csv run_into(const char *file, int seed, const char *options)
{
    return fadesim_csv("run --scheme alamouti --seed %d %s --out %s", seed, options, file);
}

Test(runs_merge, counts_add_up_and_the_interval_narrows)
{
    const csv a = run_into("a.json", 1, "--snr 5,10 --frames 3000");
    const csv b = run_into("b.json", 2, "--snr 0,10 --frames 9000");
    const csv both = fadesim_csv("merge a.json b.json --out both.json");
    cr_assert(both.rows == 3);
    expect_text(counts_at(both, 0), counts_at(b, 0));
    expect_text(counts_at(both, 1), counts_at(a, 0));
    static const char *const sums[] = {"frames", "bit_errors", "symbol_errors", "frame_errors"};
    for (size_t i = 0; i < LENGTH(sums); i++)
        expect_near(number(both, 2, sums[i]), number(a, 1, sums[i]) + number(b, 1, sums[i]), 0,
                    sums[i]);
    expect_near(standard_error(both, 2, "ber") / standard_error(a, 1, "ber"), 0.5, 0.1,
                "narrowing");
    expect_text(counts(fadesim_csv("merge b.json a.json")), counts(both));
    expect_text(counts(fadesim_csv("merge both.json")), counts(both));
    fadesim_ok("plot both.json --out both.gp");
}

Test(runs_merge, weighted_rates_are_pooled)
{
    const char *options = "--sampling importance --snr 50 --frames 20000";
    const double first = number(run_into("a.json", 1, options), 0, "ber");
    const double second = number(run_into("b.json", 2, options), 0, "ber");
    const csv both = fadesim_csv("merge a.json b.json");
    expect_near(number(both, 0, "ber"), (first + second) / 2, 1e-8 * first, "ber");
    expect_text(cell(both, 0, "reliable"), "1");
}

Test(runs_merge, a_seed_twice_and_other_links_are_refused)
{
    run_into("a.json", 1, "--snr 5 --frames 64");
    run_into("b.json", 2, "--snr 5 --frames 64");
    run_into("biased.json", 3, "--snr 5 --frames 64 --sampling importance");
    fadesim_ok("merge a.json b.json --out both.json");
    fadesim_ok("theory --scheme alamouti --snr 5 --out theory.json");
    expect_refusal("merge a.json a.json --out x.json", "a.json|seed 1|twice");
    expect_refusal("merge both.json b.json --out x.json", "b.json|seed 2|twice");
    expect_refusal("merge a.json biased.json --out x.json",
                   "biased.json|--sampling importance|plain");
    expect_refusal("merge a.json theory.json --out x.json", "theory.json|no counts");
    expect_refusal("run both.json", "pools several runs");
    expect_refusal("run --scheme alamouti --snr 5 --frames 64 --resume --out both.json",
                   "pools several runs");
    cr_expect(!file_exists("x.json"));
}

Test(runs_merge, one_seed_at_other_points)
{
    run_into("low.json", 1, "--snr 0,5 --frames 640");
    run_into("high.json", 1, "--snr 10 --frames 640");
    const csv whole = run_into("whole.json", 1, "--snr 0,5,10 --frames 640");
    expect_text(counts(fadesim_csv("merge high.json low.json")), counts(whole));
    expect_refusal("merge high.json whole.json", "seed 1|--snr 10|twice");
}

Test(runs_merge, a_pool_knows_the_seeds_of_each_point)
{
    for (int seed = 1; seed <= 2; seed++)
        for (int snr = 0; snr <= 5; snr += 5)
            run_into(text_of("%d-%d.json", seed, snr), seed, text_of("--snr %d --frames 64", snr));
    fadesim_ok("merge 1-0.json 2-5.json --out pool.json");
    expect_refusal("merge pool.json 2-5.json", "seed 2|--snr 5");
    fadesim_ok("merge 2-0.json pool.json --out pool.json");
    expect_refusal("merge pool.json 1-0.json", "seed 1|--snr 0");
    expect_refusal("merge pool.json 2-0.json", "seed 2|--snr 0");
    const csv all = fadesim_csv("merge pool.json 1-5.json --out pool.json");
    cr_expect(number(all, 0, "frames") == 128 && number(all, 1, "frames") == 128);
    expect_refusal("merge pool.json 1-5.json", "seed 1|--snr 5");
}

static size_t bytes_in_use(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

Test(runs_merge, memory_grows_in_proportion_to_the_runs)
{
    enum { RUNS = 3000 };
    fs_plan total = {0};
    fs_plan part = {0};
    run_into("a.json", 0, "--snr 5 --frames 64");
    ASSERT_OK(fs_load_counts(&total, "a.json", &error));
    ASSERT_OK(fs_load_counts(&part, "a.json", &error));
    const size_t before = bytes_in_use();
    for (uint64_t seed = 1; seed <= RUNS; seed++) {
        part.curves->options[FS_OPT_SEED].count = seed;
        part.curves->points[0] = fs_point_at(&part.curves->link, FS_OPT_SNR, (double)seed / 100);
        part.curves->points[0].tally.frames = 1;
        ASSERT_OK(fs_merge_plan(&total, &part, &error));
    }
    cr_expect(bytes_in_use() <= before + (size_t)RUNS * 1000, "%zu bytes", bytes_in_use() - before);
    fs_plan_free(&part);
    fs_plan_free(&total);
}
