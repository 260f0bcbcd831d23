/* lms and rls against their definitions in double precision. */
#include "model/adaptive.h"

#include "model/modem.h"
#include "support/program.h"
#include "support/recorded.h"

SUITE(kernels_adaptive);

enum { MOST_SYMBOLS = 128, FRAMES = 67 };

/* The first antenna of `delay` sends the symbols as they are. */
static trace check(adaptive_equaliser how, int bits, const char *options)
{
    const trace signals =
        trace_of(text_of("--scheme delay --mod %s --training %d --frame-symbols %d %s --frames %d",
                         modulation_name(bits), how.training, how.symbols, options, FRAMES));
    cr_assert(signals.uses == (size_t)(how.training + how.symbols + how.span - 1));
    double excess = 0;
    double complex training_sum = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        double complex wanted[MOST_SYMBOLS];
        double complex outputs[MOST_SYMBOLS];
        for (int n = 0; n < how.training; n++)
            training_sum += wanted[n] = frame.sent[n * frame.tx] * sqrt((double)frame.tx);
        for (int k = 0; k < how.symbols; k++)
            wanted[how.training + k] = point_of(bits, label_at(frame.decided, bits, k));
        equalise_adaptively(how, frame, wanted, outputs);
        for (int k = 0; k < how.symbols; k++)
            excess =
                fmax(excess, excess_distance(bits, label_at(frame.decided, bits, k), outputs[k]));
    }
    cr_expect(excess < 1e-3, "a decision is %g further than the nearest point", excess);
    cr_expect(cabs(training_sum) < 4 * sqrt(FRAMES * how.training));
    cr_expect(bit_errors_in(signals) > 50);
    return signals;
}

Test(kernels_adaptive, lms)
{
    expect_recorded("lms", check((adaptive_equaliser){3, 9, 30, 40, .step = 0.5}, 2,
                                 "--tx 3 --detector lms --step 0.5 --snr 10"));
}

Test(kernels_adaptive, rls_in_moving_echoes)
{
    expect_recorded("rls", check((adaptive_equaliser){3, 4, 21, 40, .forgetting = 0.9}, 3,
                                 "--rx 2 --echoes 1/-0.5 --doppler 0.002 --detector rls --taps 4 "
                                 "--forgetting 0.9 --snr 10"));
}

/* With two antennas and no noise, the samples span only half of the weights' space. */
Test(kernels_adaptive, rls_stays_stable_without_noise)
{
    const csv rows = fadesim_csv("run --scheme lti --rx 2 --detector rls --forgetting 0.9,1 "
                                 "--frame-symbols 4000 --snr 60,120,300 --frames 32");
    cr_assert(rows.rows == 6);
    for (size_t i = 0; i < rows.rows; i++)
        cr_expect(number(rows, i, "bit_errors") == 0, "row %zu", i);
}

Test(kernels_adaptive, training_is_paid_for_and_the_tail_is_not)
{
    const csv row =
        fadesim_csv("describe --scheme lti --tx 4 --echoes 1/1 --detector lms --training 32");
    expect_near(number(row, 0, "bits_per_use"), 256.0 / 160, 1e-9, "bits per use");
    cr_expect(number(row, 0, "taps") == 17);
}
