/* The shipped studies, and what a claim can measure. */
#include "studies/study.h"
#include "support/program.h"

SUITE(cli_studies);

Test(cli_studies, shipped_studies_load)
{
    static const char *const names[] = {"alamouti-1998", "kuchi-2003",   "nr-receivers",
                                        "nr-schemes",    "wornell-1997", "wu-2006"};
    const char *listed = "";
    for (size_t i = 0; i < LENGTH(names); i++) {
        fs_study study = {0};
        fadesim_error error = {0};
        cr_expect(fs_study_load(&study, names[i], &(fs_settings){0}, &error) == FADESIM_OK, "%s",
                  error.message);
        cr_expect(study.figure_count >= 2 && study.claim_count >= 7, "%s", names[i]);
        fs_study_free(&study);
        listed = text_of("%s%s%s", listed, i > 0 ? ", " : "", names[i]);
    }
    expect_refusal("reproduce nothing", text_of("are %s\n", listed));
}

static void write_claim(const char *keys)
{
    write_file("study.yaml",
               text_of("claims:\n  - {claim: C, published: P, accept: [1, inf], %s}\n", keys));
}

static csv judged(const char *keys)
{
    write_claim(keys);
    return fadesim_csv("reproduce study.yaml");
}

static void expect_exact(csv rows, size_t row, double truth, double rounding)
{
    expect_near(number(rows, row, "measured"), truth, rounding, cell(rows, row, "claim"));
    expect_text(cell(rows, row, "measured_lo"), cell(rows, row, "measured_hi"));
}

/* Twice a 95% interval's half width is about four standard errors. */
static void expect_measured(csv rows, size_t row, double truth, double widest)
{
    const double value = number(rows, row, "measured");
    const double lo = number(rows, row, "measured_lo");
    const double hi = number(rows, row, "measured_hi");
    cr_expect(lo < value && value < hi && hi - lo < widest, "%g in %g to %g", value, lo, hi);
    expect_near(value, truth, hi - lo, cell(rows, row, "claim"));
}

static double exact_rate(const char *rate, const char *link, double snr_db)
{
    return number(fadesim_csv("theory %s --snr %g", link, snr_db), 0, text_of("%s_theory", rate));
}

Test(cli_studies, gaps_between_capacities)
{
#define CAPACITIES                                                                                 \
    "measure: snr-gap, level: 2, curves: [{quantity: [capacity_linear_receiver, "                  \
    "capacity_linear_precoding, capacity_unconstrained]}]"
    /* They reach 2 bits per use at 8.40, 6.31 and 4.77 dB. */
    const csv from_first = judged(CAPACITIES);
    cr_assert(from_first.rows == 2);
    expect_exact(from_first, 0, 8.40 - 6.31, 0.01);
    expect_exact(from_first, 1, 8.40 - 4.77, 0.01);
    expect_exact(judged("against: previous, " CAPACITIES), 1, 6.31 - 4.77, 0.01);
}

/* One antenna's outage is 1 - exp(-3 / snr), and an infinite array's is a step at snr = 3. */
Test(cli_studies, outage_is_a_frame_error_rate)
{
    expect_exact(judged("measure: snr-gap, fer: 0.01, curves: [{quantity: outage, tx: [1, inf]}]"),
                 0, -10 * log10(-log(0.99)), 1e-5);
    expect_exact(judged("measure: fer-ratio, snr: 10, curves: [{quantity: outage, tx: [1, 2]}]"), 0,
                 (1 - exp(-0.3)) / (1 - 1.6 * exp(-0.6)), 1e-6);
}

Test(cli_studies, a_level_out_of_reach_is_undecided)
{
    const csv rows = judged("measure: snr-gap, level: 2, "
                            "curves: [{quantity: [asymptotic_snr_mf, asymptotic_snr_mmse]}]");
    expect_text(cell(rows, 0, "measured"), "");
    expect_text(cell(rows, 0, "verdict"), "undecided");
}

/* Alamouti's code is two receive antennas at the same total SNR. */
Test(cli_studies, a_link_against_a_quantity)
{
    const csv rows = judged("measure: snr-gap, ber: 1e-2, rel-error: 0.01, against: previous, "
                            "curves: [{quantity: qpsk_ber_mrc_normalised, tx: 2}, {rx: 2}, "
                            "{quantity: qpsk_ber_mrc_normalised, tx: 2, label: again}]");
    expect_measured(rows, 0, 10 * log10(2), 0.1);
    expect_measured(rows, 1, -10 * log10(2), 0.1);
}

/* One study, so that a remembered rate would show if it were taken for another. */
Test(cli_studies, ratios_and_slopes)
{
#define CLAIM "  - {claim: C, published: P, accept: [1, inf], rel-error: 0.01, "
#define PAIR "curves: [{scheme: alamouti}, {rx: 2}]}\n"
    write_file("study.yaml",
               "claims:\n" CLAIM "measure: ber-ratio, snr: 10, " PAIR CLAIM
               "measure: fer-ratio, snr: 10, " PAIR CLAIM "measure: slope, snr: [10, 5], " PAIR);
    const csv rows = fadesim_csv("reproduce study.yaml");
    static const char *const links[] = {"--scheme alamouti", "--rx 2"};
    static const char *const rates[] = {"ber", "fer"};
    cr_assert(rows.rows == 4);
    for (size_t i = 0; i < 2; i++) {
        const double ratio =
            exact_rate(rates[i], links[0], 10) / exact_rate(rates[i], links[1], 10);
        expect_measured(rows, i, ratio, 0.04 * ratio);
        const double fall = exact_rate("ber", links[i], 5) / exact_rate("ber", links[i], 10);
        expect_measured(rows, 2 + i, 2 * log10(fall), 0.03);
    }
}

