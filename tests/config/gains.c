/* Files of measured gains as people save them, and the order of their fades. */
#include "base/shuffle.h"
#include "inputs/gains_file.h"
#include "support/gains_file.h"
#include "support/library.h"

#include <complex.h>
#include <inttypes.h>

SUITE(config_gains);

enum { FADES = 7, RX = 3, TX = 2, GAINS = FADES * RX * TX, USES = 16 };

/* As in tests/data/gains/write.py. */
static double complex gain_of(size_t index)
{
    return (double)index - 20 + I * (double)(index * index % 31);
}

static fs_gains_source source_of(const char *path, const char *axes, uint64_t rx, uint64_t tx)
{
    fs_gains_source source = {.path = path, .wanted = {.uses = USES, .rx = rx, .tx = tx}};
    if (axes)
        ASSERT_OK(fs_parse_axis_names(axes, &source.wanted.names, &error));
    return source;
}

static const float complex *gains_in(fs_gains_source source, fs_gains_copy how, size_t count)
{
    fs_gains_memo memo = {0};
    ASSERT_OK(fs_summarise_gains(&source, &memo, &error));
    const fs_gains_summary *found = &memo.summary;
    cr_assert(found->records * (found->uses ? found->uses : 1) * found->rx * found->tx == count);
    float *gains = allocate(2 * count, sizeof *gains);
    ASSERT_OK(fs_copy_gains(&source, found, how, gains, &error));
    return (const float complex *)gains;
}

static const fs_gains_copy as_they_are = {.use_step = 1, .scale = 1};

Test(config_gains, every_format_gives_the_same_gains)
{
    static const struct {
        const char *name, *variable, *axes;
        bool first_antenna_only, real;
    } files[] = {
        {.name = "stored.npz"},
        {.name = "compressed.npz"},
        {"two.npz", .variable = "down"},
        {"v4.mat", .first_antenna_only = true},
        {.name = "v6.mat"},
        {.name = "v7.mat"},
        {.name = "v7.3.mat"},
        {"v7.3.mat", .variable = "H"},
        {"fades-last.mat", .axes = "rx,tx,fades"},
        {"integers.mat", .real = true},
    };
    for (size_t i = 0; i < LENGTH(files); i++) {
        const size_t step = files[i].first_antenna_only ? TX : 1;
        fs_gains_source source =
            source_of(text_of(TEST_DATA "/gains/%s", files[i].name), files[i].axes, 0, TX / step);
        source.variable = files[i].variable;
        const float complex *gains = gains_in(source, as_they_are, GAINS / step);
        size_t wrong = 0;
        for (size_t k = 0; k < GAINS; k += step)
            wrong += gains[k / step] != (files[i].real ? creal(gain_of(k)) : gain_of(k));
        cr_expect(wrong == 0, "%s: %zu gains are wrong", files[i].name, wrong);
    }
}

Test(config_gains, real_values_of_each_type)
{
    const struct {
        const char *type;
        const void *data;
        size_t bytes;
        float second;
    } cases[] = {
        {"=f4", (float[]){3, -0.5F}, 8, -0.5F}, {"=f8", (double[]){3, -0.5}, 16, -0.5F},
        {"=i8", (int64_t[]){3, -2}, 16, -2},    {"|i1", (int8_t[]){3, -128}, 2, -128},
        {"|u1", (uint8_t[]){3, 255}, 2, 255},   {">i2", (uint8_t[]){0, 3, 255, 0}, 4, -256},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_npy("h.npy", cases[i].type, false, "(2,)", cases[i].data, cases[i].bytes);
        const float complex *gains = gains_in(source_of("h.npy", NULL, 0, 1), as_they_are, 2);
        cr_expect(gains[0] == 3 && gains[1] == cases[i].second, "%s", cases[i].type);
    }
}

