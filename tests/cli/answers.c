/* The commands that answer a question with many runs: solve, reproduce and bench. */
#include "support/program.h"

SUITE(cli_answers);

/* Twice a 95% interval's half width is about four standard errors. */
static void expect_estimate(csv table, size_t row, const char *name, double truth, double widest)
{
    const double value = number(table, row, text_of("%s_db", name));
    const double lo = number(table, row, text_of("%s_lo", name));
    const double hi = number(table, row, text_of("%s_hi", name));
    cr_expect(lo < value && value < hi && hi - lo < widest, "%g in %g to %g", value, lo, hi);
    expect_near(value, truth, hi - lo, name);
}

Test(cli_answers, solve_finds_the_snr_and_the_gap)
{
    /* BPSK needs 14.10 and 11.09 dB, and QPSK twice the power. */
    write_file("s.yaml", "curves: [{label: A, scheme: alamouti}, {label: B, rx: 2}]\n");
    const csv solved = fadesim_csv("solve s.yaml --ber 1e-3 --baseline A");
    expect_estimate(solved, 0, "snr", 17.11, 0.3);
    expect_estimate(solved, 1, "snr", 14.10, 0.3);
    expect_estimate(solved, 1, "gap", 10 * log10(2), 0.3);
    expect_near(number(solved, 0, "snr_db") - number(solved, 0, "ebn0_db"), 10 * log10(2), 1e-6,
                "Eb/N0");
}

Test(cli_answers, solve_for_a_frame_error_rate)
{
    const double fer = number(fadesim_csv("theory --scheme alamouti --snr 18"), 0, "fer_theory");
    expect_estimate(fadesim_csv("solve --scheme alamouti --fer %g", fer), 0, "snr", 18, 0.4);
}

Test(cli_answers, a_target_below_the_floor_is_not_reached)
{
    const outcome ran = fadesim("solve --csi-error 0.1 --ber 1e-4 --format csv");
    cr_assert(ran.status == 0, "%s", ran.err);
    expect_within(ran.err, "not reached");
    const csv solved = parse_csv(ran.out);
    expect_text(cell(solved, 0, "snr_db"), "");
    const double floor = number(fadesim_csv("theory --csi-error 0.1 --snr 100"), 0, "ber_theory");
    expect_near(number(solved, 0, "floor"), floor, 4 * standard_error(solved, 0, "floor"), "floor");
}

#define GAP_CLAIM(range)                                                                           \
    "  - {claim: Gap, published: 3 dB, measure: snr-gap, ber: 1e-2, accept: " range ",\n"          \
    "     curves: [{scheme: alamouti}, {rx: 2}]}\n"

Test(cli_answers, reproduce_computes_its_verdicts)
{
    write_file("tiny.yaml",
               "figures:\n"
               "  - {file: tiny, snr: [0, 5], curves: [{scheme: alamouti}]}\n"
               "claims:\n"
               "  - {claim: Order, published: two, measure: diversity, accept: [2, 2],\n"
               "     curves: [{scheme: alamouti}]}\n" GAP_CLAIM("[2.5, 3.5]") GAP_CLAIM("[5, 6]"));
    const csv verdicts = fadesim_csv("reproduce tiny.yaml --dir figures");
    static const char *const expected[] = {"holds", "holds", "fails"};
    cr_assert(verdicts.rows == LENGTH(expected));
    for (size_t row = 0; row < verdicts.rows; row++)
        expect_text(cell(verdicts, row, "verdict"), expected[row]);
    cr_expect(file_exists("figures/tiny.png"));
    cr_expect(parse_csv(read_file("figures/tiny.csv", NULL)).rows == 2);

    /* A range that starts at the measured gap cuts its interval, whatever the draws. */
    write_file("edge.yaml",
               text_of("claims:\n" GAP_CLAIM("[%s, 4]"), cell(verdicts, 1, "measured")));
    expect_text(cell(fadesim_csv("reproduce edge.yaml --dir figures"), 0, "verdict"), "undecided");
}

Test(cli_answers, bench_runs_a_sweep_under_its_stopping_rule)
{
    const csv bench = fadesim_csv("bench sweep --repeats 2");
    const csv run = fadesim_csv("run --fec conv-k7 --mod bpsk --channel awgn --ebn0 3,3.5");
    expect_text(cell(bench, 0, "ber"), cell(run, 1, "ber"));
    cr_expect(number(bench, 0, "mbit_per_s") > 0);
}

Test(cli_answers, bench_simulates_its_workload)
{
    const csv bench = fadesim_csv("bench stbc-delay --frames 20000 --repeats 1");
    const csv run = fadesim_csv("run --scheme stbc-delay --snr 10 --frames 20000");
    cr_assert(bench.rows == 1);
    expect_text(cell(bench, 0, "workload"), "stbc-delay");
    expect_near(number(bench, 0, "ber"), number(run, 0, "ber"), 4 * standard_error(run, 0, "ber"),
                "ber");
    cr_expect(number(bench, 0, "mbit_per_s") > 0);
}
