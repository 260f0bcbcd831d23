/* Trellis-coded modulation against the model: the points that are sent, and the path that is found.
 */
#include "model/tcm.h"

#include "model/modem.h"
#include "support/coded.h"
#include "support/program.h"
#include "support/recorded.h"

SUITE(kernels_tcm);

enum { MOST_STEPS = 128, FRAMES = 300 };

typedef struct {
    tcm_code code;
    int info_bits, steps;
    int order[MOST_STEPS]; /* the step that each use carries */
} tcm_link;

/* The inputs that the bits make, and a mask of the bits that they fix. */
static void inputs_of(const tcm_link *link, const uint8_t *bits, int *inputs, int *masks)
{
    const int width = link->code.bits - 1;
    memset(inputs, 0, MOST_STEPS * sizeof *inputs);
    memset(masks, 0, MOST_STEPS * sizeof *masks);
    for (int i = 0; i < link->info_bits; i++) {
        inputs[i / width] |= bits[i] << (width - 1 - i % width);
        masks[i / width] |= 1 << (width - 1 - i % width);
    }
}

/* The filler with which the model sends the frame's symbols, or -1 if there is none. */
static int filler_of(const tcm_link *link, trace frame, int fillers)
{
    int inputs[MOST_STEPS];
    int masks[MOST_STEPS];
    int labels[MOST_STEPS];
    inputs_of(link, frame.bits, inputs, masks);
    for (int filler = 0; filler < fillers; filler++, inputs[link->steps - 3]++) {
        tcm_encode(&link->code, inputs, link->steps - 2, labels);
        int use = 0;
        while (use < link->steps &&
               cabs(frame.sent[use] - point_of(link->code.bits, labels[link->order[use]])) < 1e-6)
            use++;
        if (use == link->steps)
            return filler;
    }
    return -1;
}

/* How much further the nearest path with the decided bits lies than the nearest of all. */
static double excess_of(const tcm_link *link, trace frame)
{
    static const int unfixed[MOST_STEPS];
    soft_symbol heard[MOST_STEPS];
    soft_symbol symbols[MOST_STEPS];
    int inputs[MOST_STEPS];
    int masks[MOST_STEPS];
    combine_softly(frame, 1, NULL, heard);
    for (int use = 0; use < link->steps; use++)
        symbols[link->order[use]] = heard[use];
    inputs_of(link, frame.decided, inputs, masks);
    return tcm_distance(&link->code, symbols, link->steps, inputs, masks) -
           tcm_distance(&link->code, symbols, link->steps, inputs, unfixed);
}

static trace check(int states, int bits, int info_bits, bool interleaved, const char *options)
{
    optimise_only_if_thorough();
    tcm_link link = {tcm_code_of(states, bits), info_bits,
                     .steps = (info_bits - 1) / (bits - 1) + 3};
    sending_order(link.steps, interleaved, link.order);
    const trace signals = trace_of(
        text_of("--fec tcm-%d --mod %s --info-bits %d --interleaver %s %s --frames %d", states,
                modulation_name(bits), info_bits, interleaved ? "block" : "none", options, FRAMES));
    cr_assert(signals.uses == (size_t)link.steps);
    const int fillers = 1 << ((link.steps - 2) * (bits - 1) - info_bits);
    double filled_with_zeros = 0;
    for (size_t i = 0; i < FRAMES; i++) {
        const int filler = filler_of(&link, frame_of(signals, i), fillers);
        cr_assert(filler >= 0, "frame %zu differs from the code's definition", i);
        cr_assert(excess_of(&link, frame_of(signals, i)) < 1e-4, "frame %zu has a better path", i);
        filled_with_zeros += filler == 0;
    }
    const double expected = (double)FRAMES / fillers;
    expect_near(filled_with_zeros, expected, 4 * sqrt(expected * (1 - 1.0 / fillers)),
                "frames whose filler is all zeros");
    cr_expect(bit_errors_in(signals) > FRAMES / 10, "any decoder would pass");
    return signals;
}

/* clang-format off */
#define CASE(name) Test(kernels_tcm, name)
CASE(four_states_8psk) { check(4, 3, 1, false, "--channel awgn --snr -3"); }
CASE(four_states_16qam) { check(4, 4, 128, true, "--coherence 1 --snr 12 --lanes 1"); }
CASE(eight_states_8psk) { expect_recorded("tcm", check(8, 3, 67, true, "--coherence 1 --snr 7")); }
CASE(eight_states_16qam) { only_if_thorough(); check(8, 4, 96, false, "--channel awgn --snr 9"); }
CASE(sixteen_states_8psk) { only_if_thorough(); check(16, 3, 200, false, "--coherence 7 --snr 10"); }
CASE(sixteen_states_16qam) { check(16, 4, 100, false, "--coherence 4 --rx 2 --snr 8"); }
/* clang-format on */

/* Nakagami's least shape puts the weakest fades beside strong ones, and h3 needs filler symbols. */
Test(kernels_tcm, extreme_snrs)
{
    optimise_only_if_thorough();
    const csv run =
        fadesim_csv("run --fec tcm-8 --mod 16qam --info-bits 203 --channel nakagami "
                    "--nakagami-m 0.5 --coherence 4 --scheme siso,h3 --snr -100,300 --frames 5000");
    cr_assert(run.rows == 4);
    for (size_t row = 0; row < run.rows; row += 2) {
        expect_near(number(run, row, "ber"), 0.5, 4 * 0.5 / sqrt(number(run, row, "bits")),
                    "guesses");
        expect_text(cell(run, row + 1, "bit_errors"), "0");
    }
    /* 68 symbols and the tail fill 24 blocks of four uses. */
    expect_near(number(run, 2, "bits_per_use"), 203.0 / (24 * 4), 1e-6, "bits_per_use");
}