Test(cli_studies, rates_without_errors_give_only_bounds)
{
    const csv steep = judged("measure: slope, snr: [0, 100], frames: 1000, curves: [{rx: 2}]");
    const csv run = fadesim_csv("run --rx 2 --snr 0,100 --frames 1000");
    cr_assert(number(run, 1, "bit_errors") == 0);
    expect_near(number(steep, 0, "measured_lo"),
                log10(number(run, 0, "ber_lo") / number(run, 1, "ber_hi")) / 10, 1e-6, "bound");
    cr_expect(isinf(number(steep, 0, "measured_hi")));
    const csv neither = judged("measure: ber-ratio, snr: 100, frames: 1000, "
                               "curves: [{scheme: alamouti}, {rx: 2}]");
    expect_text(cell(neither, 0, "verdict"), "undecided");
}

/* The chance that a sum of n QPSK symbols, whose parts are two binomials, exceeds its mean power by
 * more than this. */
static double chance_above(int n, double decibels)
{
    double sum = 0;
    for (int a = 0; a <= n; a++)
        for (int b = 0; b <= n; b++)
            if (pow(2 * a - n, 2) + pow(2 * b - n, 2) > 2 * n * pow(10, decibels / 10))
                sum += exp(2 * lgamma(n + 1) - lgamma(a + 1) - lgamma(n - a + 1) - lgamma(b + 1) -
                           lgamma(n - b + 1) - 2 * n * M_LN2);
    return sum;
}

Test(cli_studies, the_envelope_of_many_antennas)
{
    double level = 8;
    while (chance_above(32, level) > 1e-3)
        level += 0.001;
    const csv rows = judged("measure: envelope, frames: 8192, curves: [{scheme: lptv, tx: 32}]");
    const double lo = number(rows, 0, "measured_lo");
    const double hi = number(rows, 0, "measured_hi");
    cr_expect(lo - 0.01 < level && level < hi + 0.01 && hi - lo < 0.2, "%g, not %g to %g", level,
              lo, hi);
    const csv brief = judged("measure: envelope, frames: 31, curves: [{scheme: lptv, tx: 32}]");
    cr_expect(isinf(number(brief, 0, "measured_hi")), "too few frames for an interval");
}

/* One bit leaves each phase uniform within 90 degrees of the reference. In a group of three, the
 * other two are then more than 90 degrees apart with probability 1/4; five antennas have one such.
 */
Test(cli_studies, negative_cross_terms)
{
    const double frames = 40000;
    const csv rows = judged(text_of("measure: negative-cross-terms, frames: %g, frame-symbols: 2, "
                                    "curves: [{scheme: subgroup, tx: 5, feedback: onebit}]",
                                    frames));
    expect_exact(rows, 0, frames / 4, 4 * sqrt(frames * 3 / 16));
}

Test(cli_studies, measures_refuse_what_they_cannot_take)
{
#define OUTAGES "curves: [{quantity: outage, tx: [1, 2]}]"
#define LINKS "curves: [{rx: [1, 2]}]"
    static const char *const cases[][2] = {
        {"measure: gap, " LINKS, "measure gap|snr-gap|slope"},
        {"measure: snr-gap, ber: 0.01", "snr-gap|needs two"},
        {"measure: snr-gap, " LINKS, "needs a target|ber: 1e-3"},
        {"measure: snr-gap, ber: 0.01, " OUTAGES, "outage, tx=1|fer: 1e-2"},
        {"measure: snr-gap, curves: [{quantity: capacity_unconstrained, tx: [1, 2]}]", "level"},
        {"measure: snr-gap, level: high, " LINKS, "level must be a number"},
        {"measure: ebn0-gap, fer: 0.01, " OUTAGES, "ebn0-gap|bit rate"},
        {"measure: ber-ratio, " LINKS, "one point|not 11"},
        {"measure: ber-ratio, snr: 5, " OUTAGES, "ber-ratio|a BER"},
        {"measure: ber-ratio, snr: 5, level: 2, " LINKS, "no 'level'"},
        {"measure: ber-ratio, snr: 5, against: last, " LINKS, "first or previous"},
        {"measure: fer-ratio, snr: 5, curves: [{}, {quantity: qpsk_ber_awgn}]", "an outage"},
        {"measure: slope, snr: 5", "two points|not 1"},
        {"measure: slope, snr: [5, 5]", "two points|not 1"},
        {"measure: slope, snr: [5, 9], against: previous", "leave out 'against'"},
        {"measure: diversity, " OUTAGES, "space-time code"},
        {"measure: diversity, scheme: lptv", "space-time code|slope"},
        {"measure: diversity, scheme: subgroup", "space-time code|slope"},
        {"measure: peak-gap, " OUTAGES, "not a quantity"},
        {"measure: envelope, " OUTAGES, "not a quantity"},
        {"measure: negative-cross-terms, " OUTAGES, "closed-loop"},
        {"measure: negative-cross-terms, " LINKS, "closed-loop"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_claim(cases[i][0]);
        expect_refusal("reproduce study.yaml", text_of("study.yaml:2|%s", cases[i][1]));
    }
}
