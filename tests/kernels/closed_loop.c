/* Closed-loop weights against brute force, late and wrong feedback, and the closed forms. */
#include "model/closed_loop.h"

#include "model/modem.h"
#include "support/link_checks.h"
#include "support/mean.h"
#include "support/program.h"
#include "support/recorded.h"

SUITE(kernels_closed_loop);

#define ROUNDING 1e-4

enum { FRAMES = 2003, MANY_FRAMES = 40000, QPSK = 2 };

/* A frame's groups, and the weights that its first use shows. A lone group leaves the second empty.
 */
typedef struct {
    antenna_group groups[2];
    double complex weights[MOST_STEERED];
} steering;

static steering steering_of(trace signals, size_t index, size_t groups)
{
    const trace frame = frame_of(signals, index);
    const size_t split = (frame.tx + groups - 1) / groups;
    steering found = {.groups = {{frame.channel, frame.rx, frame.tx, 0, split},
                                 {frame.channel, frame.rx, frame.tx, split, frame.tx}}};
    for (size_t m = 0; m < frame.tx; m++)
        found.weights[m] = frame.sent[m] / point_of(QPSK, label_at(frame.bits, QPSK, m >= split));
    return found;
}

static trace steered_trace(const char *link, int frames)
{
    const trace signals =
        trace_of(text_of("%s --frame-symbols 2 --snr 0 --frames %d", link, frames));
    expect_noise(signals, 1);
    return signals;
}

static void check_pairwise(const char *link, int bits)
{
    const trace signals = steered_trace(link, FRAMES);
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const steering frame = steering_of(signals, i, 2);
        for (size_t m = 0; m < signals.tx; m++) {
            const antenna_group group = frame.groups[m >= frame.groups[1].first];
            wrong += !(cabs(frame.weights[m] - best_pairwise_weight(group, m, bits)) < ROUNDING);
        }
    }
    cr_expect(wrong == 0, "%s: %zu weights break the rule", link, wrong);
}

Test(kernels_closed_loop, pairwise_rules)
{
    check_pairwise("--scheme subgroup --tx 8 --rx 2 --feedback quadrant", 2);
    check_pairwise("--scheme subgroup --tx 5 --feedback onebit", 1);
}

static trace check_search(const char *link, size_t groups, const int *bits)
{
    const trace signals = steered_trace(link, FRAMES);
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const steering frame = steering_of(signals, i, groups);
        for (size_t m = 0; m < signals.tx; m++)
            wrong += phase_index(frame.weights[m], signals.tx, bits[m]) < 0;
        for (const antenna_group *group = frame.groups; group < frame.groups + groups; group++)
            wrong += !(delivered_power(*group, frame.weights) >
                       most_quantised_power(*group, bits) - ROUNDING);
    }
    cr_expect(wrong == 0, "%s: %zu choices are not the codebook's best", link, wrong);
    return signals;
}

Test(kernels_closed_loop, searches_find_the_best_phases)
{
    check_search("--scheme subgroup --tx 7 --rx 2 --feedback exhaustive", 2,
                 (int[]){0, 2, 2, 2, 0, 2, 2});
    expect_recorded("phase-feedback", check_search("--scheme txaa --tx 4 --rx 2 --feedback-bits 7",
                                                   1, (int[]){0, 3, 2, 2}));
    check_search("--scheme txaa --tx 5 --feedback-bits 2", 1, (int[]){0, 1, 1, 0, 0});
}

static trace check_beam(const char *link, size_t groups)
{
    const trace signals = steered_trace(link, FRAMES);
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const steering frame = steering_of(signals, i, groups);
        double sent = 0;
        double delivered = 0;
        double most = 0;
        for (size_t m = 0; m < signals.tx; m++)
            sent += energy(frame.weights[m]);
        for (const antenna_group *group = frame.groups; group < frame.groups + groups; group++) {
            delivered += delivered_power(*group, frame.weights);
            most = fmax(most, most_beam_power(*group));
        }
        wrong += !(fabs(sent - 1) < ROUNDING && delivered > 0.999 * most);
    }
    cr_expect(wrong == 0, "%s: %zu beams are not the strongest at power 1", link, wrong);
    return signals;
}

