/* Simulated rates against the closed forms, and against an independent model where there is none.
 */
#include "support/program.h"

SUITE(kernels_error_rates);

/* Agrees with the theory, and is precise enough to disagree with it 0.2 dB to either side. */
static void expect_theory(csv run, csv theory, const char *rate)
{
    const char *column = text_of("%s_theory", rate);
    const double measured = number(run, 0, rate);
    const double tolerance = 4 * standard_error(run, 0, rate);
    expect_near(measured, number(theory, 1, column), tolerance, rate);
    expect_text(cell(run, 0, column), cell(theory, 1, column));
    cr_expect(number(theory, 0, column) - measured > tolerance &&
                  measured - number(theory, 2, column) > tolerance,
              "%s: a mistake of 0.2 dB would pass", rate);
}

typedef enum { BER_ONLY, WITH_FER } rates;

static void check_frame(const char *link, int symbols, double snr_db, rates wanted)
{
    const csv run =
        fadesim_csv("run %s --frame-symbols %d --snr %g --frames 1e6", link, symbols, snr_db);
    const csv theory = fadesim_csv("theory %s --frame-symbols %d --snr %g,%g,%g", link, symbols,
                                   snr_db - 0.2, snr_db, snr_db + 0.2);
    expect_theory(run, theory, "ber");
    expect_theory(run, theory, "ser");
    if (wanted == WITH_FER)
        expect_theory(run, theory, "fer");
}

static void check(const char *link, double snr_db, rates wanted)
{
    check_frame(link, 24, snr_db, wanted);
}

/* clang-format off */
Test(kernels_error_rates, awgn) { check("--channel awgn --mod 64qam", 20, WITH_FER); }
Test(kernels_error_rates, rayleigh) { only_if_thorough(); check("--mod bpsk", 10, WITH_FER); }
Test(kernels_error_rates, alamouti) { check("--scheme alamouti --rx 2 --mod 16qam", 12, WITH_FER); }
Test(kernels_error_rates, rice) { check("--scheme alamouti --channel rice --rice-k 4", 8, WITH_FER); }
Test(kernels_error_rates, csi_error) { only_if_thorough(); check("--rx 2 --csi-error 0.05", 8, BER_ONLY); }
Test(kernels_error_rates, pilots) { check("--scheme alamouti --pilots 4", 10, BER_ONLY); }
Test(kernels_error_rates, failed_antenna) { only_if_thorough(); check("--scheme h3 --fail-tx 2", 10, WITH_FER); }
Test(kernels_error_rates, wide_psk) { check("--mod 64psk", 3, BER_ONLY); }
Test(kernels_error_rates, pam) { check("--scheme alamouti --mod 8pam", 15, WITH_FER); }
Test(kernels_error_rates, largest_qam) { check("--mod 1024qam --rx 2", 30, WITH_FER); }
Test(kernels_error_rates, selection) { check("--rx 3 --combining selection --mod 8psk", 12, BER_ONLY); }
Test(kernels_error_rates, two_of_four) { check("--scheme alamouti-selection", 5, WITH_FER); }
Test(kernels_error_rates, equal_gain) { check("--rx 2 --combining egc --mod 16qam", 12, BER_ONLY); }
/* clang-format on */

Test(kernels_error_rates, a_symbol_whose_axes_fade_apart)
{
    write_file("split.txt", "re(s1) + j*im(s2), 0\n0, re(s2) + j*im(s1)\n");
    check("--scheme custom --matrix split.txt --tx-corr 0.8", 3, BER_ONLY);
}

/* Shapes below 1 are drawn in another way. */
Test(kernels_error_rates, nakagami)
{
    only_if_thorough();
    check("--channel nakagami --nakagami-m 2.5 --mod 8psk", 12, BER_ONLY);
    check("--channel nakagami --nakagami-m 0.6 --rx 2", 10, WITH_FER);
}

Test(kernels_error_rates, correlation)
{
    check("--scheme alamouti --rx 2 --tx-corr 0.7 --rx-corr 0.5", 6, BER_ONLY);
}

/* This code's gain is |h1 + j h2|^2, so it tells a correlation from its conjugate. */
Test(kernels_error_rates, complex_correlation)
{
    write_file("beam.txt", "s1, j*s1\n");
    const char *link = "--scheme custom --matrix beam.txt --tx-corr 0.3+0.6j";
    check(text_of("%s --rx 2 --rx-corr 0.2-0.7j --channel rice --rice-k 1", link), 6, BER_ONLY);
    expect_near(number(fadesim_csv("theory %s --snr 0", link), 0, "ber_theory"),
                (1 - sqrt(0.8 / 1.8)) / 2, 1e-9, "a mean gain of 1.6");
}

Test(kernels_error_rates, fully_correlated_antennas)
{
    check("--scheme alamouti --rx 2 --tx-corr 1 --rx-corr -0.6", 8, BER_ONLY);
}

/* Without a prefilter the antennas add no diversity, but they change the frame error rate. */
Test(kernels_error_rates, phase_sweep)
{
    only_if_thorough();
    check("--scheme phase-sweep --tx 4 --rx 2", 10, WITH_FER);
}

Test(kernels_error_rates, precoders_on_one_antenna)
{
    only_if_thorough();
    check("--scheme lptv --tx 1 --mod 16qam --rx 2", 14, BER_ONLY);
    check("--scheme lti --tx 1 --detector dfe", 10, BER_ONLY);
}

Test(kernels_error_rates, a_lone_lti_symbol_has_every_branch)
{
    only_if_thorough();
    check_frame("--scheme lti --tx 3 --rx 2 --mod 16qam", 1, 8, BER_ONLY);
}

Test(kernels_error_rates, links_without_a_closed_form)
{
    const csv reference = parse_csv(read_file(TEST_DATA "/simulated-rates.csv", NULL));
    cr_assert(reference.rows > 0);
    for (size_t i = 0; i < reference.rows; i++) {
        const char *rate = cell(reference, i, "metric");
        const csv run = fadesim_csv("run %s --frames 1e5", cell(reference, i, "args"));
        const double error = hypot(standard_error(run, 0, rate), number(reference, i, "stderr"));
        expect_near(number(run, 0, rate), number(reference, i, "value"), 4 * error,
                    cell(reference, i, "id"));
    }
}