/* Each is refused, or gives the right gains. */
static void expect_no_misreading(const char *name, const char *bytes, size_t size, double power)
{
    write_bytes(name, bytes, size);
    const fs_gains_source source = source_of(name, NULL, 0, TX);
    fs_gains_memo memo = {0};
    const fadesim_status status = fs_summarise_gains(&source, &memo, NULL);
    cr_expect(status == FADESIM_ERROR_INPUT ||
                  (status == FADESIM_OK && fabs(memo.summary.mean_power - power) < 1e-9),
              "%s of %zu bytes", name, size);
}

Test(config_gains, damage_never_changes_the_gains)
{
    static const char *const names[] = {"stored.npz", "compressed.npz", "v7.mat", "v6.mat",
                                        "v7.3.mat"};
    enum { WITH_CHECKSUMS = 3 };
    double power = 0;
    for (size_t k = 0; k < GAINS; k++)
        power += pow(cabs(gain_of(k)), 2) / GAINS;
    for (size_t i = 0; i < LENGTH(names); i++) {
        size_t size = 0;
        char *bytes = read_file(text_of(TEST_DATA "/gains/%s", names[i]), &size);
        for (size_t at = 1; at < size; at += 7) {
            expect_no_misreading(names[i], bytes, at, power);
            bytes[at] ^= 16;
            if (i < WITH_CHECKSUMS)
                expect_no_misreading(names[i], bytes, size, power);
            bytes[at] ^= 16;
        }
    }
}

