/* --linearity: the equalisers of block codes, for both parts of a BPSK symbol. */
#include "model/modem.h"
#include "model/receiver.h"
#include "support/program.h"

SUITE(kernels_linearity);

#define VBLAST "--scheme custom --matrix vblast --rx 2 --mod bpsk "

/* Zero forcing leaves each stream one Rayleigh branch. */
Test(kernels_linearity, strict_zero_forcing_has_the_textbooks_rate)
{
    const csv run = fadesim_csv("run " VBLAST "--detector zf --linearity strict --ebn0 10 "
                                "--frame-symbols 2 --frames 2e6");
    const double exact = (1 - sqrt(10.0 / 11)) / 2;
    const double tolerance = 4 * standard_error(run, 0, "ber");
    expect_near(number(run, 0, "ber"), exact, tolerance, "ber");
    cr_expect(2 * tolerance < 0.04 * exact);
}

/* The model solves for QPSK's coordinates, of which the real ones decide. */
static void check_against_the_model(const char *scheme, const char *options, double n0)
{
    const block_code *code = find_block_code(scheme);
    const model_link link = {encode_blocks, 2, code->symbols, .code = code};
    const trace signals = trace_of(text_of(
        "--scheme %s %s --mod bpsk --linearity strict --frame-symbols %d --snr 0 --frames 2003",
        scheme, options, code->symbols));
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        double complex estimates[MOST_BLOCK_SYMBOLS];
        equalise(&link, frame, n0, estimates);
        for (int k = 0; k < code->symbols; k++)
            wrong += creal(estimates[k]) * creal(point_of(1, frame.decided[k])) < -1e-3;
    }
    cr_expect(wrong == 0 && bit_errors_in(signals) > 0, "%s: %zu differ", options, wrong);
}

Test(kernels_linearity, decisions_are_the_models)
{
    check_against_the_model("h3", "--detector mmse --coherence 1", 1);
    check_against_the_model("jafarkhani", "--detector mmse --rx 2", 1);
    check_against_the_model("alamouti", "--detector zf --doppler 0.1 --coherence 1", 0);
}

Test(kernels_linearity, equal_counts_at_any_lanes_under_a_code)
{
    const char *line = "run " VBLAST "--detector mmse --linearity strict --fec conv-k7 "
                       "--info-bits 50 --coherence 1 --frames 1003";
    const csv sweep = fadesim_csv("%s --snr -2,0", line);
    cr_expect(number(sweep, 1, "ber") > 0 && number(sweep, 1, "ber") < number(sweep, 0, "ber") / 2);
    expect_text(counts(fadesim_csv("%s --snr 0 --lanes 1", line)), counts_at(sweep, 1));
}

Test(kernels_linearity, what_it_meets)
{
    expect_refusal(
        "run --scheme custom --matrix vblast --mod bpsk --detector zf --linearity strict",
        "4 real unknowns|--rx 2");
    expect_refusal("run --scheme alamouti --linearity strict", "--linearity|zf|mmse");
    expect_within(fadesim_ok("describe " VBLAST "--detector zf"), "widely linear");
    expect_within(fadesim_ok("describe " VBLAST "--detector zf --linearity strict"), "strictly");
}
