/* The 5G slot. Known answers pin the sizes and the model's bits; traces then show that the kernels
 * send those, through the right channel. */
#include "model/nr.h"
#include "support/link_checks.h"
#include "support/program.h"

#include <sha2.h>

SUITE(kernels_nr_link);

#define SLOW_BURSTS                                                                                \
    "--link nr --prbs 4 --mcs 14 --profile tdla30 --doppler-hz 10 --transmissions 4 --harq-slots " \
    "12 --snr 9"

static int setting(const char *options, const char *name, int otherwise)
{
    const char *found = strstr(options, name);
    return found ? (int)strtol(found + strlen(name), NULL, 10) : otherwise;
}

static nr_format format_of(const char *options, int *lifting)
{
    const csv row = fadesim_csv("describe --link nr %s", options);
    const int points = setting(cell(row, 0, "mod"), "", 0);
    *lifting = (int)number(row, 0, "ldpc_lifting");
    return (nr_format){(int)number(row, 0, "tbs"),         (int)number(row, 0, "sent_bits"),
                       (int)number(row, 0, "code_blocks"), (int)number(row, 0, "ldpc_graph"),
                       points > 0 ? ilogb(points) : 2,     setting(options, "--layers", 1)};
}

/* Of the message u[i] = (i i mod 1009 < 504): 16 digits of the SHA-256 of the bits, with commas. */
static const char *hash_of_slot(nr_format format, int version)
{
    uint8_t *message = allocate((size_t)format.block_bits, 1);
    for (long i = 0; i < format.block_bits; i++)
        message[i] = i * i % 1009 < 504;
    const uint8_t *sent = nr_sent_bits(format, message, version);
    const size_t length = 2 * (size_t)format.sent_bits - 1;
    uint8_t *text = allocate(length, 1);
    for (size_t i = 0; i < length; i++)
        text[i] = i % 2 ? ',' : '0' + sent[i / 2];
    char digest[SHA256_DIGEST_STRING_LENGTH];
    return text_of("%.16s", SHA256Data(text, length, digest));
}

Test(kernels_nr_link, known_answers)
{
    const csv vectors = parse_csv(read_file(TEST_DATA "/nr-slots.csv", NULL));
    cr_assert(vectors.rows == 20);
    for (size_t row = 0; row < vectors.rows; row += 2) {
        const char *options = cell(vectors, row, "case");
        int lifting = 0;
        const nr_format format = format_of(options, &lifting);
        expect_text(text_of("%d %d %d %d %d", format.block_bits, format.sent_bits,
                            format.code_blocks, format.graph, lifting),
                    cell(vectors, row, "value"));
        expect_text(hash_of_slot(format, setting(options, "--rv", 0)),
                    cell(vectors, row + 1, "value"));
    }
}

/* Column c of Hadamard's matrix, for the port p of bundle b. */
static double complex cycled(nr_format format, const uint8_t *bits, size_t bundle, size_t antenna)
{
    double complex sum = 0;
    for (size_t port = 0; port < (size_t)format.layers; port++)
        sum += (__builtin_parityl(antenna & (bundle * format.layers + port) % 4) ? -1 : 1) *
               nr_point(format.symbol_bits, bits + port * format.symbol_bits);
    return sum / sqrt(4.0 * format.layers);
}

/* Nothing gets through, so each block has all its transmissions. */
Test(kernels_nr_link, a_burst_sends_each_version_and_then_a_new_block)
{
    static const int versions[] = {3, 1, 0, 3};
    const char *options =
        "--prbs 13 --mcs 20 --scheme precoder-cycling --tx 4 --rx 3 --layers 3 --rv 3 "
        "--transmissions 3 --harq-slots 4 --channel awgn --estimator ideal --iterations 1";
    int lifting = 0;
    const nr_format format = format_of(options, &lifting);
    const trace signals = trace_of(text_of("--link nr %s --snr -10 --frames 5", options));
    cr_assert(format.code_blocks > 1 && signals.frames == 8);
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        const uint8_t *bits = nr_sent_bits(format, frame.bits, versions[i % 4]);
        size_t wrong = 0;
        for (size_t n = 0; n < frame.uses * 4; n++)
            wrong += !(cabs(frame.sent[n] -
                            cycled(format, bits + n / 4 * 18, n / 4 % 156 / 24, n % 4)) < 1e-6);
        cr_expect(wrong == 0, "frame %zu has %zu wrong samples", i, wrong);
        const bool repeats =
            i > 0 && memcmp(frame.bits, frame.bits - frame.frame_bits, frame.frame_bits) == 0;
        cr_expect(repeats == (i % 4 == 1 || i % 4 == 2), "frame %zu", i);
    }
    expect_noise(signals, 10);
}

