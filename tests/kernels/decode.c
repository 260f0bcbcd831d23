/* `decode` against the traces of the same links, and its LLRs against the model. */
#include "chain/design.h"
#include "chain/stages.h"
#include "model/decoders.h"
#include "model/soft_search.h"
#include "support/gains_file.h"
#include "support/grid.h"
#include "support/library.h"
#include "support/program.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

SUITE(kernels_decode);

enum { FRAMES = 37 };

static npy decided_in(const char *folder)
{
    return load_npy(text_of("%s/decided", folder), "u1'", 1, 2);
}

static npy llrs_in(const char *folder)
{
    return load_npy(text_of("%s/llr", folder), "f4'", sizeof(float), 2);
}

static void expect_same(npy actual, npy expected, size_t item_bytes)
{
    cr_assert(memcmp(actual.shape, expected.shape, sizeof actual.shape) == 0);
    cr_expect(memcmp(actual.data, expected.data, actual.count * item_bytes) == 0);
}

/* Leaves the signals in "trace", and what was decoded in "out". */
static csv decode_own_trace(const char *options)
{
    optimise_only_if_thorough();
    const csv traced = fadesim_csv("trace %s --frames %d --dir trace", options, FRAMES);
    const csv decoded =
        fadesim_csv("decode %s --frames %d --from trace --dir out --batch 20", options, FRAMES);
    cr_expect(number(traced, 0, "bit_errors") > 0, "%s", options);
    expect_same(decided_in("out"), decided_in("trace"), 1);
    expect_text(counts(decoded), counts(traced));
    expect_text(cell(decoded, 0, "snr_db"), cell(traced, 0, "snr_db"));
    expect_text(cell(decoded, 0, "ber_theory"), "");
    return decoded;
}

static void decode_llrs_again(const char *options)
{
    fadesim_ok("decode %s --from out --dir again --out again.json", options);
    fadesim_ok("decode again.json --from out --dir again");
    expect_same(decided_in("again"), decided_in("out"), 1);
    cr_expect(!file_exists("again/llr.npy"));
}

Test(kernels_decode, estimates_take_the_place_of_the_gains)
{
    const char *link = "--scheme alamouti --mod 8psk --pilots 2 --coherence 4 --fec conv-k7 "
                       "--code-rate 3/4 --info-bits 50 --interleaver block";
    decode_own_trace(text_of("%s --ebn0 8", link));
    decode_llrs_again(link);
    cr_assert(remove("trace/estimate.npy") == 0);
    const csv informed = fadesim_csv("decode %s --ebn0 8 --from trace --dir known", link);
    const csv traced = fadesim_csv("trace %s --ebn0 8 --frames %d --dir trace", link, FRAMES);
    cr_expect(number(informed, 0, "bit_errors") < number(traced, 0, "bit_errors"));
}

Test(kernels_decode, a_failure_to_write_leaves_the_older_files)
{
    optimise_only_if_thorough();
    trace_of("--scheme alamouti --snr 10 --frames 4");
    cr_assert(mkdir("out", 0777) == 0 && symlink("/dev/full", "out/llr.npy") == 0);
    write_file("out/decided.npy", "older");
    const outcome ran = fadesim("decode --scheme alamouti --snr 10 --from trace --dir out");
    cr_expect(ran.status == 1, "status %d", ran.status);
    expect_within(ran.err, "No space left");
    expect_text(read_file("out/decided.npy", NULL), "older");
}

Test(kernels_decode, a_trace_leaves_no_older_estimate_behind)
{
    optimise_only_if_thorough();
    cr_assert(mkdir("trace", 0777) == 0);
    write_file("trace/estimate.npy", "of an older trace");
    trace_of("--scheme alamouti --snr 10 --frames 4");
    cr_expect(!file_exists("trace/estimate.npy"));
}

Test(kernels_decode, gains_that_change_inside_a_block)
{
    decode_own_trace("--scheme h3 --doppler 0.02 --coherence 1 --frame-symbols 9 --snr 5");
}

Test(kernels_decode, moving_echoes)
{
    decode_own_trace("--scheme lti --rx 2 --echoes 1/-2 --detector mlse --mod bpsk --doppler 0.01 "
                     "--frame-symbols 12 --snr -2");
}

Test(kernels_decode, frequency_bins)
{
    decode_own_trace("--scheme lti --signature bandpass --tx 3 --rx 2 --frame-symbols 14 --snr 2");
}

