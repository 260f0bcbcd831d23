/* The HSDPA link. Rate matching, collection and interleaving are one table on the host: an
 * independent model's hashes pin it, and traces then show that the kernels send just that. */
#include "model/hsdpa.h"

#include "config/scenario.h"
#include "model/modem.h"
#include "model/precoders.h"
#include "plan/plan.h"
#include "standards/hsdpa_bits.h"
#include "support/link_checks.h"
#include "support/program.h"
#include "support/recorded.h"

#include <sha2.h>

SUITE(kernels_hsdpa);

enum { CODE_SYMBOLS = 480 };

typedef struct {
    int info_bits, bits, codes, rv;
    const char *soft_bits, *hash;
} transport_format;

static const transport_format vectors[] = {
    {21576, 6, 10, 0, "unlimited", "6d0b46532370c2b3"},
    {21576, 6, 10, 5, "unlimited", "1743ebb6146a88d4"},
    {4664, 4, 4, 6, "9600", "261657e46789dd6d"},
    {3202, 2, 5, 3, "9600", "ebb76051a685e855"},
    {137, 2, 1, 2, "unlimited", "240b39ecfd381251"},
    {5115, 4, 3, 2, "unlimited", "c775b51d14217367"},
};

static uint8_t *test_message(int count)
{
    uint8_t *bits = allocate((size_t)count + CRC_BITS, 1);
    for (int i = 0; i < count; i++)
        bits[i] = i * i % 7 < 2;
    return bits;
}

static const char *digits_of(const uint8_t *bits, size_t count)
{
    char *text = allocate(count + 1, 1);
    for (size_t i = 0; i < count; i++)
        text[i] = (char)('0' + bits[i]);
    return text;
}

static void resolve(transport_format format, fs_plan *plan)
{
    const char *text = text_of(
        "{link: hsdpa, info-bits: %d, mod: %s, hs-codes: %d, rv: %d, soft-bits: %s}",
        format.info_bits, modulation_name(format.bits), format.codes, format.rv, format.soft_bits);
    fadesim_error error = {0};
    cr_assert(fs_parse_scenario(&plan->config, text, "format", &error) == FADESIM_OK &&
                  fs_plan_resolve(plan, FS_FOR_RUN, &error) == FADESIM_OK,
              "%s", error.message);
}

/* The standard's bits. The table has each axis's bits together, and all but the signs inverted. */
static const uint8_t *frame_bits_of(transport_format format, const uint8_t *message)
{
    fs_plan plan = {0};
    resolve(format, &plan);
    const fs_code_facts *layout = &plan.curves[0].link.code;
    uint8_t *word = allocate(MOST_HSDPA_BITS, 1);
    cr_assert(encode_transport_block(message, format.info_bits, word) == (int)layout->coded_bits);
    uint32_t *placements = allocate(layout->sent_bits, sizeof *placements);
    cr_assert(fs_hsdpa_place_bits(&plan.curves[0].link, placements));
    uint8_t *sent = allocate(layout->sent_bits, 1);
    for (int k = 0; k < (int)layout->sent_bits; k++) {
        const int i = k % format.bits;
        const uint32_t place = placements[k - i + i % 2 * format.bits / 2 + i / 2];
        sent[k] = word[place / 2] ^ place % 2 ^ (i >= 2);
    }
    fs_plan_free(&plan);
    return sent;
}

Test(kernels_hsdpa, the_models_crc_and_scrambler)
{
    uint8_t *message = test_message(40);
    append_crc(message, 40);
    expect_text(digits_of(message + 40, CRC_BITS), "110010011101001000000100");
    uint8_t zeros[40] = {0};
    scramble(zeros, 40);
    expect_text(digits_of(zeros, 40), "1000000000010110100000100010100011011110");
}

Test(kernels_hsdpa, bit_exact_frames)
{
    for (const transport_format *v = vectors; v < vectors + LENGTH(vectors); v++) {
        const size_t count = (size_t)CODE_SYMBOLS * v->codes * v->bits;
        const char *text = digits_of(frame_bits_of(*v, test_message(v->info_bits)), count);
        char hash[SHA256_DIGEST_STRING_LENGTH];
        SHA256Data((const uint8_t *)text, count, hash);
        expect_text(text_of("%.16s", hash), v->hash);
    }
}

static void expect_first_antenna(transport_format format, trace frame, double weight, size_t step)
{
    const uint8_t *bits = frame_bits_of(format, frame.bits);
    cr_assert(frame.uses == (size_t)CODE_SYMBOLS * format.codes);
    size_t wrong = 0;
    for (size_t k = 0; k < frame.uses; k += step)
        wrong += !(cabs(frame.sent[k * frame.tx] -
                        weight * hsdpa_point(format.bits, bits + k * format.bits)) < 1e-6);
    cr_expect(wrong == 0, "%zu symbols are not the standard's", wrong);
}

