/* --echoes: the signal, the law of its gains, and the detectors' longer span. */
#include "model/modem.h"
#include "support/precoded.h"
#include "support/program.h"

SUITE(kernels_echoes);

enum { ECHOES = 3, SYMBOLS = 8, FRAMES = 2003 };

#define LINK "--scheme lti --tx 2 --rx 2 --echoes 3/0/-4 --mod bpsk --frame-symbols 8 --snr -3 "

static const precoder line = {LTI, DFT, 2, SYMBOLS};

static double complex gain_of(trace frame, size_t use, size_t rx, size_t tx, size_t echo)
{
    return frame.channel[((use * frame.rx + rx) * frame.tx + tx) * frame.echoes + echo];
}

/* y[n] is the sum of a_l H_l s[n - l], with the gains of use n. */
static const linear_system *system_of(trace frame)
{
    static linear_system system;
    system.samples = (int)(frame.uses * frame.rx);
    system.unknowns = SYMBOLS;
    system.n0 = pow(10, 0.3);
    for (int s = 0; s < system.samples; s++) {
        const int use = s / (int)frame.rx;
        system.y[s] = frame.received[s];
        for (int k = 0; k < SYMBOLS; k++) {
            system.a[s][k] = 0;
            for (int i = 0; i < line.tx * ECHOES; i++)
                system.a[s][k] += gain_of(frame, use, s % frame.rx, i / ECHOES, i % ECHOES) *
                                  precoder_weight(line, use - i % ECHOES, i / ECHOES, k);
        }
    }
    return &system;
}

static double residual_of(const linear_system *system, const uint8_t *bits)
{
    double complex x[SYMBOLS];
    for (int k = 0; k < SYMBOLS; k++)
        x[k] = point_of(1, bits[k]);
    return residual(system, x);
}

static trace checked(const char *options)
{
    const trace signals = trace_of(text_of(LINK "%s --frames %d", options, FRAMES));
    cr_assert(signals.echoes == ECHOES && signals.uses == SYMBOLS + 3);
    double noise = 0;
    double miss = 0;
    for (size_t i = 0; i < FRAMES; i++) {
        const trace frame = frame_of(signals, i);
        noise += residual_of(system_of(frame), frame.bits);
        for (int n = 0; n < (int)frame.uses * line.tx; n++) {
            double complex sent = 0;
            for (int k = 0; k < SYMBOLS; k++)
                sent +=
                    precoder_weight(line, n / line.tx, n % line.tx, k) * point_of(1, frame.bits[k]);
            miss = fmax(miss, cabs(sent - frame.sent[n]));
        }
    }
    const double samples = (double)(FRAMES * signals.uses * signals.rx);
    expect_near(noise / samples / pow(10, 0.3), 1, 4 / sqrt(samples), "noise");
    cr_expect(miss < 1e-5 && bit_errors_in(signals) > 500);
    return signals;
}

Test(kernels_echoes, mlse_under_changing_gains)
{
    const trace signals = checked("--detector mlse --coherence 4 --fail-tx 2");
    for (size_t i = 0; i < 200; i++) {
        const trace frame = frame_of(signals, i);
        const linear_system *system = system_of(frame);
        double least = INFINITY;
        for (int word = 0; word < 1 << SYMBOLS; word++) {
            uint8_t bits[SYMBOLS];
            for (int k = 0; k < SYMBOLS; k++)
                bits[k] = word >> k & 1;
            least = fmin(least, residual_of(system, bits));
        }
        expect_near(residual_of(system, frame.decided), least, 1e-4, "residual");
        cr_expect(gain_of(frame, 5, 1, 1, 2) == 0 && gain_of(frame, 5, 1, 0, 2) != 0);
    }
}

/* Of each gain with the first of the last echo, whose amplitude is -0.8. */
static void expect_law(trace signals)
{
    for (size_t i = 0; i < signals.rx * signals.tx * ECHOES; i++) {
        double complex sum = 0;
        double power = 0;
        for (size_t k = 0; k < FRAMES; k++) {
            const trace frame = frame_of(signals, k);
            sum += frame.channel[i] * conj(frame.channel[2]);
            power += energy(frame.channel[i]);
        }
        const double share = (const double[]){0.36, 0, 0.64}[i % ECHOES];
        const double correlation = (const double[]){1, 0.3, 0.7, 0.21}[i / ECHOES];
        expect_near(power / FRAMES, share, 4 * share / sqrt(FRAMES), "power");
        expect_near(cabs(sum / FRAMES - (i % ECHOES == 2) * 0.64 * correlation), 0,
                    4 * 0.64 / sqrt(FRAMES), "correlation");
    }
}

Test(kernels_echoes, mmse_between_correlated_antennas)
{
    const trace signals = checked("--tx-corr 0.3 --rx-corr 0.7");
    double excess = 0;
    for (size_t i = 0; i < FRAMES; i++) {
        const trace frame = frame_of(signals, i);
        linear_output outputs[SYMBOLS];
        detect_linearly(system_of(frame), MMSE, outputs);
        for (int k = 0; k < SYMBOLS; k++)
            excess = fmax(excess, excess_distance(1, frame.decided[k], outputs[k].estimate));
    }
    cr_expect(excess < 1e-4, "%g", excess);
    expect_law(signals);
}

Test(kernels_echoes, have_one_spelling_and_no_theory)
{
    const csv rows =
        fadesim_csv("theory --scheme lti --tx 1 --snr 5 --echoes '[1 -.50],+1/-5e-1,none'");
    cr_assert(rows.rows == 2);
    expect_text(cell(rows, 0, "echoes"), "1/-0.5");
    expect_text(cell(rows, 0, "ber_theory"), "");
    cr_expect(number(rows, 1, "ber_theory") > 0);
}