Test(kernels_decode, a_search_without_llrs_removes_older_ones)
{
    cr_assert(mkdir("out", 0777) == 0);
    write_file("out/llr.npy", "of an older run");
    const csv row = decode_own_trace("--scheme vblast --tx 4 --rx 4 --mod 16qam --detector sphere "
                                     "--max-nodes 64 --frame-symbols 8 --snr 5");
    cr_expect(number(row, 0, "unfinished") > 0);
    cr_expect(!file_exists("out/llr.npy"));
}

Test(kernels_decode, a_differential_scheme_needs_no_gains)
{
    const char *link = "--scheme diff-alamouti --frame-symbols 8 --doppler 0.01 --snr 5";
    decode_own_trace(link);
    cr_assert(remove("trace/channel.npy") == 0);
    fadesim_ok("decode %s --from trace --dir again", link);
    expect_same(llrs_in("again"), llrs_in("out"), sizeof(float));
}

/* The kernel's own message has nothing to do with the samples. */
Test(kernels_decode, no_decoder_may_stop_at_the_message)
{
    fs_plan plan = {0};
    fs_link link;
    fs_recipe recipe;
    ASSERT_OK(plan_of_options("--fec ldpc", &plan, &error));
    const fs_decoding_facts facts = {true, .fade_uses = plan.curves->link.uses};
    ASSERT_OK(
        fs_link_create_decoding(facts, plan.curves->options, &plan.config.arena, &link, &error));
    ASSERT_OK(fs_link_recipe(&link, FS_FOR_TRACES, &recipe, &error));
    cr_expect(recipe.blind);
    fs_recipe_free(&recipe);
    fs_plan_free(&plan);
}

Test(kernels_decode, every_other_kind_of_link)
{
    static const char *const links[] = {
        "--scheme stbc-delay --layout states --frame-symbols 12 --snr 3",
        "--scheme sttc --csi-error 0.02 --lanes 1 --frame-symbols 12 --snr 5",
        "--scheme lptv --tx 4 --coherence 4 --mod 16qam --frame-symbols 16 --snr 10",
        "--scheme lti --tx 3 --detector dfe --frame-symbols 16 --snr 4",
        "--scheme otd --fail-tx 2 --frame-symbols 8 --snr 3",
        "--scheme vblast --rx 2 --detector mmse-sic --mod 16psk --frame-symbols 8 --snr 15",
        "--scheme vblast --rx 2 --fec conv-k7 --info-bits 60 --detector-iterations 3 --snr 1",
        "--fec ldpc --info-bits 40 --snr 3",
        "--fec polar --info-bits 40 --channel awgn --ebn0 0",
        "--fec tcm-8 --mod 8psk --info-bits 40 --snr 8",
        "--link hsdpa --scheme alamouti --mod qpsk --hs-codes 2 --ior-ioc -2",
    };
    only_if_thorough();
    for (size_t i = 0; i < LENGTH(links); i++)
        decode_own_trace(links[i]);
}

/* Of the frames that just one of the two decoders gets wrong, each has half. */
static void expect_floating_frame_errors(const char *options, const char *fec)
{
    enum { MANY = 1000, BITS = 250 };
    const char *link =
        text_of("%s --mod 16qam --fec %s --info-bits %d --interleaver block", options, fec, BITS);
    optimise_only_if_thorough();
    fadesim_ok("trace %s --frames %d --dir trace", link, MANY);
    fadesim_ok("decode %s --from trace --dir out", link);
    const uint8_t *sent = load_npy("trace/bits", "u1'", 1, 2).data;
    const uint8_t *decided = decided_in("trace").data;
    const npy llrs = llrs_in("out");
    const channel_code code = channel_code_of(fec, BITS);
    int order[4 * BITS];
    sending_order(code.coded_bits, true, order);
    int only[2] = {0, 0};
    int both = 0;
    for (size_t frame = 0; frame < MANY; frame++, sent += BITS, decided += BITS) {
        double word[4 * BITS];
        uint8_t message[BITS];
        for (int i = 0; i < code.coded_bits; i++)
            word[order[i]] = ((const float *)llrs.data)[frame * llrs.shape[1] + (size_t)i];
        decode_word(&code, word, message);
        const bool kernel_errs = memcmp(decided, sent, BITS) != 0;
        const bool model_errs = memcmp(message, sent, BITS) != 0;
        only[kernel_errs] += kernel_errs != model_errs;
        both += kernel_errs && model_errs;
    }
    cr_expect(both > 30, "%s: %d", link, both);
    expect_near(only[1], only[0], 4 * sqrt(only[0] + only[1]), link);
}