/* An independent model has FER 0.40 +- 0.014 here, on a slope of more than 0.2 in 0.2 dB. */
Test(kernels_hsdpa, the_default_link_in_noise)
{
    const trace signals = trace_of("--link hsdpa --channel awgn --ior-ioc 15.4 --frames 400");
    cr_assert(signals.frame_bits == 21576);
    expect_first_antenna(vectors[0], frame_of(signals, 0), 1, 1);
    expect_first_antenna(vectors[0], frame_of(signals, 399), 1, 1);
    expect_noise(signals, 10 / (16 * 0.7 * pow(10, 1.54)));
    double failed = 0;
    for (size_t i = 0; i < signals.frames; i++)
        failed += bit_errors_in(frame_of(signals, i)) > 0;
    expect_near(failed / 400, 0.40, 4 * hypot(0.014, sqrt(0.4 * 0.6 / 400)), "FER");
}

Test(kernels_hsdpa, the_link_that_verify_runs)
{
    const trace signals =
        trace_of("--link hsdpa --mod qpsk --hs-codes 1 --info-bits 50 --iterations 1 "
                 "--ior-ioc -16 --frames 19");
    for (size_t i = 0; i < signals.frames; i++)
        expect_first_antenna((transport_format){50, 2, 1, 0, "unlimited", ""}, frame_of(signals, i),
                             1, 1);
    expect_noise(signals, 1 / (16 * 0.7 * pow(10, -1.6)));
    expect_recorded("hsdpa", signals);
}

/* This format has two blocks behind a leading zero, and rearranged bits. */
Test(kernels_hsdpa, codes_share_their_fades_and_weights)
{
    const trace signals = trace_of("--link hsdpa --scheme subgroup --tx 4 --speed 30 --mod 16qam "
                                   "--info-bits 5115 --hs-codes 3 --rv 2 --ior-ioc 60 --frames 19");
    cr_expect(bit_errors_in(signals) == 0);
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        expect_first_antenna(vectors[5], frame, 0.5, 2);
        for (size_t k = 1; k < frame.uses; k++) {
            const double complex *h = frame.channel;
            const double complex *x = frame.sent;
            wrong += (h[4 * k] != h[4 * (k - 1)]) != (k % 20 == 0);
            wrong += h[4 * k] != h[4 * (k % CODE_SYMBOLS)];
            wrong += !(cabs(x[4 * k + 1] / x[4 * k] - x[1] / x[0]) < 1e-5);
        }
    }
    cr_expect(wrong == 0, "%zu uses have the wrong gain or weight", wrong);
}

#define SMALL_FORMAT                                                                               \
    "--link hsdpa --mod qpsk --hs-codes 2 --info-bits 600 --ior-ioc 20 --frames 19 "

/* The standard's symbols, from a frame that must have been decoded without errors. */
static const double complex *symbols_of(trace frame)
{
    const uint8_t *bits =
        frame_bits_of((transport_format){600, 2, 2, 0, "unlimited", ""}, frame.bits);
    double complex *symbols = allocate(frame.uses, sizeof *symbols);
    cr_assert(frame.uses == 2 * (size_t)CODE_SYMBOLS && bit_errors_in(frame) == 0);
    for (size_t k = 0; k < frame.uses; k++)
        symbols[k] = hsdpa_point(2, bits + 2 * k);
    return symbols;
}

Test(kernels_hsdpa, any_block_code_of_rate_one)
{
    const trace signals = trace_of(SMALL_FORMAT "--scheme abba --detector mmse");
    expect_noise(signals, 2 / (16 * 0.7 * 100));
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        const double complex *symbols = symbols_of(frame);
        for (size_t n = 0; n < 4 * frame.uses; n++) {
            const block x = encode_block(find_block_code("abba"), symbols + n / 16 * 4);
            wrong += !(cabs(frame.sent[n] - x.at[n / 4 % 4][n % 4]) < 1e-6);
        }
    }
    cr_expect(wrong == 0, "%zu samples are not the block code's", wrong);
}

Test(kernels_hsdpa, a_periodic_precoder)
{
    const precoder link = {LPTV, DFT, 4, 2 * CODE_SYMBOLS};
    const trace signals = trace_of(SMALL_FORMAT "--scheme lptv --tx 4");
    expect_noise(signals, 2 / (16 * 0.7 * 100));
    cr_expect(bit_errors_in(signals) == 0);
    const trace frame = frame_of(signals, 18);
    const double complex *symbols = symbols_of(frame);
    size_t wrong = 0;
    for (int n = 0; n < 4 * link.symbols; n += 7) {
        double complex sample = 0;
        for (int k = 0; k < link.symbols; k++)
            sample += precoder_weight(link, n / 4, n % 4, k) * symbols[k];
        wrong += !(cabs(frame.sent[n] - sample) < 1e-5);
    }
    cr_expect(wrong == 0, "%zu samples are not the precoder's", wrong);
}

Test(kernels_hsdpa, defaults)
{
    const csv link = fadesim_csv("theory --link hsdpa --scheme txaa --ior-ioc 20");
    const double snr_db = 20 + 10 * log10(16 * 0.7 / 10);
    expect_near(number(link, 0, "snr_db"), snr_db, 1e-6, "SNR");
    expect_near(number(link, 0, "ebn0_db"), snr_db + 10 * log10(4800.0 / 21576), 1e-6, "Eb/N0");
    expect_near(number(link, 0, "doppler"), 3 / 3.6 * 2e9 / 299792458 / 240000, 1e-12, "doppler");
    expect_text(cell(link, 0, "feedback_delay"), "4");
    expect_text(cell(link, 0, "coherence"), "20");
}