Test(config_gains, axes_of_length_1_may_be_missing_or_extra)
{
    static const struct {
        fs_shape shape;
        const char *axes;
        uint64_t rx, tx;
        const char *reading; /* fades, uses, rx and tx; or words of the refusal */
    } cases[] = {
        {{0, {0}}, NULL, 0, 1, "1 1 1 1"},
        {{1, {50}}, NULL, 0, 1, "50 1 1 1"},
        {{2, {50, 1}}, NULL, 0, 1, "50 1 1 1"},
        {{2, {1, 50}}, NULL, 0, 1, "50 1 1 1"},
        {{2, {1, 2}}, NULL, 0, 2, "1 1 1 2"},
        {{2, {50, 2}}, NULL, 0, 1, "50 1 2 1"},
        {{2, {50, 2}}, NULL, 0, 2, "50 1 1 2"},
        {{2, {50, USES}}, NULL, 1, 1, "50 16 1 1"},
        {{2, {2, 2}}, NULL, 2, 2, "1 1 2 2"},
        {{3, {1, 1, 500}}, NULL, 0, 1, "500 1 1 1"},
        {{3, {50, USES, 2}}, NULL, 0, 1, "50 16 2 1"},
        {{3, {50, USES, 2}}, NULL, 1, 2, "50 16 1 2"},
        {{4, {1, 50, 3, 2}}, NULL, 0, 2, "50 1 3 2"},
        {{4, {50, 3, 2, 1}}, NULL, 0, 2, "50 1 3 2"},
        {{6, {1, 50, USES, 1, 3, 2}}, NULL, 0, 2, "50 16 3 2"},
        {{4, {2, 3, USES, 50}}, "TX, rx, uses, fades", 0, 2, "50 16 3 2"},
        {{2, {3, 2}}, "rx,tx,fades", 0, 2, "1 1 3 2"},
        {{2, {2, 50}}, "rx,tx,fades", 0, 2, "50 1 1 2"},
        {{4, {3, 1, 2, 50}}, "rx,tx,fades", 0, 2, "50 1 3 2"},
        {{2, {2, 50}}, "tx,fades", 0, 2, "50 1 1 2"},
        {{2, {50, USES}}, NULL, 0, 1, "say which"},
        {{2, {2, 2}}, NULL, 0, 2, "say which"},
        {{3, {50, 1, 2}}, NULL, 0, 1, "(1, 2), and this link needs (1, 1)"},
        {{3, {50, 2, 1}}, NULL, 0, 2, "(2, 1), and this link needs (2, 2)"},
        {{4, {50, 1, 2, 1}}, NULL, 0, 2, "(2, 1), and this link needs (2, 2)"},
        {{3, {50, 3, 2}}, NULL, 1, 2, "(3, 2), and this link needs (1, 2)"},
        {{3, {50, 129, 2}}, NULL, 0, 2, "the limit is 128"},
        {{3, {2, 1, 50}}, "rx,tx,fades", 0, 2, "(2, 1), and this link needs (2, 2)"},
        {{3, {3, 2, 50}}, "tx,fades", 0, 2, "(3, 2, 50) is not (tx,fades)"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const fs_wanted_gains wanted =
            source_of("", cases[i].axes, cases[i].rx, cases[i].tx).wanted;
        fadesim_error error = {""};
        fs_gains_axes axes;
        if (fs_find_gains_axes(&cases[i].shape, &wanted, &axes, &error) != FADESIM_OK)
            expect_within(error.message, cases[i].reading);
        else
            expect_text(text_of("%" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64, axes.lengths[0],
                                axes.lengths[1], axes.lengths[2], axes.lengths[3]),
                        cases[i].reading);
    }
}

Test(config_gains, a_fade_moves_and_is_scaled_with_all_its_uses)
{
    enum { FADE = USES * TX };
    double complex file[FADES * FADE];
    for (size_t i = 0; i < LENGTH(file); i++)
        file[i] = gain_of(i);
    write_npy("h.npy", "=c16", false, "(7, 16, 1, 2)", file, sizeof file);
    const fs_gains_copy how = {.use_step = 1, .scale_each = true, .shuffled = true};
    const float complex *gains = gains_in(source_of("h.npy", NULL, 0, TX), how, LENGTH(file));
    for (uint32_t place = 0; place < FADES; place++) {
        const double complex *fade = &file[(size_t)fs_shuffled(place, FADES) * FADE];
        double power = 0;
        for (size_t i = 0; i < FADE; i++)
            power += pow(cabs(fade[i]), 2) / FADE;
        for (size_t i = 0; i < FADE; i++)
            expect_near(cabs(*gains++ - fade[i] / sqrt(power)), 0, 1e-6, "gain");
    }
}

Test(config_gains, the_shuffle_takes_each_fade_once_and_never_changes)
{
    static const uint32_t counts[] = {1, 2, 3, 63, 64, 65, 1000, 4097, 65537};
    for (size_t i = 0; i < LENGTH(counts); i++) {
        bool *taken = allocate(counts[i], sizeof *taken);
        for (uint32_t place = 0; place < counts[i]; place++)
            taken[fs_shuffled(place, counts[i])] = true;
        cr_expect(!memchr(taken, 0, counts[i]), "%u fades", counts[i]);
    }
    expect_text(text_of("%u %u %u %u", fs_shuffled(0, 5), fs_shuffled(1, 5), fs_shuffled(0, 20000),
                        fs_shuffled(19999, 20000)),
                "0 4 796 15714");
}

/* Over many files, the first frames' mean of a trend or of a cycle varies as a random sample's. */
Test(config_gains, the_first_frames_are_a_fair_sample)
{
    enum { FILES = 400, FRAMES = 256, FEWEST = 16000 };
    static const double periods[] = {2, 3, 32, 128, 1000, FEWEST};
    for (size_t i = 0; i < LENGTH(periods); i++) {
        double squares = 0;
        for (uint32_t count = FEWEST; count < FEWEST + FILES; count++) {
            double complex sum = 0;
            for (uint32_t place = 0; place < FRAMES; place++)
                sum += cexp(2 * M_PI * I * fs_shuffled(place, count) / periods[i]);
            squares += pow(cabs(sum), 2) / FRAMES / FILES;
        }
        expect_near(squares, 1, 4 * sqrt(2.0 / FILES), text_of("period %g", periods[i]));
    }
}