Test(kernels_decode, large_wrong_llrs_reach_the_decoder_unclipped)
{
    expect_floating_frame_errors(
        "--scheme vblast --rx 2 --coherence 1 --detector mmse-sic --snr 16", "conv-k7");
    expect_floating_frame_errors("--scheme vblast --rx 2 --coherence 32 --detector zf-sic --snr 18",
                                 "turbo");
    expect_floating_frame_errors(
        "--scheme lti --tx 1 --channel awgn --echoes 0.407/0.815/0.407 --detector dfe --snr 20",
        "conv-k7");
}

static void expect_model_llrs(model_link link, const char *options, double snr_db)
{
    optimise_only_if_thorough();
    const trace signals = trace_of(text_of("%s --snr %g --frames %d", options, snr_db, FRAMES));
    fadesim_ok("decode %s --snr %g --from trace --dir out", options, snr_db);
    expect_same(decided_in("out"), decided_in("trace"), 1);
    const npy llrs = llrs_in("out");
    cr_assert(llrs.shape[0] == FRAMES && llrs.shape[1] == signals.frame_bits);
    for (size_t frame = 0; frame < FRAMES; frame++) {
        const float *actual = (const float *)llrs.data + frame * signals.frame_bits;
        double expected[MOST_SEARCHED_BITS];
        search_softly(&link, frame_of(signals, frame), pow(10, -snr_db / 10),
                      (double[MOST_SEARCHED_BITS]){0}, expected);
        double largest = 0;
        for (size_t i = 0; i < signals.frame_bits; i++)
            largest = fmax(largest, fabs(expected[i]));
        for (size_t i = 0; i < signals.frame_bits; i++)
            expect_near(actual[i], expected[i], 1e-3 * largest, options);
    }
}

Test(kernels_decode, a_combiners_llrs_are_those_of_the_model)
{
    expect_model_llrs((model_link){encode_blocks, 4, 2, .code = find_block_code("alamouti")},
                      "--scheme alamouti --rx 2 --mod 16qam --frame-symbols 2", 7);
}

Test(kernels_decode, a_search_follows_each_uses_gains)
{
    expect_model_llrs((model_link){encode_blocks, 2, 4, .code = find_block_code("alamouti")},
                      "--scheme alamouti --detector ml --coherence 1 --frame-symbols 4", 4);
}

/* The taps (1, 0.5j), three symbols and N0 = 1/4, at 2 to the `exponent` times that level. The
 * gains stray by `drift` either way, around the same mean. */
static npy llrs_of_example(const char *detector, int exponent, double drift)
{
    const double level = ldexp(1, exponent);
    const double complex samples[] = {level, level * (I - 1), level * 0.5, level * 0.5 * I};
    double complex gains[4][2];
    for (size_t use = 0; use < 4; use++) {
        gains[use][0] = level * (1 + (use % 2 ? drift : -drift));
        gains[use][1] = level * 0.5 * I;
    }
    mkdir("in", 0777);
    write_npy("in/rx.npy", "<c16", false, "(1, 4, 1)", samples, sizeof samples);
    write_npy("in/channel.npy", "<c16", false, "(1, 4, 1, 1, 2)", gains, sizeof gains);
    const outcome ran = fadesim("decode --scheme lti --tx 1 --echoes 1/3 --frame-symbols 3 "
                                "--detector %s --noise %.17g --from in --dir out",
                                detector, level * level / 4);
    cr_assert(ran.status == 0, "%s", ran.err);
    expect_text(ran.out, "");
    cr_expect((strstr(ran.err, "takes its mean") != NULL) == (drift > 0), "%s", ran.err);
    return llrs_in("out");
}

static void expect_example(const char *detector, double drift, const double *expected)
{
    optimise_only_if_thorough();
    const npy llrs = llrs_of_example(detector, 0, drift);
    cr_assert(llrs.count == 6);
    for (size_t i = 0; i < llrs.count; i++)
        expect_near(((const float *)llrs.data)[i], expected[i], 2e-3, detector);
    for (int exponent = -60; exponent <= 60; exponent += 40)
        expect_same(llrs_of_example(detector, exponent, drift), llrs, sizeof(float));
}

Test(kernels_decode, a_worked_example_at_any_level)
{
    expect_example("mlse", 0, (double[]){12.971, 1.657, -7.314, 8.485, 12.485, 4});
}

Test(kernels_decode, an_equaliser_takes_the_frames_mean_gains)
{
    expect_example("dfe", 0.25, (double[]){12.728, 1.414, -7.314, 7.314, 12.485, 4});
}
