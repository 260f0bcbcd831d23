/* Importance sampling against the closed forms, and against plain counting where both reach. */
#include "support/program.h"

SUITE(kernels_importance);

enum { SEEDS = 100 };

static const char *seed_list(void)
{
    const char *list = "curves:\n";
    for (int seed = 1; seed <= SEEDS; seed++)
        list = text_of("%s  - {seed: %d}\n", list, seed);
    return list;
}

/* Short runs with many seeds: their mean shows any bias, and their intervals must cover. */
static void check_theory(const char *link, double snr_db, int frames)
{
    write_file("seeds.yaml", seed_list());
    const csv runs = fadesim_csv(
        "run seeds.yaml %s --frame-symbols 12 --snr %g --frames %d --sampling importance", link,
        snr_db, frames);
    const csv theory =
        fadesim_csv("theory %s --frame-symbols 12 --snr %g,%g", link, snr_db, snr_db + 0.2);
    const double exact = number(theory, 0, "ber_theory");
    double sum = 0;
    double squares = 0;
    int covered = 0;
    int reliable = 0;
    cr_assert(runs.rows == SEEDS && exact < 1e-9);
    for (size_t row = 0; row < SEEDS; row++) {
        sum += number(runs, row, "ber") / exact;
        squares += pow(number(runs, row, "ber") / exact, 2);
        covered += number(runs, row, "ber_lo") <= exact && exact <= number(runs, row, "ber_hi");
        reliable += number(runs, row, "reliable") == 1;
    }
    const double tolerance = 4 * sqrt((squares - sum * sum / SEEDS) / (SEEDS - 1) / SEEDS);
    expect_near(sum / SEEDS, 1, tolerance, link);
    cr_expect(1 - number(theory, 1, "ber_theory") / exact > 2 * tolerance, "0.2 dB would pass");
    cr_expect(reliable >= 95, "%s: only %d runs were reliable", link, reliable);
    cr_expect(covered >= 87, "%s: %d covered", link, covered); /* 95 less four standard errors */
}

/* clang-format off */
Test(kernels_importance, noise_alone) { only_if_thorough(); check_theory("--channel awgn --mod 16qam", 24, 12000); }
Test(kernels_importance, rice_with_correlation) { check_theory("--scheme alamouti --rx 2 --mod 8psk --channel rice --rice-k 2 --tx-corr 0.7 --rx-corr 0.5", 37, 20000); }
Test(kernels_importance, equal_gain) { check_theory("--rx 2 --combining egc --mod 4pam", 52, 40000); }
Test(kernels_importance, selection) { check_theory("--rx 2 --combining selection --mod 16psk", 60, 40000); }
Test(kernels_importance, complex_correlation) { check_theory("--scheme alamouti --rx 2 --mod 4pam --tx-corr 0.5j --rx-corr 0.3+0.6j", 40, 20000); }
Test(kernels_importance, nakagami_with_a_dead_antenna) { only_if_thorough(); check_theory("--scheme alamouti --mod bpsk --channel nakagami --nakagami-m 2.5 --fail-tx 1", 50, 12000); }
Test(kernels_importance, antennas_that_fade_apart) { only_if_thorough(); check_theory("--scheme otd-sttd", 55, 30000); }
Test(kernels_importance, ports_that_fade_apart) { only_if_thorough(); check_theory("--scheme phase-sweep --tx 3 --rx 2", 55, 40000); }
/* clang-format on */

static void check_plain(const char *link, double snr_db, double frames)
{
    const csv plain =
        fadesim_csv("run %s --snr %g,%g --frames %g", link, snr_db, snr_db + 0.2, frames);
    const csv biased = fadesim_csv("run %s --snr %g --frames %g --sampling importance --seed 2",
                                   link, snr_db, frames / 4);
    static const char *const rates[] = {"ber", "fer"};
    for (size_t i = 0; i < LENGTH(rates); i++) {
        const double counted = number(plain, 0, rates[i]);
        const double tolerance =
            4 * hypot(standard_error(plain, 0, rates[i]), standard_error(biased, 0, rates[i]));
        expect_near(number(biased, 0, rates[i]), counted, tolerance, rates[i]);
        cr_expect(counted - number(plain, 1, rates[i]) > tolerance, "%s: 0.2 dB would pass",
                  rates[i]);
    }
}

/* clang-format off */
Test(kernels_importance, a_search) { only_if_thorough(); check_plain("--scheme abba --frame-symbols 8", 12, 2e6); }
Test(kernels_importance, a_trellis) { check_plain("--scheme stbc-delay --tx 3 --mod bpsk --frame-symbols 8", 8, 2e6); }
Test(kernels_importance, a_closed_loop) { only_if_thorough(); check_plain("--scheme subgroup --tx 4 --frame-symbols 8", 7, 1e6); }
Test(kernels_importance, a_convolutional_code) { only_if_thorough(); check_plain("--fec conv-k7 --info-bits 60 --interleaver block --channel awgn", 3, 1e6); }
/* clang-format on */

Test(kernels_importance, solve_reaches_rare_targets)
{
    const csv solved =
        fadesim_csv("solve --scheme alamouti --ber 1e-14 --sampling importance --rel-error 0.01");
    const csv theory = fadesim_csv("theory --scheme alamouti --snr %s", cell(solved, 0, "snr_db"));
    expect_near(number(theory, 0, "ber_theory") / 1e-14, 1, 4 * 0.01 / 1.96, "the rate there");
    expect_text(cell(solved, 0, "reliable"), "1");
}

Test(kernels_importance, an_unreliable_point_says_so_everywhere)
{
    const outcome ran = fadesim("run --scheme alamouti --sampling importance --snr 60 --frames 200 "
                                "--out r.csv --out r.json --out r.gp");
    const csv saved = parse_csv(read_file("r.csv", NULL));
    cr_expect(ran.status == 0);
    expect_within(ran.out, "NO");
    expect_within(ran.err, "unreliable");
    expect_text(cell(saved, 0, "reliable"), "0");
    cr_expect(number(saved, 0, "ber_hi") > 1e-3, "the interval must not trust the weights");
    expect_within(read_file("r.json", NULL), "\"reliable\": 0");
    expect_within(read_file("r.gp", NULL), "Stars: unreliable");
    fadesim_ok("plot r.csv --out r.svg");
    expect_within(read_file("r.svg", NULL), "unreliable");
}

Test(kernels_importance, extreme_snrs_give_sane_rates)
{
    const csv run =
        fadesim_csv("run --scheme alamouti --sampling importance --snr -100,300 --frames 4000");
    expect_near(number(run, 0, "ber"), 0.5, 4 * standard_error(run, 0, "ber"), "-100 dB");
    cr_expect(number(run, 1, "ber") < 1e-30 && number(run, 1, "reliable") == 0);
}

Test(kernels_importance, the_counts_do_not_depend_on_the_lanes)
{
    const char *line = "run --scheme alamouti --sampling importance --snr 40 --frames 3001";
    expect_text(counts(fadesim_csv("%s --lanes 1 --batch 700", line)),
                counts(fadesim_csv("%s", line)));
}
