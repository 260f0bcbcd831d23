/* Cancellation and the tree searches, against dense algebra and exhaustive search. */
#include "model/modem.h"
#include "support/link_checks.h"
#include "support/program.h"
#include "support/recorded.h"

SUITE(kernels_ordered_detectors);

static block two_streams(const double complex *s)
{
    return (block){{{s[0], s[1]}}};
}

static block three_streams(const double complex *s)
{
    return (block){{{s[0], s[1], s[2]}}};
}

/* A symbol's two parts interfere here, which no complex-linear code shows. */
static block skewed(const double complex *s)
{
    return (block){{{s[0], conj(s[0]) + s[1]}}};
}

static const block_code vblast2 = {"vblast --tx 2", 2, 2, 1, 1.0 / 2, .matrix = two_streams};
static const block_code vblast3 = {"vblast --tx 3", 3, 3, 1, 1.0 / 3, .matrix = three_streams};
static const block_code skew = {"custom --matrix skew.txt", 2, 2, 1, 1.0 / 3, .matrix = skewed};

static trace trace_with(const model_link *link, const char *options, double snr_db)
{
    write_file("skew.txt", "s1, s1* + s2\n");
    return checked_trace(link, text_of("--scheme %s %s", link->code->name, options), snr_db);
}

static trace expect_cancelled(const block_code *code, int bits, const char *options, double n0)
{
    const model_link link = {encode_blocks, bits, 2 * code->symbols, .code = code};
    const trace signals = trace_with(&link, options, 10);
    const trace blocks = split_frames(signals, 2);
    size_t wrong = 0;
    for (size_t i = 0; i < blocks.frames; i++) {
        double complex z[MOST_BLOCK_SYMBOLS];
        cancel_in_order(&link, frame_of(blocks, i), n0, z);
        for (int k = 0; k < code->symbols; k++)
            wrong += !(excess_distance(bits, label_at(frame_of(blocks, i).decided, bits, k), z[k]) <
                       1e-4);
    }
    cr_expect(wrong == 0, "%s: %zu decisions differ from dense algebra's", options, wrong);
    return signals;
}

Test(kernels_ordered_detectors, cancellation)
{
    expect_recorded("cancellation",
                    expect_cancelled(&vblast2, 4, "--rx 2 --detector mmse-sic", 0.1));
    expect_cancelled(&vblast3, 3, "--rx 3 --detector zf-sic", 0);
    expect_cancelled(&skew, 4, "--rx 2 --detector mmse-sic", 0.1);
    expect_cancelled(&vblast3, 1, "--rx 2 --detector mmse-sic", 0.1);
}

static trace expect_best(const block_code *code, int bits, const char *options, double snr_db)
{
    const model_link link = {encode_blocks, bits, 2 * code->symbols, .code = code};
    const trace signals = trace_with(&link, options, snr_db);
    expect_maximum_likelihood(&link, signals);
    return signals;
}

Test(kernels_ordered_detectors, the_sphere_finds_the_best)
{
    expect_recorded("sphere", expect_best(&vblast2, 4, "--rx 2 --detector sphere", 10));
    expect_best(&vblast2, 6, "--rx 2 --detector sphere", -5);
    expect_best(&vblast3, 4, "--rx 2 --detector sphere", 25);
    expect_best(find_block_code("abba"), 1, "--detector sphere --coherence 1", 0);
}

Test(kernels_ordered_detectors, the_fixed_sphere_is_exact_on_two_streams)
{
    expect_recorded("fixed-sphere", expect_best(&vblast2, 4, "--rx 2 --detector fixed-sphere", 10));
    const csv coded =
        fadesim_csv("run --scheme vblast --rx 2 --mod 16qam --coherence 1 --fec conv-k7 "
                    "--info-bits 98 --snr 9 --frames 2000 --detector ml,fixed-sphere");
    const double errors = number(coded, 0, "bit_errors");
    cr_assert(errors > 5000);
    expect_near(number(coded, 1, "bit_errors"), errors, 0.002 * errors, "but for rounded LLRs");
}

/* Its first stream meets zero forcing's gain or a better one, and the second a better one still. */
Test(kernels_ordered_detectors, strictly_linear_cancellation_lies_between)
{
    const csv rows =
        fadesim_csv("run --scheme vblast --rx 2 --mod bpsk --coherence 1 --ebn0 10 --frames 2e4 "
                    "--detector zf,zf-sic --linearity strict,wide");
    cr_expect(number(rows, 2, "ber_hi") < number(rows, 0, "ber_lo"));
    cr_expect(number(rows, 3, "ber_hi") < number(rows, 2, "ber_lo"));
}

/* One fade in 3000 is too deep for a careless factoring. Cancellation has a diversity of 1 there,
 * and the search has 4. */
