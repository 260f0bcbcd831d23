/* Each precoder's waveforms against its definition, and its detectors against dense algebra. */
#include "model/modem.h"
#include "support/link_checks.h"
#include "support/precoded.h"
#include "support/recorded.h"
#include "support/suite.h"

SUITE(kernels_precoders);

/* Near-ties that single precision may decide either way. */
#define ROUNDING 1e-4

static void symbols_of(const uint8_t *stream, int bits, int count, double complex *x)
{
    for (int k = 0; k < count; k++)
        x[k] = point_of(bits, label_at(stream, bits, k));
}

/* The antennas together send the symbols' energy, which is power 1, in every single frame. */
static void expect_waveforms(precoder link, const double complex *weights, int bits, trace signals)
{
    size_t wrong_samples = 0;
    size_t wrong_energies = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        double complex x[MOST_DENSE_UNKNOWNS];
        double surplus = 0;
        symbols_of(frame.bits, bits, link.symbols, x);
        for (size_t at = 0; at < frame.uses * frame.tx; at++) {
            double complex sample = 0;
            for (int k = 0; k < link.symbols; k++)
                sample += weights[at * link.symbols + k] * x[k];
            wrong_samples += !(cabs(frame.sent[at] - sample) < 1e-5);
            surplus += energy(frame.sent[at]);
        }
        for (int k = 0; k < link.symbols; k++)
            surplus -= energy(x[k]);
        wrong_energies += !(fabs(surplus) < 1e-5 * link.symbols);
    }
    cr_expect(wrong_samples == 0, "%zu samples differ from the definition", wrong_samples);
    cr_expect(wrong_energies == 0, "%zu frames have the wrong energy", wrong_energies);
}

static bool fits_best(const linear_system *system, int bits, const double complex *decided)
{
    double least = INFINITY;
    for (int candidate = 0; candidate < 1 << bits * system->unknowns; candidate++) {
        double complex x[MOST_DENSE_UNKNOWNS];
        for (int k = 0; k < system->unknowns; k++)
            x[k] = point_of(bits, (candidate >> k * bits) % (1 << bits));
        least = fmin(least, residual(system, x));
    }
    return residual(system, decided) - least < ROUNDING;
}

static bool decided_rightly(const linear_system *system, detector kind, int bits, trace frame)
{
    double complex decided[MOST_DENSE_UNKNOWNS];
    linear_output outputs[MOST_DENSE_UNKNOWNS];
    symbols_of(frame.decided, bits, system->unknowns, decided);
    if (kind == MLSE)
        return fits_best(system, bits, decided);
    if (kind == DFE)
        feed_back(system, decided, outputs);
    else
        detect_linearly(system, kind, outputs);
    bool right = true;
    for (int k = 0; k < system->unknowns; k++)
        right &=
            excess_distance(bits, label_at(frame.decided, bits, k), outputs[k].estimate) < ROUNDING;
    return right;
}

/* Asks for `asked` symbols a frame, which the scheme is to round up to the model's. */
static trace check_rounded(precoder link, int asked, detector kind, int bits, const char *options,
                           double snr_db)
{
    const int frames = link.symbols > 32 ? 19 : 503;
    const double n0 = pow(10, -snr_db / 10);
    const trace signals = trace_of(text_of("%s --frame-symbols %d --mod %s %s --snr %g --frames %d",
                                           precoder_options(link, kind), asked,
                                           modulation_name(bits), options, snr_db, frames));
    cr_assert(signals.frame_bits == (size_t)bits * link.symbols);
    cr_assert(signals.uses == (size_t)precoder_uses(link) && signals.tx == (size_t)link.tx);
    cr_expect(bit_errors_in(signals) > 0, "any receiver would pass");
    const double complex *weights = precoder_weights(link);
    expect_waveforms(link, weights, bits, signals);
    expect_noise(signals, n0);
    size_t wrong = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        wrong += !decided_rightly(precoded_system(link, weights, frame, n0), kind, bits, frame);
    }
    cr_expect(wrong == 0, "%zu of %d frames differ from dense algebra's", wrong, frames);
    return signals;
}

static trace check(precoder link, detector kind, int bits, const char *options, double snr_db)
{
    return check_rounded(link, link.symbols, kind, bits, options, snr_db);
}

/* clang-format off */
#define CASE(name) Test(kernels_precoders, name)
CASE(lti_mf) { check((precoder){LTI, HADAMARD, 4, 9}, MF, 4, "--rx 2", 12); }
CASE(lti_zf) { check((precoder){LTI, DFT, 3, 10}, ZF, 4, "", 12); }
CASE(lti_mmse) { expect_recorded("toeplitz", check((precoder){LTI, DFT, 6, 17}, MMSE, 6, "--rx 2", 12)); }
CASE(lti_dfe) { check((precoder){LTI, IDENTITY, 5, 12}, DFE, 4, "--rx 2", 8); }
CASE(lti_mlse) { check((precoder){LTI, DFT, 3, 5}, MLSE, 2, "--rx 2", 1); }
CASE(lti_mlse_moving) { check((precoder){LTI, DFT, 3, 5}, MLSE, 2, "--rx 2 --doppler 0.1", 1); }
CASE(lti_one_antenna) { only_if_thorough(); check((precoder){LTI, DFT, 1, 5}, MMSE, 4, "", 10); }
CASE(lti_short_frame) { check((precoder){LTI, DFT, 35, 7}, MMSE, 4, "", 8); }
CASE(lti_short_frame_mlse) { only_if_thorough(); check((precoder){LTI, HADAMARD, 4, 2}, MLSE, 3, "", 6); }
CASE(delay_short_frame_dfe) { only_if_thorough(); check((precoder){DELAY, IDENTITY, 8, 3}, DFE, 3, "", 6); }
CASE(delay_mlse) { check((precoder){DELAY, IDENTITY, 5, 9}, MLSE, 1, "", 0); }
CASE(bandpass_mmse) { check((precoder){LTI, BANDPASS, 4, 15}, MMSE, 4, "--rx 2", 10); }
CASE(bandpass_dfe) { expect_recorded("bandpass", check((precoder){LTI, BANDPASS, 3, 14}, DFE, 4, "--rx 2", 10)); }
CASE(bandpass_short_frame) { only_if_thorough(); check_rounded((precoder){LTI, BANDPASS, 7, 7}, 2, ZF, 2, "", 8); }
CASE(lptv_mf) { check((precoder){LPTV, IDENTITY, 2, 6}, MF, 4, "--rx 2", 12); }
CASE(lptv_zf) { check_rounded((precoder){LPTV, DFT, 3, 10}, 9, ZF, 3, "", 10); }
CASE(lptv_mmse) { only_if_thorough(); check((precoder){LPTV, DFT, 6, 20}, MMSE, 6, "--rx 2", 14); }
CASE(lptv_several_fades) { expect_recorded("prefilter", check((precoder){LPTV, HADAMARD, 4, 14}, MMSE, 4, "--coherence 5", 12)); }
CASE(lptv_one_antenna) { only_if_thorough(); check((precoder){LPTV, DFT, 1, 5}, MMSE, 4, "", 10); }
CASE(lptv_largest) { only_if_thorough(); check_rounded((precoder){LPTV, HADAMARD, 128, 128}, 9, MMSE, 4, "", 14); }
CASE(phase_sweep) { check((precoder){PHASE_SWEEP, DFT, 5, 13}, ZF, 4, "--rx 2 --coherence 3", 8); }
/* clang-format on */
