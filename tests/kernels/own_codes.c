/* Users' convolutional codes, chosen and random: the decoder finds a best word of the model. */
#include "model/decoders.h"
#include "support/coded.h"
#include "support/program.h"
#include "support/recorded.h"
#include "support/rng.h"

SUITE(kernels_own_codes);

enum { LONGEST_WORD = 1024, FRAMES = 100 };

typedef struct {
    int constraint_length, generators[9], feedback, info_bits;
    const char *pattern;
    bool hard;
    const char *form;
} own_code;

static const char *options_of(const own_code *own)
{
    const char *generators = text_of("%o", own->generators[0]);
    for (int i = 1; own->generators[i]; i++)
        generators = text_of("%s/%o", generators, own->generators[i]);
    return text_of("--generators %s --constraint-length %d --recursive %s --puncture %s "
                   "--decisions %s",
                   generators, own->constraint_length,
                   own->feedback ? text_of("%o", own->feedback) : "none",
                   own->pattern ? own->pattern : "none", own->hard ? "hard" : "soft");
}

/* The decoder's integers. One that lies half way may be rounded to either side. */
static void integers_of(const coded_trace *link, size_t frame, bool hard, double *llrs,
                        bool *doubtful)
{
    frame_llrs(link, frame, combine_softly, NULL, llrs);
    scale_to_steps(&link->code, llrs);
    for (int k = 0; k < link->code.coded_bits; k++) {
        doubtful[k] = !hard && fabs(llrs[k] - rint(llrs[k])) > 0.499;
        llrs[k] = hard ? (llrs[k] > 0) - (llrs[k] < 0) : rint(llrs[k]);
    }
}

static bool is_a_best_word(const coded_trace *link, size_t frame, bool hard)
{
    double llrs[LONGEST_WORD];
    bool doubtful[LONGEST_WORD];
    uint8_t message[LONGEST_WORD];
    uint8_t best[LONGEST_WORD];
    uint8_t decided[LONGEST_WORD];
    integers_of(link, frame, hard, llrs, doubtful);
    decode_word(&link->code, llrs, message);
    encode_word(&link->code, message, best);
    encode_word(&link->code, frame_of(link->signals, frame).decided, decided);
    double excess = 0;
    for (int k = 0; k < link->code.coded_bits; k++)
        if (decided[k] != best[k])
            excess += (decided[k] ? llrs[k] : -llrs[k]) - doubtful[k];
    return excess <= 0;
}

/* One build serves every SNR. At the high ones each LLR is at its limit, and so are the metrics.
 * Returns the frames of the lowest. */
static trace check(own_code own)
{
    static const double snrs[] = {-10, -3, 30, 300};
    trace noisiest = {0};
    optimise_only_if_thorough();
    channel_code code =
        own_code_of(own.constraint_length, own.generators, own.feedback, own.info_bits);
    if (own.pattern)
        puncture_by_pattern(&code, own.pattern);
    const char *options = text_of("%s --channel awgn", options_of(&own));
    const bool ambiguous =
        number(fadesim_csv("describe --fec conv %s", options), 0, "free_distance") == 0;
    options = text_of("%s %s", options, own.form ? own.form : "");
    for (size_t i = 0; i < LENGTH(snrs); i++) {
        const coded_trace link = coded_trace_of(code, 1, false, options, snrs[i], FRAMES);
        const size_t errors = bit_errors_in(link.signals);
        size_t beaten = 0;
        expect_encoded(&link);
        for (size_t frame = 0; frame < FRAMES; frame++)
            beaten += !is_a_best_word(&link, frame, own.hard);
        cr_expect(beaten == 0, "%s at %g dB: %zu words are not the best", options, snrs[i], beaten);
        cr_expect(i > 0 || errors > 0, "%s: any decoder would pass", options);
        cr_expect(snrs[i] < 30 || ambiguous || errors == 0, "%s: errors at %g dB", options,
                  snrs[i]);
        noisiest = i == 0 ? link.signals : noisiest;
    }
    return noisiest;
}

/* clang-format off */
#define CASE(name) Test(kernels_own_codes, name)
CASE(shorter_than_a_stride) { check((own_code){3, {07, 05}, .info_bits = 65}); }
CASE(recursive_over_several_words) { check((own_code){7, {0133, 0171}, 0133, .info_bits = 99, .form = "--lanes 1"}); }
CASE(hard_and_without_end_taps) { check((own_code){6, {040, 027, 016}, .info_bits = 38, "110101", .hard = true}); }
CASE(the_family_of_verify) { expect_recorded("own-code", check((own_code){5, {037, 033, 025, 035, 027, 031}, 037, .info_bits = 40, "111111110111"})); }
CASE(paired_without_end_taps) { check((own_code){7, {0132, 0071}, .info_bits = 70, .form = "--lanes 1"}); }
CASE(the_largest) { check((own_code){13, {017777, 015327, 012371, 011145, 016565, 013333, 014771, 010001}, .info_bits = 15}); }
CASE(wide_metrics_in_a_team) { check((own_code){9, {0765, 0671, 0513, 0473}, 0453, .info_bits = 32, .form = "--layout states"}); }
/* clang-format on */

static const char *random_pattern(rng *source, int streams)
{
    const int steps = random_between(source, 1, 6);
    char *pattern = allocate((size_t)steps * (size_t)streams + 1, 1);
    memset(pattern, '0', (size_t)steps * (size_t)streams);
    for (int left = random_between(source, steps + 1, steps * streams); left > 0;) {
        char *digit = &pattern[random_between(source, 0, steps * streams - 1)];
        left -= *digit == '0';
        *digit = '1';
    }
    return pattern;
}

static own_code random_code(rng *source)
{
    own_code own = {.constraint_length = random_between(source, 3, 11)};
    const int all_taps = (1 << own.constraint_length) - 1;
    const int streams = random_between(source, 2, random_between(source, 2, 8));
    for (int i = 0; i < streams; i++)
        own.generators[i] = random_between(source, 1, all_taps);
    if (random_between(source, 0, 1))
        own.feedback = random_between(source, all_taps / 2 + 1, all_taps);
    if (random_between(source, 0, 1))
        own.pattern = random_pattern(source, streams);
    own.info_bits = random_between(source, 8, 100);
    own.hard = random_between(source, 0, 3) == 0;
    own.form = random_between(source, 0, 3) == 0 ? "--lanes 1" : NULL;
    return own;
}

Test(kernels_own_codes, random_generators_and_patterns)
{
    rng source = {16};
    for (int i = 0; i < (thorough() ? 40 : 5); i++)
        check(random_code(&source));
}

Test(kernels_own_codes, a_named_codes_generators_give_its_counts)
{
    optimise_only_if_thorough();
    const csv run = fadesim_csv("run --fec conv-k7,conv --generators 133/171 --info-bits 100 "
                                "--coherence 1 --snr 2 --frames 500");
    cr_expect(run.rows == 2 && number(run, 0, "bit_errors") > 0);
    expect_text(cell(run, 1, "bit_errors"), cell(run, 0, "bit_errors"));
}