/* The mean of h[a] h[b]* over the bursts, for two places in one. Each product has variance 1. */
static void expect_correlation(trace signals, size_t a, size_t b, double complex expected,
                               const char *what)
{
    const size_t bursts = signals.frames / 4;
    const size_t gains = 4 * signals.uses * signals.rx * signals.tx;
    double complex sum = 0;
    for (const double complex *h = signals.channel; h < signals.channel + bursts * gains;
         h += gains)
        sum += h[a] * conj(h[b]);
    expect_near(cabs(sum / (double)bursts - expected), 0, 3.5 / sqrt((double)bursts), what);
}

Test(kernels_nr_link, the_channel_in_time_frequency_and_space)
{
    const size_t paths = 4;
    const size_t symbol = 12 * paths;
    write_file("taps.csv", "normalised_delay,power_db,direct\n0,0,1\n2,0,0\n");
    const trace signals = trace_of(
        "--link nr --prbs 1 --scheme alamouti --rx 2 --dmrs-symbols 1 --cdm-groups 2 --profile "
        "taps.csv --delay-spread 1000 --doppler-hz 150 --correlation medium --estimator ideal "
        "--transmissions 2 --harq-slots 4 --harq-delay 2 --iterations 1 --snr 0 --frames 12000");
    const double turn = 2 * M_PI * 150e-3; /* in a slot */
    expect_correlation(signals, 0, 0, 1, "power");
    expect_correlation(signals, 1, 0, (1 + 0.3) / 2, "transmit antennas");
    expect_correlation(signals, 2, 0, (1 + 0.9) / 2, "receive antennas");
    expect_correlation(signals, 9 * paths, 0, (1 + cexp(-2 * M_PI * I * 9 * 15e3 * 2e-6)) / 2,
                       "subcarriers");
    expect_correlation(signals, 10 * symbol, 0,
                       (cexp(0.7 * I * turn * 10 / 14) + j0(turn * 10 / 14)) / 2, "symbols");
    expect_correlation(signals, 11 * symbol, 0, (cexp(0.7 * I * turn * 2) + j0(turn * 2)) / 2,
                       "transmissions");
}

Test(kernels_nr_link, error_rates_match_an_independent_model)
{
    const csv reference = parse_csv(read_file(TEST_DATA "/nr-slot-rates.csv", NULL));
    cr_assert(reference.rows == 15);
    for (size_t i = 0; i < (thorough() ? reference.rows : 3); i++) {
        const csv run = fadesim_csv("run %s --frames 12000", cell(reference, i, "args"));
        const double error = hypot(standard_error(run, 0, "fer"), number(reference, i, "stderr"));
        expect_near(number(run, 0, "fer"), number(reference, i, "fer"), 4 * error,
                    cell(reference, i, "args"));
    }
}