Test(kernels_closed_loop, beams_reach_the_top_eigenvalue)
{
    expect_recorded("beam-feedback", check_beam("--scheme mrt --tx 4 --rx 3", 1));
    check_beam("--scheme subgroup --tx 5 --rx 2 --feedback ideal", 2);
}

/* Whatever the symbols, a lone antenna of a group sends with its weight's power. */
Test(kernels_closed_loop, independent_fades_are_each_steered)
{
    const trace signals = trace_of("--scheme subgroup --tx 4 --feedback ideal --coherence 1 "
                                   "--frame-symbols 4 --snr 0 --frames 503");
    expect_noise(signals, 1);
    size_t wrong = 0;
    for (size_t use = 0; use < signals.frames * signals.uses; use++) {
        const double complex *gains = signals.channel + 4 * use;
        const antenna_group groups[] = {{gains, 1, 4, 0, 2}, {gains, 1, 4, 2, 4}};
        const double delivered = delivered_power(groups[0], signals.sent + 4 * use) +
                                 delivered_power(groups[1], signals.sent + 4 * use);
        wrong +=
            !(delivered > 0.999 * fmax(most_beam_power(groups[0]), most_beam_power(groups[1])));
    }
    cr_expect(wrong == 0, "%zu uses have another use's weights", wrong);
}

Test(kernels_closed_loop, each_fades_feedback_has_errors_of_its_own)
{
    const trace signals = trace_of(text_of("--scheme antenna-selection --feedback-error 0.2 "
                                           "--coherence 1 --frame-symbols 2 --snr 0 --frames %d",
                                           MANY_FRAMES));
    mean both_wrong = {0};
    for (size_t i = 0; i < 4 * signals.frames; i += 4) {
        bool wrong = true;
        for (size_t at = i; at < i + 4; at += 2)
            wrong &= (energy(signals.sent[at]) > 0.5) !=
                     (energy(signals.channel[at]) > energy(signals.channel[at + 1]));
        add_sample(&both_wrong, wrong);
    }
    expect_mean(both_wrong, 0.04, 0.01, "two fades' bits flip independently");
}

/* Of the four patterns of flips, those with k ones have the chance p^k (1 - p)^(2 - k). */
static double chance_of_flips(int flips, double p)
{
    return (flips & 1 ? p : 1 - p) * (flips & 2 ? p : 1 - p);
}

Test(kernels_closed_loop, a_phase_travels_as_its_gray_code)
{
    const trace signals =
        steered_trace("--scheme subgroup --tx 4 --feedback-error 0.2", MANY_FRAMES);
    mean patterns[4] = {0};
    mean both_slip = {0};
    for (size_t i = 0; i < signals.frames; i++) {
        const steering frame = steering_of(signals, i, 2);
        int flips[2];
        for (size_t g = 0; g < 2; g++) {
            const size_t m = 2 * g + 1;
            flips[g] = gray(phase_index(frame.weights[m], 4, 2)) ^
                       gray(phase_index(best_pairwise_weight(frame.groups[g], m, 2), 4, 2));
            for (int k = 0; k < 4; k++)
                add_sample(&patterns[k], flips[g] == k);
        }
        add_sample(&both_slip, flips[0] && flips[1]);
    }
    for (int k = 0; k < 4; k++)
        expect_mean(patterns[k], chance_of_flips(k, 0.2), 0.01, text_of("flips %d", k));
    expect_mean(both_slip, 0.36 * 0.36, 0.01, "two antennas slip independently");
}

