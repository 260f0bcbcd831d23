/* Gains from --channel-file. */
#include "model/modem.h"
#include "store/checksum.h"
#include "support/gains_file.h"
#include "support/link_checks.h"
#include "support/program.h"
#include "support/rng.h"

SUITE(kernels_measured_channels);

#define LINK "--scheme alamouti --rx 3 --frame-symbols 4"

enum {
    FADES = 5,
    USES = 4,
    RX = 3,
    TX = 2,
    FADE_GAINS = USES * RX * TX,
    GAINS = FADES * FADE_GAINS
};

/* All different, and exact in single precision. */
static double complex gain_of(size_t index)
{
    return (double)index - 40 + I * (double)(index * index % 31);
}

static size_t fortran_place(size_t i)
{
    return i / FADE_GAINS + FADES * (i / (RX * TX) % USES + USES * (i / TX % RX + RX * (i % TX)));
}

static void write_gains(const char *type, bool fortran_order)
{
    const size_t width = strstr(type, "c8") ? sizeof(float) : sizeof(double);
    const bool swapped = (*type == '>') == (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__);
    unsigned char *data = allocate(2 * GAINS, width);
    for (size_t i = 0; i < 2 * GAINS; i++) {
        const double twice = i % 2 ? cimag(gain_of(i / 2)) : creal(gain_of(i / 2));
        const float single = (float)twice;
        const unsigned char *bytes =
            width == sizeof single ? (const void *)&single : (const void *)&twice;
        const size_t place = 2 * (fortran_order ? fortran_place(i / 2) : i / 2) + i % 2;
        for (size_t k = 0; k < width; k++)
            data[place * width + k] = bytes[swapped ? width - 1 - k : k];
    }
    write_npy("gains.npy", type, fortran_order, "(5, 4, 3, 2)", data, 2 * GAINS * width);
}

static void expect_gains(const char *options, double scale)
{
    const trace signals = trace_of(text_of(LINK " %s --snr 0 --frames 103", options));
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames * FADE_GAINS; i++)
        wrong += !(cabs(signals.channel[i] / scale - gain_of(i % GAINS)) < 1e-4);
    cr_expect(wrong == 0, "%s: %zu gains are not the file's", options, wrong);
    expect_noise(signals, 1);
}

Test(kernels_measured_channels, frames_cycle_through_a_file_of_any_layout)
{
    static const char *const types[] = {"<c8", "<c16", ">c8", ">c16"};
    double power = 0;
    for (size_t i = 0; i < GAINS; i++)
        power += energy(gain_of(i)) / GAINS;
    for (size_t i = 0; i < 2 * LENGTH(types); i++) {
        write_gains(types[i / 2], i % 2);
        expect_gains("--channel-file gains.npy", 1 / sqrt(power));
    }
    expect_gains("--channel-file gains.npy --normalize no", 1);
}

Test(kernels_measured_channels, a_trace_shows_a_path_loss_as_it_is)
{
    double complex gains[GAINS];
    for (size_t i = 0; i < GAINS; i++)
        gains[i] = 1e-9 * gain_of(i);
    write_npy("gains.npy", "=c16", false, "(5, 4, 3, 2)", gains, sizeof gains);
    expect_gains("--channel-file gains.npy --normalize no", 1e-9);
}

/* Bits and noise do not depend on where the gains come from. */
Test(kernels_measured_channels, a_traced_channel_repeats_its_run)
{
    const char *link = "--scheme alamouti --rx 2 --coherence 1 --frame-symbols 32 --snr 10";
    const trace drawn = trace_of(text_of("%s --doppler 0.05 --frames 500", link));
    const csv replayed = fadesim_csv("run --scheme alamouti --rx 2 --frame-symbols 32 --snr 10 "
                                     "--channel-file trace/channel.npy --normalize no --frames 500 "
                                     "--channel-order file");
    cr_expect(bit_errors_in(drawn) > 0);
    expect_near(number(replayed, 0, "bit_errors"), (double)bit_errors_in(drawn), 0, "errors");
}

