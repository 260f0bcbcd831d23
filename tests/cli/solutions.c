/* Targets and gaps of `solve`, from a device and from saved counts. */
#include "support/program.h"

SUITE(cli_solutions);

/* The SNR at which the closed form reaches the target, from a grid of 0.01 dB. */
static double exact_snr(const char *link, const char *column, double target)
{
    const csv theory = fadesim_csv("theory %s --snr 0:0.01:25", link);
    size_t row = 0;
    while (number(theory, row, column) > target)
        row++;
    return number(theory, row, "snr_db") - 0.005;
}

/* Within two half-widths, which are four standard errors, and which must tell 0.2 dB. */
static void expect_solution(csv solved, size_t row, const char *stem, double exact)
{
    const double width =
        number(solved, row, text_of("%s_hi", stem)) - number(solved, row, text_of("%s_lo", stem));
    cr_expect(width > 0 && width < 0.15, "%s: %g", stem, width);
    expect_near(number(solved, row, text_of("%s_db", stem)), exact, width, stem);
}

Test(cli_solutions, a_symbol_error_rate_is_a_target)
{
    const csv solved = fadesim_csv("solve --scheme alamouti --ser 1e-2 --rel-error 0.015");
    expect_text(cell(solved, 0, "rate"), "ser");
    expect_solution(solved, 0, "snr", exact_snr("--scheme alamouti", "ser_theory", 1e-2));
    expect_refusal("solve --ser 0.1 --fer 0.1", "not both");
    expect_refusal("solve --ser 0.1 --fec conv-k7", "--ser 0.1|channel code");
}

Test(cli_solutions, merged_counts_give_snrs_and_gaps_without_a_device)
{
    for (int seed = 1; seed <= 2; seed++)
        fadesim_ok("run --scheme alamouti,g4 --snr 3:14 --frames 1e5 --seed %d --out %d.json", seed,
                   seed);
    fadesim_ok("merge 1.json 2.json --out all.json");
    setenv("OCL_ICD_VENDORS", "/nonexistent", 1);
    const csv solved =
        fadesim_csv("solve --from all.json --ber 1e-2 --baseline 'alamouti 2x1' --out s.json");
    const double two = exact_snr("--scheme alamouti", "ber_theory", 1e-2);
    const double four = exact_snr("--scheme g4", "ber_theory", 1e-2);
    expect_solution(solved, 0, "snr", two);
    expect_solution(solved, 1, "snr", four);
    expect_solution(solved, 1, "gap", two - four);
    expect_solution(solved, 1, "gap_ebn0", two - four - 10 * log10(2));
    cr_expect(number(solved, 0, "gap_hi") == 0);
    fadesim_ok("plot s.json --y gap --out gaps.svg");
}

/* A straight line between these points would miss by 0.15 dB. */
Test(cli_solutions, the_interval_allows_for_a_bend_between_far_points)
{
    fadesim_ok("run --scheme alamouti --snr -5:5:10 --frames 2e5 --out r.json");
    const double exact = exact_snr("--scheme alamouti", "ber_theory", 0.125);
    const csv solved = fadesim_csv("solve --from r.json --ber 0.125");
    cr_expect(number(solved, 0, "snr_lo") < exact && exact < number(solved, 0, "snr_hi"));
    expect_near(number(solved, 0, "snr_db"), exact, 0.05, "snr");
    expect_within(fadesim("solve --from r.json --ber 0.125").err, "5 dB apart");
}

Test(cli_solutions, what_saved_counts_cannot_answer)
{
    fadesim_ok("run --scheme alamouti --snr 0,5,60 --frames 100 --out r.json");
    cr_expect(*cell(fadesim_csv("solve --from r.json --ber 0.4"), 0, "snr_db") == '\0');
    expect_within(fadesim("solve --from r.json --ber 0.4").err, "run some below 0 dB");
    expect_within(fadesim("solve --from r.json --ber 1e-3").err, "has no errors");
    expect_refusal("solve --from r.json", "needs a target");
    expect_refusal("solve --from r.json --ber 0.1 --rx 2", "--rx 2|saved");
    expect_refusal("solve alamouti-1998 --from r.json --ber 0.1", "no scenario");
    expect_refusal("solve --from r.json --ber 0.1 --baseline x", "'Alamouti 2x1'");
    expect_refusal("solve --from r.json --ber 0.1 --out r.json", "does not overwrite");
}