Test(kernels_nr_link, bursts_are_counted_resumed_and_merged)
{
    const csv whole = fadesim_csv("run " SLOW_BURSTS " --frames 1190");
    const double fer = number(whole, 0, "fer");
    expect_near(number(whole, 0, "frames"), 1200, 0, "whole bursts");
    expect_near(fer, number(whole, 0, "frame_errors") / 1200, 1e-9, "fer");
    expect_near(number(whole, 0, "throughput_mbps"), (1 - fer) * number(whole, 0, "tbs") / 1e3,
                1e-8, "throughput");
    cr_expect(number(whole, 0, "residual_fer") < number(whole, 0, "first_fer") / 2);
    cr_expect(standard_error(whole, 0, "fer") > 1.3 * sqrt(fer * (1 - fer) / 1200),
              "a burst's frames fail together");

    fadesim_ok("run " SLOW_BURSTS " --frames 480 --out a.json");
    const csv resumed = fadesim_csv("run " SLOW_BURSTS " --frames 1200 --out a.json --resume");
    expect_text(counts(resumed), counts(whole));
    expect_text(cell(resumed, 0, "first_fer"), cell(whole, 0, "first_fer"));

    const csv other = fadesim_csv("run " SLOW_BURSTS " --frames 1200 --seed 2 --out b.json");
    const csv merged = fadesim_csv("merge a.json b.json");
    expect_near(number(merged, 0, "fer"), (fer + number(other, 0, "fer")) / 2, 1e-9, "merged");
    expect_near(number(merged, 0, "frames"), 2400, 0, "merged frames");
}

/* Of 200 intervals that cover 95%, fewer than 180 do so once in a thousand. */
Test(kernels_nr_link, intervals_cover_in_slow_fading)
{
    only_if_thorough();
    const char *curves = "curves:\n";
    for (int seed = 1; seed <= 200; seed++)
        curves = text_of("%s  - {seed: %d}\n", curves, seed);
    write_file("seeds.yaml", curves);
    const csv runs = fadesim_csv("run seeds.yaml " SLOW_BURSTS " --frames 384");
    double mean = 0;
    int covered = 0;
    for (size_t i = 0; i < runs.rows; i++)
        mean += number(runs, i, "fer") / (double)runs.rows;
    for (size_t i = 0; i < runs.rows; i++)
        covered += number(runs, i, "fer_lo") <= mean && mean <= number(runs, i, "fer_hi");
    cr_expect(covered >= 180, "%d", covered);
}

Test(kernels_nr_link, what_the_standard_forbids_is_refused)
{
    static const char *const cases[][2] = {
        {"--mcs-table 2 --mcs 28", "--mcs 28|ends at 27"},
        {"--scheme g4 --mcs 28", "--mcs 28|with its CRC|limit is 0.95"},
        {"--scheme stbc-delay", "--scheme stbc-delay|sfbc-cdd"},
        {"--scheme txaa", "--scheme txaa|--link nr"},
        {"--scheme vblast --tx 5", "5 antennas|at most 4"},
        {"--scheme cdd --tx 3", "--tx 3|2 or 4"},
        {"--scheme codebook --layers 2", "--layers 2|--rx 1"},
        {"--scheme sfbc-fstd --cdm-groups 1", "--cdm-groups 1|has 4"},
        {"--scheme codebook --feedback-delay 2", "--feedback-delay|--pmi"},
        {"--scheme codebook --pmi subband --feedback-delay 1001", "0 to 1000"},
        {"--spacing 20e3", "--spacing|120e3"},
        {"--rx 9", "--rx 9|1 to 8"},
        {"--rv 4", "--rv 4|0 to 3"},
        {"--doppler-hz 1501", "--doppler-hz|1500 Hz"},
        {"--doppler-hz 1500 --transmissions 2 --harq-slots 240", "sinusoids|--harq-slots"},
        {"--delay-spread 30", "--delay-spread|tdl-a"},
        {"--correlation high --rx-corr 0.5", "not both"},
        {"--channel awgn --profile epa", "--profile"},
        {"--channel nakagami --nakagami-m 2", "--channel nakagami|--link nr"},
        {"--estimator ideal --estimator-delay 100", "--estimator-delay"},
        {"--harq chase", "--harq|--transmissions"},
        {"--mod 16qam", "--mod|--link nr"},
        {"--sampling importance", "--sampling importance|--link nr"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_refusal(text_of("run --link nr %s", cases[i][0]), cases[i][1]);
    expect_refusal("run --scheme cdd", "--scheme cdd|--link nr");
    expect_refusal("run --profile tdl-d", "--profile tdl-d|direct tap");
}