Test(kernels_measured_channels, the_result_is_conditional_on_the_file)
{
    const float gains[] = {0.6F, 0.8F, 0, -3};
    write_npy("two.npy", "=c8", false, "(2, 1, 1)", gains, sizeof gains);
    const outcome ran = fadesim("run --channel-file two.npy --mod bpsk --snr 5 --frames 20000 "
                                "--format csv --out result.json");
    cr_assert(ran.status == 0, "%s", ran.err);
    const csv run = parse_csv(ran.out);
    const double snr = sqrt(10) / 5; /* the file's mean power is 5 */
    const double exact = (erfc(sqrt(snr)) + erfc(sqrt(9 * snr))) / 4;
    expect_near(number(run, 0, "ber"), exact, 4 * sqrt(exact / number(run, 0, "bits")), "BER");
    expect_text(cell(run, 0, "channel_fades"), "2");
    cr_expect(strlen(cell(run, 0, "channel_sha256")) == 64);
    expect_within(read_file("result.json", NULL), cell(run, 0, "channel_sha256"));

    write_npy("two.npy", "=c8", false, "(2, 1, 1)", (float[]){0.6F, 0.8F, 0, 3}, sizeof gains);
    expect_refusal("run result.json", "two.npy|has changed");
}

#define WALK "--scheme alamouti --channel-file walk.npy"

enum { WALK_FADES = 20000 };

/* Fades whose power falls by 20 dB from first to last. Gives the file's BER at 0 dB, normalised. */
static double write_walk(double scale)
{
    double complex *gains = allocate(2 * WALK_FADES, sizeof *gains);
    rng source = {1};
    double power = 0;
    for (size_t i = 0; i < 2 * WALK_FADES; i++) {
        const double fall = pow(10, -(double)i / (2 * WALK_FADES));
        gains[i] = scale * fall * sqrt(-log(random_uniform(&source)));
        gains[i] *= cexp(2 * M_PI * I * random_uniform(&source));
        power += energy(gains[i]) / (2 * WALK_FADES);
    }
    write_npy("walk.npy", "=c16", false, "(20000, 1, 2)", gains, 2 * WALK_FADES * sizeof *gains);
    double ber = 0;
    for (size_t i = 0; i < 2 * WALK_FADES; i += 2)
        ber += erfc(sqrt((energy(gains[i]) + energy(gains[i + 1])) / power / 4)) / 2 / WALK_FADES;
    return ber;
}

Test(kernels_measured_channels, any_stopping_rule_takes_a_fair_sample)
{
    static const char *const rules[] = {"",
                                        "--frames 100",
                                        "--frames 25000",
                                        "--frame-errors 200",
                                        "--bit-errors 1e4",
                                        "--max-bits 5e4"};
    const double whole = write_walk(1);
    for (size_t i = 0; i < LENGTH(rules); i++) {
        const csv run = fadesim_csv("run " WALK " --snr 0 %s", rules[i]);
        expect_near(number(run, 0, "ber"), whole, 4 * standard_error(run, 0, "ber"), rules[i]);
    }
    const csv solved = fadesim_csv("solve " WALK " --ber %g", whole);
    expect_near(number(solved, 0, "snr_db"), 0, 4 * standard_error(solved, 0, "snr"), "solve");
    const csv in_order = fadesim_csv("run " WALK " --snr 0 --channel-order file --min-bits 0");
    cr_expect(number(in_order, 0, "ber_hi") < whole / 3);
}

