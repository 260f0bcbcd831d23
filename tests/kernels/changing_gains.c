/* Receivers that follow each use's own gains, and a closed loop's, against the plain model. */
#include "model/modem.h"
#include "support/link_checks.h"
#include "support/program.h"

SUITE(kernels_changing_gains);

enum { QPSK = 2 };

static model_link blocks_of(const char *scheme, int bits)
{
    const block_code *code = find_block_code(scheme);
    return (model_link){encode_blocks, bits, 3 * code->symbols, .code = code};
}

static void check_search(const char *scheme, int bits, const char *options, double snr_db)
{
    const model_link link = blocks_of(scheme, bits);
    expect_maximum_likelihood(
        &link, checked_trace(&link, text_of("--scheme %s %s", scheme, options), snr_db));
}

Test(kernels_changing_gains, searches)
{
    check_search("abba", 2, "--profile etu --spacing 120e3", 8);
    check_search("h3", 3, "--detector ml --doppler 0.1 --coherence 1 --rx 2", 6);
}

Test(kernels_changing_gains, equalisers)
{
    const model_link g3 = blocks_of("g3", 4);
    expect_equalised(&g3, checked_trace(&g3, "--scheme g3 --detector zf --coherence 1", 8), 0);
    const model_link abba = blocks_of("abba", 4);
    const char *options = "--scheme abba --detector mmse --rx 2 --doppler 0.1 --coherence 1";
    expect_equalised(&abba, checked_trace(&abba, options, 10), 0.1);
}

/* Each use has a symbol of its own, so nothing couples them, and the combiner is exact. */
Test(kernels_changing_gains, a_code_that_stays_orthogonal_keeps_its_combiner)
{
    write_file("switched.txt", "s1, 0\n0, s1\n");
    const block_code switched = {"switched", 2, 1,
                                 2,          1, .of = {{{{1, 0}, {0, 1}}}, {{{I, 0}, {0, I}}}}};
    const model_link link = {encode_blocks, 4, 3, .code = &switched};
    const char *options = "--scheme custom --matrix switched.txt --detector ml --coherence 1";
    expect_within(fadesim_ok("describe %s", options), "symbol by symbol");
    expect_maximum_likelihood(&link, checked_trace(&link, options, 10));
}

Test(kernels_changing_gains, the_block_code_with_delay)
{
    const model_link link = {encode_delayed, 2,         4, find_block_code("transposed"),
                             .tx = 4,        .delay = 2};
    expect_maximum_likelihood(
        &link, checked_trace(&link, "--scheme stbc-delay --doppler 0.1 --coherence 1", 4));
}

/* Estimates follow each use too, and every point of a sweep has an equaliser of its own. */
Test(kernels_changing_gains, equal_counts_at_any_lanes_and_in_a_sweep)
{
    const char *line = "run --scheme alamouti --detector mmse --coherence 1 --csi-error 0.01 "
                       "--frame-symbols 6 --frames 1003";
    const csv sweep = fadesim_csv("%s --snr 5,15", line);
    cr_expect(number(sweep, 1, "ber") > 0 && number(sweep, 1, "ber") < number(sweep, 0, "ber") / 2);
    expect_text(counts(fadesim_csv("%s --snr 15 --lanes 1", line)), counts_at(sweep, 1));
}

/* The classical combiner has a floor of 2.5e-3 on this link. */
Test(kernels_changing_gains, the_floor_is_gone)
{
    const csv run = fadesim_csv(
        "run --scheme alamouti --coherence 1 --doppler 0.08 --detector zf --snr 50 --frames 2e4");
    cr_expect(number(run, 0, "ber_hi") < 2.5e-5, "%g", number(run, 0, "ber_hi"));
}

/* A closed loop's trace as that of a block code on its ports. The weights show in each frame's
 * first use. With `mean`, a block's uses all get the mean of their gains. */
static trace over_ports(trace signals, const block_code *code, bool mean)
{
    const size_t ports = (size_t)code->tx;
    const size_t split = (signals.tx + ports - 1) / ports;
    const size_t spread = mean ? (size_t)code->uses : 1;
    double complex *gains =
        allocate(signals.frames * signals.uses * signals.rx * ports, sizeof *gains);
    for (size_t use = 0; use < signals.frames * signals.uses; use++) {
        const trace frame = frame_of(signals, use / signals.uses);
        for (size_t path = 0; path < signals.rx * signals.tx; path++) {
            const size_t antenna = path % signals.tx;
            const int port = antenna >= split;
            const double complex weight =
                frame.sent[antenna] / point_of(QPSK, label_at(frame.bits, QPSK, port));
            for (size_t to = use / spread * spread; to < (use / spread + 1) * spread; to++)
                gains[(to * signals.rx + path / signals.tx) * ports + port] +=
                    signals.channel[use * signals.rx * signals.tx + path] * weight /
                    sqrt(code->scale) / spread;
        }
    }
    signals.tx = ports;
    signals.channel = gains;
    return signals;
}

static trace steered(const char *options, const model_link *link, bool mean)
{
    const trace signals =
        trace_of(text_of("%s --frame-symbols %d --snr 0 --frames 2003", options, link->symbols));
    expect_noise(signals, 1);
    cr_expect(bit_errors_in(signals) > 0);
    return over_ports(signals, link->code, mean);
}

Test(kernels_changing_gains, closed_loops)
{
    const model_link one = blocks_of("siso", QPSK);
    const model_link two = blocks_of("alamouti", QPSK);
    const char *moving = "--scheme subgroup --tx 5 --doppler 0.05 --coherence 1";
    expect_equalised(&one, steered("--scheme mrt --tx 3 --rx 2 --detector mmse", &one, false), 1);
    expect_equalised(&two, steered(moving, &two, true), 0);
    expect_equalised(&two, steered(text_of("%s --detector mmse", moving), &two, false), 1);
    expect_maximum_likelihood(&two, steered(text_of("%s --detector ml", moving), &two, false));
}

/* Each of its halves is Alamouti's code on two neighbouring subcarriers. */
Test(kernels_changing_gains, the_mean_leaves_out_an_antennas_silent_uses)
{
    write_file("lte.txt", "s1,0,s2,0\n-s2*,0,s1*,0\n0,s3,0,s4\n0,-s4*,0,s3*\n");
    const char *rest = "--profile etu --mod 16qam --frame-symbols 8 --snr 25,25.2 --frames 2e6";
    const csv lte = fadesim_csv("run --scheme custom --matrix lte.txt %s", rest);
    const csv alamouti = fadesim_csv("run --scheme alamouti %s", rest);
    const double tolerance =
        3 * hypot(standard_error(lte, 0, "ber"), standard_error(alamouti, 0, "ber"));
    expect_near(number(lte, 0, "ber"), number(alamouti, 0, "ber"), tolerance, "ber");
    cr_expect(tolerance < number(alamouti, 0, "ber") - number(alamouti, 1, "ber"));
}