Test(kernels_closed_loop, an_antenna_number_travels_in_binary_and_wraps)
{
    const trace signals =
        steered_trace("--scheme antenna-selection --tx 3 --rx 2 --feedback-error 0.2", MANY_FRAMES);
    mean sending[3][3] = {0};
    for (size_t i = 0; i < signals.frames; i++) {
        const steering frame = steering_of(signals, i, 1);
        double powers[3];
        size_t best = 0;
        for (size_t m = 0; m < 3; m++) {
            powers[m] = energy(frame.groups[0].gains[m]) + energy(frame.groups[0].gains[3 + m]);
            best = powers[m] > powers[best] ? m : best;
        }
        for (size_t m = 0; m < 3; m++)
            add_sample(&sending[best][m], energy(frame.weights[m]));
    }
    for (int best = 0; best < 3; best++)
        for (int m = 0; m < 3; m++)
            expect_mean(sending[best][m],
                        chance_of_flips(best ^ m, 0.2) + (m == 0) * chance_of_flips(best ^ 3, 0.2),
                        0.02, text_of("antenna %d for %d", m, best));
}

/* A beam aimed at gains with the correlation r to the present ones has the mean gain
 * 1 + (tx - 1) r^2. */
Test(kernels_closed_loop, late_feedback_ages_with_the_channel)
{
    const trace signals = trace_of(text_of("--scheme mrt --tx 4 --doppler 0.01 --feedback-delay 2 "
                                           "--frame-symbols 8 --snr 0 --frames %d",
                                           MANY_FRAMES));
    for (size_t t = 0; t < 8; t += 7) {
        mean gain = {0};
        for (size_t i = 0; i < signals.frames; i++) {
            const trace frame = frame_of(signals, i);
            const antenna_group now = {frame.channel + 4 * t, 1, 4, 0, 4};
            add_sample(&gain, delivered_power(now, frame.sent + 4 * t));
        }
        const double truth = 1 + 3 * pow(j0(2 * M_PI * 0.01 * (16 + (double)t)), 2);
        expect_mean(gain, truth, FIFTH_OF_A_DB * truth, text_of("gain at use %zu", t));
    }
}