Test(kernels_measured_channels, a_path_loss_only_moves_the_snr)
{
    static const char *const receivers[][2] = {
        {"", ""}, {"--csi-error 0.02", "--csi-error 2e-22"}, {"--detector mmse --pilots 4", NULL}};
    for (size_t i = 0; i < (thorough() ? LENGTH(receivers) : 2); i++) {
        const char *run = "run " WALK " --normalize no --frames 2000";
        write_walk(1);
        const csv plain = fadesim_csv("%s --snr 15 %s", run, receivers[i][0]);
        write_walk(1e-10);
        const csv lossy =
            fadesim_csv("%s --snr 215 %s", run, receivers[i][receivers[i][1] != NULL]);
        expect_near(number(lossy, 0, "bit_errors"), number(plain, 0, "bit_errors"), 2, "errors");
    }
    const csv lossy = fadesim_csv("solve " WALK " --normalize no --ber 0.1");
    write_walk(1);
    const csv plain = fadesim_csv("solve " WALK " --normalize no --ber 0.1");
    expect_near(number(lossy, 0, "snr_db") - number(plain, 0, "snr_db"), 200, 0.01, "dB");
}

/* With both gains' power fixed, Alamouti's code sees no fading. */
Test(kernels_measured_channels, each_fade_can_be_normalised)
{
    write_walk(1);
    const csv run = fadesim_csv("run " WALK " --normalize fade --snr 5 --frames 2000");
    const double exact = erfc(sqrt(sqrt(10) / 2)) / 2;
    expect_near(number(run, 0, "ber"), exact, 4 * sqrt(exact / number(run, 0, "bits")), "BER");
}

static void forget_order(const char *path)
{
    json_t *result = json_load_file(path, 0, NULL);
    json_t *curve = json_array_get(json_object_get(result, "curves"), 0);
    cr_assert(json_object_del(json_object_get(curve, "options"), "channel-order") == 0);
    json_object_set_new(result, "checksum", json_string(fs_result_checksum(result).text));
    cr_assert(json_dump_file(result, path, 0) == 0);
    json_decref(result);
}

Test(kernels_measured_channels, a_result_without_an_order_has_the_files)
{
    write_walk(1);
    fadesim_ok("run " WALK " --snr 0 --frames 100 --channel-order file --out old.json");
    forget_order("old.json");
    fadesim_ok("run " WALK " --snr 0 --frames 100 --seed 2 --out new.json");
    expect_refusal("merge new.json old.json", "--channel-order file|shuffled");
    expect_refusal("run " WALK " --snr 0 --frames 200 --resume --out old.json",
                   "--channel-order file");
    const outcome resumed =
        fadesim("run old.json --frames 200 --resume --out old.json --format csv");
    expect_within(resumed.err, "--channel-order file");
    const csv straight = fadesim_csv("run " WALK " --snr 0 --frames 200 --channel-order file");
    expect_text(cell(parse_csv(resumed.out), 0, "bit_errors"), cell(straight, 0, "bit_errors"));
}

Test(kernels_measured_channels, merged_runs_are_told_that_they_share_their_fades)
{
    write_walk(1);
    for (int whole = 0; whole < 2; whole++) {
        for (int seed = 1; seed <= 2; seed++)
            fadesim_ok("run " WALK " --snr 0 --frames %d --seed %d --out %d-%d.json",
                       whole ? WALK_FADES : 100, seed, whole, seed);
        const outcome merged = fadesim("merge %d-1.json %d-2.json", whole, whole);
        cr_assert(merged.status == 0, "%s", merged.err);
        cr_expect((strstr(merged.err, "too narrow") == NULL) == whole, "%s", merged.err);
    }
}

Test(kernels_measured_channels, a_mat_file_resumes_with_its_axes)
{
    const char *saved = "run --scheme alamouti --snr 0 --channel-file '" TEST_DATA "/gains";
    fadesim_ok("%s/fades-last.mat' --channel-axes rx,tx,fades --frames 10 --out r.json", saved);
    const csv resumed = fadesim_csv("run r.json --frames 50 --resume --out r.json");
    const csv plain = fadesim_csv("%s/stored.npz' --rx 3 --frames 50", saved);
    cr_expect(number(plain, 0, "bit_errors") > 0);
    expect_text(cell(resumed, 0, "bit_errors"), cell(plain, 0, "bit_errors"));
}
