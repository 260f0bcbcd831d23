/* The encoders and decoders against the model, on one transmit antenna. */
#include "support/coded.h"
#include "support/recorded.h"
#include "support/suite.h"

SUITE(kernels_channel_codes);

/* Rounding moves each LLR by half a step at most, so another word can beat the decided one by at
 * most half a step for each bit in which they differ. */
static bool beats(const uint8_t *other, const uint8_t *decided, const double *steps, int size)
{
    double margin = 0;
    for (int k = 0; k < size; k++)
        if (other[k] != decided[k])
            margin += (decided[k] ? steps[k] : -steps[k]) - 0.5001;
    return !(margin <= 0);
}

static void check_short_word(const char *name, int info_bits, const char *options)
{
    enum { LONGEST_WORD = 64 };
    const channel_code code = channel_code_of(name, info_bits);
    const coded_trace link =
        coded_trace_of(code, 1, false, text_of("--coherence 1 %s", options), -8, 1003);
    expect_encoded(&link);
    cr_expect(bit_errors_in(link.signals) > 0, "any decoder would pass");
    uint8_t(*words)[LONGEST_WORD] = allocate((size_t)1 << info_bits, sizeof *words);
    for (int candidate = 0; candidate < 1 << info_bits; candidate++) {
        uint8_t message[LONGEST_WORD];
        for (int k = 0; k < info_bits; k++)
            message[k] = candidate >> k & 1;
        encode_word(&code, message, words[candidate]);
    }
    size_t wrong = 0;
    for (size_t i = 0; i < link.signals.frames; i++) {
        double steps[LONGEST_WORD];
        uint8_t decided[LONGEST_WORD];
        frame_llrs(&link, i, combine_softly, NULL, steps);
        scale_to_steps(&code, steps);
        encode_word(&code, frame_of(link.signals, i).decided, decided);
        for (int candidate = 0; candidate < 1 << info_bits; candidate++)
            wrong += beats(words[candidate], decided, steps, code.coded_bits);
    }
    cr_expect(wrong == 0, "%s, %d bits: %zu words beat a decision", name, info_bits, wrong);
}

/* The kernel takes four steps at a time, so every remainder has its own ending. */
Test(kernels_channel_codes, viterbi_against_exhaustive_search)
{
    check_short_word("conv-k7", 1, "");
    check_short_word("conv-k7", 6, "--layout states");
    check_short_word("conv-k7", 8, "");
    check_short_word("conv-k7", 11, "");
    check_short_word("conv-k9-r2", 3, "");
    check_short_word("conv-k9-r3", 10, "");
}

static trace check(channel_code code, int bits, bool interleaved, const char *options,
                   double snr_db)
{
    const coded_trace link =
        coded_trace_of(code, bits, interleaved, options, snr_db, 300000 / code.info_bits);
    expect_encoded(&link);
    expect_decoded(&link, combine_softly, NULL);
    return link.signals;
}

/* clang-format off */
#define CASE(name) Test(kernels_channel_codes, name)
CASE(k7_64qam) { check(channel_code_of("conv-k7", 301), 6, true, "--coherence 1", 11); }
CASE(k9_r2_8psk) { expect_recorded("convolutional", check(channel_code_of("conv-k9-r2", 37), 3, true, "--coherence 4 --rx 2", 1)); }
CASE(k9_r3_bpsk) { check(channel_code_of("conv-k9-r3", 128), 1, false, "--channel awgn", -5.5); }
CASE(turbo_smallest) { expect_recorded("turbo", check(channel_code_of("turbo", 40), 1, false, "--channel awgn", -5)); }
CASE(turbo_odd_16qam) { check(channel_code_of("turbo", 161), 4, true, "--coherence 1", 4.5); }
/* clang-format on */

Test(kernels_channel_codes, turbo_largest_with_two_iterations)
{
    channel_code code = channel_code_of("turbo", 5114);
    code.iterations = 2;
    check(code, 2, false, "--channel awgn --iterations 2", -1.5);
}

Test(kernels_channel_codes, punctured_before_the_interleaver)
{
    channel_code code = channel_code_of("conv-k7", 131);
    puncture_by_pattern(&code, "111001");
    check(code, 4, true, "--code-rate 3/4 --coherence 1", 11);
}

/* 205 / 0.75 leaves an odd number of parity bits. */
Test(kernels_channel_codes, punctured_turbo)
{
    channel_code code = channel_code_of("turbo", 205);
    puncture_turbo(&code, 3, 4);
    check(code, 2, false, "--code-rate 0.75 --channel awgn", 3);
}
