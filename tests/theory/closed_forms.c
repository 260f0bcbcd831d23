/* The `theory` command against an independent model and against textbook formulas. */
#include "support/program.h"

SUITE(theory_closed_forms);

Test(theory_closed_forms, reference_values)
{
    const csv reference = parse_csv(read_file(TEST_DATA "/exact-rates.csv", NULL));
    cr_assert(reference.rows > 0);
    for (size_t i = 0; i < reference.rows; i++) {
        const csv theory = fadesim_csv("theory %s", cell(reference, i, "args"));
        const double expected = number(reference, i, "value");
        expect_near(number(theory, 0, text_of("%s_theory", cell(reference, i, "metric"))), expected,
                    1e-6 * expected, cell(reference, i, "id"));
    }
}

/* BPSK over independent Rayleigh paths, each of this SNR. */
static double diversity_ber(int paths, double snr)
{
    const double p = 1 / (2 * (1 + snr + sqrt(snr * (1 + snr))));
    double sum = 0;
    for (int k = 0; k < paths; k++)
        sum += tgamma(paths + k) / tgamma(paths) / tgamma(k + 1) * pow(1 - p, k);
    return pow(p, paths) * sum;
}

Test(theory_closed_forms, maximal_ratio_combining_at_any_snr)
{
    const csv theory = fadesim_csv("theory --mod bpsk --rx 1,2,8 --snr -100,-40,-10,0,25,100,300");
    cr_assert(theory.rows == 21);
    for (size_t i = 0; i < theory.rows; i++) {
        const double snr = pow(10, number(theory, i, "snr_db") / 10);
        const double expected = diversity_ber((int)number(theory, i, "rx"), snr);
        expect_near(number(theory, i, "ber_theory"), expected, 1e-6 * expected, "ber");
    }
}

Test(theory_closed_forms, a_delay_code_has_only_the_matched_filter_bound)
{
    const csv theory = fadesim_csv("theory --scheme stbc-delay --mod bpsk --snr 10");
    expect_near(number(theory, 0, "ber_bound"), diversity_ber(4, 10.0 / 4), 1e-9, "bound");
    expect_text(cell(theory, 0, "ber_theory"), "");
}

Test(theory_closed_forms, pilots_are_an_estimation_error_that_costs_uses)
{
    const csv theory = fadesim_csv("theory --scheme alamouti --mod bpsk --pilots 4 --snr 10");
    const double error = 2 * 0.1 / 4;
    expect_near(number(theory, 0, "ber_theory"), diversity_ber(2, 0.5 / ((1 + error) / 10 + error)),
                1e-9, "ber");
    expect_near(number(theory, 0, "ebn0_db"), 10 - 10 * log10(128.0 / 132), 1e-7, "Eb/N0");
}

Test(theory_closed_forms, no_formula_is_used_beyond_its_assumptions)
{
    static const char *const cases[][2] = {
        {"--scheme siso,abba", "ber_theory"},
        {"--rx 2,3 --combining egc", "ber_theory"},
        {"--rx 2 --combining selection --rx-corr 0,0.5", "ber_theory"},
        {"--rx 2 --combining egc --csi-error none,0.1", "ser_theory"},
        {"--rx 2 --combining selection --channel rayleigh,rice --rice-k 2", "ber_theory"},
        {"--csi-error 0.1 --mod qpsk,16qam", "ber_theory"},
        {"--scheme alamouti,otd", "fer_theory"},
        {"--scheme lptv --tx 1,2", "ber_theory"},
        {"--scheme lti --frame-symbols 1,2", "ber_theory"},
        {"--scheme phase-sweep --tx 4,3", "fer_theory"},
        {"--scheme stbc-delay --branch-delay 2,1", "ber_bound"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const csv theory = fadesim_csv("theory %s --snr 10", cases[i][0]);
        cr_expect(number(theory, 0, cases[i][1]) > 0 && isnan(number(theory, 1, cases[i][1])), "%s",
                  cases[i][0]);
    }
}

/* On independent antennas, the axes of a symbol fail independently. */
Test(theory_closed_forms, a_symbol_whose_axes_fade_apart)
{
    write_file("split.txt", "re(s1) + j*im(s2), 0\n0, re(s2) + j*im(s1)\n");
    const csv theory = fadesim_csv("theory --scheme custom --matrix split.txt --snr -60,-10,5,40");
    for (size_t i = 0; i < 4; i++) {
        const double axis = diversity_ber(1, pow(10, number(theory, i, "snr_db") / 10) / 2);
        expect_near(number(theory, i, "ser_theory"), axis * (2 - axis), 1e-6 * axis, "ser");
    }
}

/* BPSK on two branches: (1 - sqrt(1 - p^2)) / 2 with p = 1 / (1 + snr). */
Test(theory_closed_forms, equal_gain_at_any_snr)
{
    const csv theory = fadesim_csv("theory --mod bpsk --rx 2 --combining egc --snr -100:40:300");
    cr_assert(theory.rows == 11);
    for (size_t i = 0; i < theory.rows; i++) {
        const double p = 1 / (1 + pow(10, number(theory, i, "snr_db") / 10));
        const double expected = p * p / (2 + 2 * sqrt(1 - p * p));
        expect_near(number(theory, i, "ber_theory"), expected, 1e-6 * expected, "ber");
        expect_text(cell(theory, i, "ser_theory"), cell(theory, i, "ber_theory"));
    }
}
