/* Decoding arrays in memory. */
#include "support/library.h"

SUITE(api_decode);

enum { FRAMES = 40 };

static int stop_at_a_row(const fadesim_result *so_far, void *user)
{
    (void)user;
    return fadesim_result_rows(so_far) > 0;
}

/* BPSK through a gain of 3 has the LLR 4 * 3 y / N0. */
Test(api_decode, counts_of_a_converter_until_it_is_cancelled)
{
    int16_t heard[FRAMES];
    double gains[FRAMES];
    uint8_t bits[FRAMES] = {0};
    for (size_t i = 0; i < FRAMES; i++) {
        heard[i] = (int16_t)(2 * i - 9);
        gains[i] = 3;
    }
    const size_t shape[] = {FRAMES, 1, 1};
    const fadesim_samples samples = {.rx = {heard, "i2", shape, 3},
                                     .channel = {gains, "f8", shape, 3},
                                     .bits = {bits, "u1", shape, 2}};
    fadesim_config *config = config_of("mod bpsk frame-symbols 1 noise 6 batch 16");
    fadesim_context *context = new_context();
    fadesim_result *result = NULL;
    fadesim_decoded decoded = {0};
    optimise_only_if_thorough();
    EXPECT_FAILURE(fadesim_decode(context, config, &samples, &decoded, NULL, NULL, &result, &error),
                   FADESIM_ERROR_INPUT, "fadesim_decode_sizes");
    EXPECT_FAILURE(fadesim_decode(context, config, NULL, &decoded, NULL, NULL, &result, &error),
                   FADESIM_ERROR_INPUT, "NULL");
    ASSERT_OK(fadesim_decode_sizes(config, &samples, &decoded, &error));
    cr_assert(decoded.frames == FRAMES && decoded.frame_bits == 1 && decoded.frame_llrs == 1);
    decoded.decided = allocate(FRAMES, 1);
    decoded.llr = allocate(FRAMES, sizeof(float));
    ASSERT_OK(fadesim_decode(context, config, &samples, &decoded, NULL, NULL, &result, &error));
    for (size_t i = 0; i < FRAMES; i++) {
        expect_near(decoded.llr[i], 2.0 * heard[i], 1e-4, "LLR");
        cr_expect(decoded.decided[i] == (heard[i] < 0));
    }
    cr_expect(fadesim_result_counts(result, "bit_errors")[0] == 5);
    expect_near(fadesim_result_numbers(result, "snr_db")[0], 10 * log10(9.0 / 6), 1e-9, "SNR");
    fadesim_result_destroy(result);

    cr_expect(fadesim_decode(context, config, &samples, &decoded, stop_at_a_row, NULL, &result,
                             NULL) == FADESIM_CANCELLED);
    cr_expect(decoded.frames == 16 && fadesim_result_counts(result, "frames")[0] == 16);
    fadesim_result_destroy(result);
    fadesim_config_destroy(config);
    fadesim_context_destroy(context);
}
