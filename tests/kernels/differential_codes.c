/* dpsk and diff-alamouti against their definition in double precision, and their closed forms. */
#include "model/modem.h"
#include "support/link_checks.h"
#include "support/program.h"
#include "support/recorded.h"

SUITE(kernels_differential_codes);

typedef struct {
    double complex at[2][2];
} square;

static square data_block(trace frame, const uint8_t *stream, int bits, size_t step)
{
    const int first = (int)(step * frame.tx);
    const double complex a = point_of(bits, label_at(stream, bits, first));
    if (frame.tx == 1)
        return (square){{{a}}};
    const double complex b = point_of(bits, label_at(stream, bits, first + 1));
    return (square){{{a * M_SQRT1_2, b * M_SQRT1_2}, {-conj(b) * M_SQRT1_2, conj(a) * M_SQRT1_2}}};
}

/* |Z_k - S Z_(k-1)|^2 for rows of `width` samples, the first block being at `before`. */
static double step_misfit(square s, const double complex *before, size_t uses, size_t width)
{
    double sum = 0;
    for (size_t t = 0; t < uses; t++)
        for (size_t column = 0; column < width; column++) {
            double complex rest = before[(uses + t) * width + column];
            for (size_t i = 0; i < uses; i++)
                rest -= s.at[t][i] * before[i * width + column];
            sum += energy(rest);
        }
    return sum;
}

static double least_misfit(trace frame, int bits, const double complex *before)
{
    double least = INFINITY;
    for (unsigned labels = 0; labels < 1U << bits * frame.tx; labels++) {
        uint8_t stream[16];
        for (size_t i = 0; i < LENGTH(stream); i++)
            stream[i] = labels >> i & 1;
        least = fmin(least,
                     step_misfit(data_block(frame, stream, bits, 0), before, frame.tx, frame.rx));
    }
    return least;
}

static trace check_definition(const char *link, int bits, double snr_db, int frames)
{
    const trace signals = trace_of(
        text_of("%s --mod %s --snr %g --frames %d", link, modulation_name(bits), snr_db, frames));
    const size_t n = signals.tx;
    size_t missent = 0;
    size_t misjudged = 0;
    cr_assert(signals.uses == signals.frame_bits / bits + n);
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        for (size_t k = 0; k < n * n; k++)
            missent += !(cabs(frame.sent[k] - (k / n == k % n)) < 1e-6);
        for (size_t step = 0; step + 1 < frame.uses / n; step++) {
            const double complex *sent = frame.sent + step * n * n;
            const double complex *heard = frame.received + step * n * frame.rx;
            missent +=
                !(step_misfit(data_block(frame, frame.bits, bits, step), sent, n, n) < 1e-11);
            missent += !(fabs(energy(sent[0]) + (n > 1 ? energy(sent[1]) : 0) - 1) < 1e-6);
            misjudged += !(step_misfit(data_block(frame, frame.decided, bits, step), heard, n,
                                       frame.rx) < least_misfit(frame, bits, heard) + 1e-4);
        }
    }
    cr_expect(missent == 0 && misjudged == 0, "%s: %zu blocks are sent wrong, and %zu misjudged",
              link, missent, misjudged);
    cr_expect(bit_errors_in(signals) > 0);
    expect_noise(signals, pow(10, -snr_db / 10));
    return signals;
}

Test(kernels_differential_codes, alamouti_follows_the_definition)
{
    expect_recorded(
        "differential",
        check_definition("--scheme diff-alamouti --rx 2 --frame-symbols 12", 3, 8, 503));
}

Test(kernels_differential_codes, long_frames_keep_their_power)
{
    optimise_only_if_thorough();
    check_definition("--scheme dpsk --frame-symbols 20000", 3, 10, 3);
}

static void check_theory(const char *link, double snr_db)
{
    const csv run = fadesim_csv("run %s --frame-symbols 8 --snr %g --frames 1e6", link, snr_db);
    const csv nearby = fadesim_csv("theory %s --snr %g", link, snr_db + 0.2);
    const double tolerance = 4 * standard_error(run, 0, "ber");
    expect_near(number(run, 0, "ber"), number(run, 0, "ber_theory"), tolerance, link);
    expect_near(number(run, 0, "ser"), number(run, 0, "ser_theory"),
                4 * standard_error(run, 0, "ser"), link);
    cr_expect(number(run, 0, "ber") - number(nearby, 0, "ber_theory") > tolerance);
    cr_expect(isnan(number(run, 0, "fer_theory")));
}

Test(kernels_differential_codes, closed_forms)
{
    check_theory("--scheme diff-alamouti --doppler 0.02", 9);
    check_theory("--scheme dpsk --mod bpsk --channel awgn", 4);
    expect_near(number(fadesim_csv("theory --scheme dpsk --mod bpsk --snr 10"), 0, "ber_theory"),
                1 / 22.0, 1e-7, "1 / (2 + 2 snr)");
}

Test(kernels_differential_codes, refusals)
{
    expect_refusal("run --scheme dpsk --mod 16qam", "--mod 16qam|equal energies");
    expect_refusal("run --scheme dpsk --coherence 8", "--coherence 8|must not jump");
    expect_refusal("run --scheme diff-alamouti --doppler 0.01 --coherence 3", "straddle");
    expect_refusal("run --scheme dpsk --pilots 2", "--pilots|--scheme dpsk");
    expect_refusal("run --scheme dpsk --csi-error 0.1", "--csi-error|--scheme dpsk");
    expect_refusal("run --scheme dpsk --detector zf", "--detector|--scheme dpsk");
    expect_refusal("run --scheme dpsk --sampling importance", "--sampling importance");
}