Test(kernels_closed_loop, closed_forms_against_an_independent_model)
{
    static const struct {
        const char *link;
        double ber;
    } cases[] = {
        {"subgroup --tx 2 --snr 8", 3.296227e-2},
        {"subgroup --tx 3 --feedback onebit --snr 8", 1.464408e-2},
        {"subgroup --tx 4 --feedback onebit --snr 8", 8.214665e-3},
        {"subgroup --tx 3 --feedback quadrant --snr 8", 1.201089e-2},
        {"subgroup --tx 4 --feedback quadrant --snr 8", 5.802403e-3},
        {"subgroup --tx 4 --feedback exhaustive --snr 8", 5.802403e-3},
        {"subgroup --tx 3 --feedback ideal --snr 8", 5.277934e-3},
        {"subgroup --tx 4 --feedback ideal --snr 8", 1.826808e-3},
        {"subgroup --tx 4 --feedback onebit --feedback-error 0.1 --snr 8", 1.176683e-2},
        {"subgroup --tx 3 --feedback onebit --mod 64qam --snr 20", 1.406719e-2},
        {"txaa --tx 2 --feedback-bits 1 --snr 8", 1.976958e-2},
        {"antenna-selection --tx 4 --snr 8", 4.289967e-3},
        {"mrt --tx 4 --snr 5", 3.718971e-3},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_near(number(fadesim_csv("theory --scheme %s", cases[i].link), 0, "ber_theory"),
                    cases[i].ber, 1e-6 * cases[i].ber, cases[i].link);
}

Test(kernels_closed_loop, no_closed_form_where_its_assumptions_fail)
{
    static const char *const links[] = {
        "subgroup --tx 5",
        "subgroup --rx 2",
        "subgroup --tx-corr 0.5",
        "subgroup --csi-error 0.1",
        "subgroup --coherence 1",
        "subgroup --doppler 0.001",
        "subgroup --fail-tx 1",
        "subgroup --channel rice --rice-k 1",
        "txaa --tx 3",
        "txaa --feedback-bits 3",
        "mrt --rx 2",
        "mrt --doppler 0 --feedback-delay 1 --rx 2",
        "antenna-selection --feedback-error 0.1",
        "subgroup --feedback ideal --feedback-delay 1",
    };
    for (size_t i = 0; i < LENGTH(links); i++)
        cr_expect(
            isnan(number(fadesim_csv("theory --scheme %s --snr 8", links[i]), 0, "ber_theory")),
            "%s", links[i]);
}

Test(kernels_closed_loop, simulation_meets_the_closed_forms)
{
    static const char *const links[] = {
        "subgroup --tx 3 --feedback-error 0.1",
        "mrt --mod bpsk --coherence block",
        "subgroup --tx 4 --feedback-error 0.1 --coherence 4",
        "subgroup --tx 5 --feedback ideal --mod 16qam",
        "subgroup --tx 3 --rx 2 --feedback-delay 1",
    };
    for (size_t i = 0; i < LENGTH(links); i++) {
        const char *link = text_of("--scheme %s --frame-symbols 8", links[i]);
        const csv run = fadesim_csv("run %s --snr 6 --frames 1e6", link);
        const csv theory = fadesim_csv("theory %s --snr 6,6.2", link);
        const double exact = number(theory, 0, "ber_theory");
        const double tolerance = 4 * standard_error(run, 0, "ber");
        expect_near(number(run, 0, "ber"), exact, tolerance, link);
        cr_expect(2 * tolerance < exact - number(theory, 1, "ber_theory"),
                  "%s: a mistake of 0.2 dB could pass", link);
    }
}

/* The place of the two strongest antennas among all pairs. */
static size_t strongest_pair(trace frame)
{
    size_t best = 0;
    double most = 0;
    for (size_t a = 0, place = 0; a < frame.tx; a++)
        for (size_t b = a + 1; b < frame.tx; b++, place++) {
            double power = 0;
            for (size_t r = 0; r < frame.rx; r++)
                power += energy(frame.channel[r * frame.tx + a]) +
                         energy(frame.channel[r * frame.tx + b]);
            best = power > most ? place : best;
            most = fmax(power, most);
        }
    return best;
}

/* That of the pair which sends the first use of Alamouti's code. */
static size_t sending_pair(trace frame)
{
    const double complex first = point_of(QPSK, label_at(frame.bits, QPSK, 0)) * M_SQRT1_2;
    const double complex second = point_of(QPSK, label_at(frame.bits, QPSK, 1)) * M_SQRT1_2;
    for (size_t a = 0, place = 0; a < frame.tx; a++)
        for (size_t b = a + 1; b < frame.tx; b++, place++)
            if (cabs(frame.sent[a] - first) + cabs(frame.sent[b] - second) < ROUNDING)
                return place;
    cr_assert_fail("no pair sends the code");
    return 0;
}

/* Five antennas have 10 pairs, whose number travels in 4 bits. */
Test(kernels_closed_loop, the_strongest_pair_is_fed_back_in_binary)
{
    const trace signals = trace_of("--scheme alamouti-selection --tx 5 --rx 2 --feedback-error 0.1 "
                                   "--frame-symbols 4 --snr 0 --frames 20000");
    double kept = 0;
    double expected = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const size_t best = strongest_pair(frame_of(signals, i));
        kept += sending_pair(frame_of(signals, i)) == best;
        for (size_t word = best; word < 16; word += 10)
            expected += pow(0.9, 4) * pow(1 / 9.0, __builtin_popcountl(word ^ best));
    }
    expect_near(kept, expected, 4 * sqrt(expected * (1 - expected / 20000)), "right pairs");
    expect_noise(signals, 1);
    expect_recorded("pair-feedback", signals);
}
