#include "support/coded.h"

#include "model/decoders.h"
#include "model/modem.h"
#include "support/suite.h"

void combine_softly(trace frame, double n0, const void *context, soft_symbol *symbols)
{
    (void)context;
    for (size_t use = 0; use < frame.uses; use++) {
        double complex z = 0;
        double gain = 0;
        for (size_t i = use * frame.rx; i < (use + 1) * frame.rx; i++) {
            z += conj(frame.channel[i]) * frame.received[i];
            gain += energy(frame.channel[i]);
        }
        symbols[use] = (soft_symbol){z / gain, {gain / n0, gain / n0}};
    }
}

coded_trace coded_trace_of(channel_code code, int bits, bool interleaved, const char *options,
                           double snr_db, int frames)
{
    const trace signals = trace_of(
        text_of("--fec %s --info-bits %d --mod %s --interleaver %s %s --snr %g --frames %d",
                code.name, code.info_bits, modulation_name(bits), interleaved ? "block" : "none",
                options, snr_db, frames));
    cr_assert(signals.frames == (size_t)frames && signals.frame_bits == (size_t)code.info_bits);
    return (coded_trace){code, bits, interleaved, pow(10, -snr_db / 10), signals};
}

/* Filler completes the last symbol: any label that starts with the word's last bits will do. */
void expect_encoded(const coded_trace *link)
{
    static int order[MOST_CODED_BITS];
    const int size = punctured_order(&link->code, link->interleaved, order);
    const int uses = (size + link->bits - 1) / link->bits;
    const int fillers = 1 << (uses * link->bits - size);
    cr_assert(link->signals.uses == (size_t)uses);
    size_t wrong = 0;
    size_t filled_with_zeros = 0;
    for (size_t i = 0; i < link->signals.frames; i++) {
        const trace frame = frame_of(link->signals, i);
        uint8_t word[MOST_CODED_BITS];
        uint8_t stream[MOST_CODED_BITS + 8] = {0};
        encode_word(&link->code, frame.bits, word);
        for (int k = 0; k < size; k++)
            stream[k] = word[order[k]];
        for (int k = 0; k < uses; k++) {
            const int label = label_at(stream, link->bits, k);
            const int choices = k == uses - 1 ? fillers : 1;
            int filler = 0;
            while (filler < choices &&
                   !(cabs(frame.sent[k] - point_of(link->bits, label + filler)) < 1e-6))
                filler++;
            wrong += filler == choices;
            filled_with_zeros += k == uses - 1 && filler == 0;
        }
    }
    cr_expect(wrong == 0, "%zu symbols differ from the code's definition", wrong);
    const double expected = (double)link->signals.frames / fillers;
    expect_near((double)filled_with_zeros, expected, 4 * sqrt(expected * (1 - 1.0 / fillers)),
                "frames whose filler is all zeros");
}

void frame_llrs(const coded_trace *link, size_t frame, soft_receiver *receive, const void *context,
                double *llrs)
{
    static soft_symbol symbols[MOST_CODED_BITS];
    static int order[MOST_CODED_BITS];
    receive(frame_of(link->signals, frame), link->n0, context, symbols);
    const int sent = punctured_order(&link->code, link->interleaved, order);
    memset(llrs, 0, (size_t)link->code.coded_bits * sizeof *llrs);
    word_llrs(link->bits, symbols, sent, order, llrs);
}

/* The constants are those of host/fec/codeword.c. */
void scale_to_steps(const channel_code *code, double *llrs)
{
    const double mean = code->memory ? 20 : 48;
    const double limit = code->memory ? 63 : 511;
    const double per_nat = code->memory ? 5 : 16;
    double total = 0;
    int sent = 0;
    for (int i = 0; i < code->coded_bits; i++) {
        total += fabs(llrs[i]);
        sent += !code->punctured[i];
    }
    const double scale = fmax(mean * sent / total, per_nat);
    for (int i = 0; i < code->coded_bits; i++)
        llrs[i] = fmin(fmax(llrs[i] * scale, -limit), limit);
}

typedef struct {
    double sum, squares;
} frame_sum;

static void add_frame(frame_sum *total, double value)
{
    total->sum += value;
    total->squares += value * value;
}

static double distance(const uint8_t *a, const uint8_t *b, int count)
{
    double differing = 0;
    for (int i = 0; i < count; i++)
        differing += a[i] != b[i];
    return differing;
}

/* The yardstick is how many decisions of the model change when it rounds its own LLRs. The turbo
 * kernel also rounds an extrinsic value in each pass, and so may stray twice as far. */
void expect_decoded(const coded_trace *link, soft_receiver *receive, const void *context)
{
    static double llrs[MOST_CODED_BITS];
    const channel_code *code = &link->code;
    const int size = code->info_bits;
    frame_sum extra_errors = {0};
    frame_sum extra_changes = {0};
    double errors = 0;
    for (size_t i = 0; i < link->signals.frames; i++) {
        const trace frame = frame_of(link->signals, i);
        uint8_t exact[MOST_INFO_BITS];
        uint8_t rounded[MOST_INFO_BITS];
        frame_llrs(link, i, receive, context, llrs);
        decode_word(code, llrs, exact);
        scale_to_steps(code, llrs);
        for (int k = 0; k < code->coded_bits; k++)
            llrs[k] = rint(llrs[k]);
        decode_word(code, llrs, rounded);
        errors += distance(exact, frame.bits, size);
        add_frame(&extra_errors,
                  distance(frame.decided, frame.bits, size) - distance(exact, frame.bits, size));
        add_frame(&extra_changes, distance(frame.decided, exact, size) -
                                      (code->memory ? 1 : 2) * distance(rounded, exact, size));
    }
    const double tolerance = 4 * sqrt(extra_errors.squares);
    expect_near(errors + extra_errors.sum, errors, tolerance, "bit errors");
    cr_expect(errors > 1000 && tolerance < 0.1 * errors,
              "%g errors within %g: a tenth more would pass", errors, tolerance);
    cr_expect(extra_changes.sum <= 4 * sqrt(extra_changes.squares),
              "%g more decisions changed than rounding explains, among %g errors",
              extra_changes.sum, errors);
}
