/* The host's side of importance sampling: the biased laws, the intervals, and the refusals. */
#include "plan/plan.h"
#include "sampling/bias.h"
#include "support/program.h"
#include "support/rng.h"
#include "theory/eigenvectors.h"

SUITE(stats_importance);

typedef struct {
    fs_bias_header header;
    double most_weight;
} bias_summary;

/* `settings` is names and values in turn, and ends with NULL. */
static bias_summary bias_of(const char *const *settings)
{
    fs_plan plan = {0};
    fs_bias bias = {0};
    fadesim_error error = {""};
    fadesim_status status = fs_config_set(&plan.config, "sampling", "importance", &error);
    for (; *settings && status == FADESIM_OK; settings += 2)
        status = fs_config_set(&plan.config, settings[0], settings[1], &error);
    cr_assert(status == FADESIM_OK && fs_plan_resolve(&plan, FS_FOR_RUN, &error) == FADESIM_OK &&
                  plan.curves->link.sampling.bias_at(
                      &plan.curves->link, plan.curves->points->snr_db, &bias, &error) == FADESIM_OK,
              "%s", error.message);
    bias_summary summary = {.most_weight = bias.most_weight};
    memcpy(&summary.header, fs_text_string(&bias.words), sizeof summary.header);
    fs_text_free(&bias.words);
    fs_plan_free(&plan);
    return summary;
}

#define BIAS_OF(...) bias_of((const char *const[]){__VA_ARGS__, NULL})

Test(stats_importance, rungs_views_and_detours)
{
    const bias_summary mrc = BIAS_OF("rx", "4", "mod", "bpsk", "snr", "25");
    cr_expect(mrc.header.rungs == 10 && mrc.header.views == 1 && mrc.most_weight == 20);
    cr_expect(BIAS_OF("scheme", "otd-sttd", "snr", "30").header.views == 3);
    cr_expect(BIAS_OF("scheme", "abba", "snr", "30").header.views == 3);
    cr_expect(BIAS_OF("scheme", "lptv", "tx", "4", "snr", "30").header.views == 5);
    const bias_summary coded =
        BIAS_OF("fec", "conv-k7", "channel", "awgn", "mod", "bpsk", "ebn0", "7");
    expect_near(exp2(-(double)coded.header.detour_unit) / coded.header.detour_seed, 1.74074e-7,
                1e-12, "Z");
    cr_expect(BIAS_OF("fec", "conv-k7", "channel", "awgn", "ebn0", "0").most_weight == 1);
}

Test(stats_importance, known_interval)
{
    fs_scores *scores = allocate(1, sizeof *scores);
    const fs_tally tally = {.frames = 10000, .frame_errors = 1000, .scores = scores};
    const fs_frame_shape shape = {.bits = 256, 128, 128, 64};
    scores->most_weight = 20;
    scores->bins[FS_BER][3104] = 900;
    scores->bins[FS_BER][3120] = 90;
    scores->bins[FS_BER][3168] = 10;
    const fs_estimate ber = fs_estimate_rate(&tally, &shape, FS_BER);
    expect_near(ber.value, 4.51109e-13, 1e-18, "ber");
    expect_near(ber.lo, 4.08960e-13, 1e-18, "ber_lo");
    expect_near(ber.hi, 5.02655e-13, 1e-18, "ber_hi");
    cr_expect(fs_is_reliable(&tally, FS_BER));

    scores->bins[FS_BER][3200] = 1;
    cr_expect(!fs_is_reliable(&tally, FS_BER));
    cr_expect(fs_estimate_rate(&tally, &shape, FS_BER).hi > 1e-3);
    cr_expect(fs_judge(&(fs_stopping){.rel_error = 1}, &(fs_tally){8192, 1000, .scores = scores},
                       &shape, 0) == FS_STOP_NONE);

    scores->bins[FS_FER][0] = 5000;
    cr_expect(!fs_is_reliable(&tally, FS_FER), "scores below the histogram say nothing");
}

Test(stats_importance, eigenvectors_of_random_matrices)
{
    enum { N = 6 };
    rng random = {5};
    for (int rank = 1; rank <= N; rank++) {
        double complex matrix[N * N] = {0};
        double complex diagonal[N * N];
        double complex vectors[N * N];
        for (int term = 0; term < rank; term++) {
            double complex u[N];
            for (int i = 0; i < N; i++)
                u[i] = random_uniform(&random) + I * random_uniform(&random);
            for (int i = 0; i < N * N; i++)
                matrix[i] += u[i / N] * conj(u[i % N]);
        }
        fs_diagonalise(memcpy(diagonal, matrix, sizeof matrix), vectors, N);
        for (int i = 0; i < N * N; i++) {
            double complex rebuilt = 0;
            double complex inner = 0;
            for (int k = 0; k < N; k++) {
                rebuilt +=
                    vectors[i / N * N + k] * diagonal[k * N + k] * conj(vectors[i % N * N + k]);
                inner += vectors[i / N * N + k] * conj(vectors[i % N * N + k]);
            }
            expect_near(cabs(rebuilt - matrix[i]), 0, 1e-12, "U D U^H");
            expect_near(cabs(inner - (i / N == i % N)), 0, 1e-12, "U U^H");
        }
    }
}

Test(stats_importance, links_that_it_does_not_cover)
{
    static const char *const cases[][2] = {
        {"--coherence 8", "one fade per frame"},
        {"--doppler 0.01", "one fade per frame"},
        {"--link hsdpa", "one fade per frame"},
        {"--csi-error 0.1", "knows the channel"},
        {"--pilots 2", "knows the channel"},
        {"--scheme txaa --feedback-delay 1", "late or wrong feedback"},
        {"--scheme subgroup --feedback-error 0.1", "late or wrong feedback"},
        {"--scheme phase-sweep --tx 32", "33 ways|32"},
        {"--scheme abba --channel nakagami --nakagami-m 2 --snr 30", "Nakagami"},
        {"--scheme stbc-delay --branch-delay 1", "at least one block"},
        {"--scheme sttc --channel awgn", "in awgn"},
        {"--fec turbo --channel awgn", "in awgn"},
        {"--scheme abba --detector zf", "maximum-likelihood"},
        {"--scheme lptv --tx 9", "up to 8"},
        {"--scheme lti --tx 3", "lti with 2"},
        {"--frame-errors 10", "--frame-errors 10"},
        {"--bit-errors 10", "--bit-errors 10"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_refusal(text_of("run --sampling importance %s", cases[i][0]),
                       text_of("--sampling importance|%s", cases[i][1]));
}