Test(kernels_ordered_detectors, deep_fades_leave_no_floor)
{
    const csv rows = fadesim_csv("run --scheme vblast --tx 4 --rx 4 --mod 16qam --coherence 1 "
                                 "--detector mmse-sic,sphere --snr 40,60 --frames 1e5");
    const double error =
        hypot(100 * standard_error(rows, 1, "ber"), standard_error(rows, 0, "ber"));
    expect_near(100 * number(rows, 1, "ber"), number(rows, 0, "ber"), 4 * error,
                "20 dB further on");
    cr_expect(number(rows, 2, "bit_errors") == 0 && number(rows, 3, "bit_errors") == 0);
}

Test(kernels_ordered_detectors, nearly_singular_gains_get_a_note_past_40_db)
{
    const char *line = "run --scheme vblast --mod 16qam --frame-symbols 4 --frames 16 --detector";
    expect_within(fadesim("%s sphere --snr 41", line).err, "fewer equations");
    expect_within(fadesim("%s sphere --rx 2 --rx-corr 0.9 --snr 41", line).err, "nearly singular");
    expect_within(fadesim("%s sphere --rx 2 --channel nakagami --nakagami-m 20 --snr 41", line).err,
                  "nearly singular");
    expect_within(fadesim("%s zf-sic --rx 2 --snr 41", line).err, "only up to 40 dB");
    expect_text(fadesim("%s sphere --rx 2 --rx-corr 0.9 --snr 40", line).err, "");
    expect_text(fadesim("%s sphere --rx 2 --snr 60", line).err, "");
}

static void expect_solvable(outcome ran)
{
    cr_expect(ran.status == 0 && !strstr(ran.err, "unknowns"), "%s", ran.err);
}

Test(kernels_ordered_detectors, only_independent_equations_count)
{
    write_file("sum.txt", "s1 + s3/2, s2\n");
    write_file("twice.txt", "s1, s2\ns1, s2\n");
    const char *line = "theory --scheme custom --snr 0 --matrix";
    expect_within(fadesim("%s sum.txt --rx 8 --detector zf", line).err,
                  "6 real unknowns but only 4 independent");
    expect_within(fadesim("%s twice.txt --detector zf-sic", line).err,
                  "4 real unknowns but only 2 independent");
    expect_solvable(fadesim("%s twice.txt --detector zf --coherence 1", line));
    expect_solvable(fadesim("%s twice.txt --detector zf --mod bpsk", line));
    for (unsigned tx = 2; tx <= 8; tx++) {
        const char *square = text_of("theory --scheme vblast --detector zf --tx %u --rx", tx);
        expect_solvable(fadesim("%s %u", square, tx));
        expect_solvable(fadesim("%s %u --mod bpsk", square, (tx + 1) / 2));
    }

    line = "run --scheme custom --matrix sum.txt --rx 3 --frame-symbols 3 --frames 16 --detector";
    const char *notes = fadesim("%s sphere,mmse --snr 41", line).err;
    expect_within(notes, "sphere has fewer equations");
    expect_within(notes, "mmse has fewer equations");
    expect_text(fadesim("%s mmse --snr 40", line).err, "");
}

Test(kernels_ordered_detectors, unfinished_blocks_are_counted_alike_in_any_lanes_and_kept)
{
    const char *line =
        "run --scheme vblast --tx 3 --rx 3 --mod 16qam --detector sphere --frame-symbols 6 "
        "--snr 0,60 --max-nodes 64";
    const csv whole = fadesim_csv("%s --frames 600", line);
    cr_expect(number(whole, 0, "unfinished") > 0.2 && number(whole, 1, "unfinished") == 0);
    expect_within(fadesim("%s --frames 200 --lanes 1 --out r.json", line).err, "--max-nodes");
    const csv resumed = fadesim_csv("%s --frames 600 --lanes 1 --out r.json --resume", line);
    expect_text(counts(resumed), counts(whole));
    expect_text(cell(resumed, 0, "unfinished"), cell(whole, 0, "unfinished"));
}

Test(kernels_ordered_detectors, what_cannot_work_is_refused)
{
    expect_refusal("run --scheme vblast --rx 2 --detector sphere --fec conv-k7",
                   "soft|fixed-sphere");
    expect_refusal("run --scheme vblast --rx 2 --detector sphere --mod 8psk", "8psk|fixed-sphere");
    expect_refusal("run --scheme vblast --detector zf-sic", "unknowns|--rx 2");
    expect_refusal("run --scheme vblast --tx 4 --rx 4 --mod 64qam",
                   "candidates|fixed-sphere|sphere");
    expect_refusal("run --scheme lti --detector mmse-sic", "no such receiver");
}
