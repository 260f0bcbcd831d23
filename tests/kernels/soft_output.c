/* The LLRs of each kind of receiver, judged by what a code decodes from them. */
#include "model/modem.h"
#include "model/receiver.h"
#include "support/coded.h"
#include "support/precoded.h"
#include "support/suite.h"

SUITE(kernels_soft_output);

/* A word of 96 bits, which fills whole symbols and blocks. */
enum { INFO_BITS = 42, CODED_BITS = 96, FRAMES = 4003 };

static void check(int bits, const char *options, double snr_db, soft_receiver *receive,
                  const void *context)
{
    const coded_trace link =
        coded_trace_of(channel_code_of("conv-k7", INFO_BITS), bits, true, options, snr_db, FRAMES);
    expect_decoded(&link, receive, context);
}

static void combine_equally(trace frame, double n0, const void *context, soft_symbol *symbols)
{
    (void)context;
    for (size_t k = 0; k < frame.uses; k++) {
        trace use = frame;
        use.channel += k * frame.rx;
        use.received += k * frame.rx;
        double gain = 0;
        for (size_t r = 0; r < frame.rx; r++)
            gain += cabs(use.channel[r]);
        const double sinr = gain * gain / ((double)frame.rx * n0);
        symbols[k] = (soft_symbol){combine_equal_gain(use), {sinr, sinr}};
    }
}

static void select_strongest(trace frame, double n0, const void *context, soft_symbol *symbols)
{
    (void)context;
    for (size_t k = 0; k < frame.uses; k++) {
        trace use = frame;
        use.channel += k * frame.rx;
        use.received += k * frame.rx;
        double sinr = 0;
        for (size_t r = 0; r < frame.rx; r++)
            sinr = fmax(sinr, energy(use.channel[r]) / n0);
        symbols[k] = (soft_symbol){combine_strongest(use), {sinr, sinr}};
    }
}

typedef struct {
    const block_code *code;
    detector kind;
} block_receiver;

/* The real model: a symbol's two parts are unknowns of their own, and so are a sample's. */
static void fill_real_system(const block_code *code, trace frame, size_t first,
                             linear_system *system)
{
    system->samples = 2 * code->uses * (int)frame.rx;
    system->unknowns = 2 * code->symbols;
    for (int v = 0; v < system->unknowns; v++) {
        double complex s[MOST_BLOCK_SYMBOLS] = {0};
        s[v / 2] = v % 2 ? I : 1;
        const block x = encode_block(code, s);
        for (size_t i = 0; i < code->uses * frame.rx; i++) {
            const size_t sample = first * frame.rx + i;
            double complex response = 0;
            for (size_t m = 0; m < frame.tx; m++)
                response += x.at[i / frame.rx][m] * frame.channel[sample * frame.tx + m];
            system->a[2 * i][v] = creal(response);
            system->a[2 * i + 1][v] = cimag(response);
            system->y[2 * i] = creal(frame.received[sample]);
            system->y[2 * i + 1] = cimag(frame.received[sample]);
        }
    }
}

static void equalise_blocks(trace frame, double n0, const void *context, soft_symbol *symbols)
{
    static linear_system system;
    const block_receiver *receiver = context;
    system.n0 = n0;
    for (size_t first = 0; first < frame.uses; first += receiver->code->uses) {
        linear_output parts[2 * MOST_BLOCK_SYMBOLS];
        fill_real_system(receiver->code, frame, first, &system);
        detect_linearly(&system, receiver->kind, parts);
        for (int v = 0; v < system.unknowns; v += 2)
            *symbols++ = (soft_symbol){parts[v].estimate + I * parts[v + 1].estimate,
                                       {parts[v].sinr, parts[v + 1].sinr}};
    }
}

static void check_blocks(const char *scheme, detector kind, int bits, const char *options,
                         double snr_db)
{
    const block_receiver receiver = {find_block_code(scheme), kind};
    check(bits, text_of("--scheme %s --coherence block %s", scheme, options), snr_db,
          equalise_blocks, &receiver);
}

typedef struct {
    precoder link;
    detector kind;
    const double complex *weights;
} precoded_receiver;

static void equalise_frame(trace frame, double n0, const void *context, soft_symbol *symbols)
{
    const precoded_receiver *receiver = context;
    linear_output outputs[MOST_DENSE_UNKNOWNS];
    detect_linearly(precoded_system(receiver->link, receiver->weights, frame, n0), receiver->kind,
                    outputs);
    for (int k = 0; k < receiver->link.symbols; k++)
        symbols[k] = (soft_symbol){outputs[k].estimate, {outputs[k].sinr, outputs[k].sinr}};
}

/* 16QAM, whose LLRs need both the bias and the SINR. */
static void check_precoded(precoder link, detector kind, const char *options, double snr_db)
{
    link.symbols = CODED_BITS / 4;
    const precoded_receiver receiver = {link, kind, precoder_weights(link)};
    check(4, text_of("%s %s", precoder_options(link, kind), options), snr_db, equalise_frame,
          &receiver);
}

/* clang-format off */
#define CASE(name) Test(kernels_soft_output, name)
CASE(equal_gain) { check(4, "--rx 3 --combining egc --coherence 1", 0, combine_equally, NULL); }
CASE(selection) { only_if_thorough(); check(3, "--rx 2 --combining selection --coherence 1", 2, select_strongest, NULL); }
CASE(alamouti_64qam) { check_blocks("alamouti", ZF, 6, "--rx 2", 6); }
CASE(h3_qpsk) { only_if_thorough(); check_blocks("h3", ZF, 2, "", -1); }
CASE(block_zf) { only_if_thorough(); check_blocks("abba", ZF, 4, "--detector zf", 6); }
CASE(block_mmse_8psk) { check_blocks("jafarkhani", MMSE, 3, "--detector mmse", 3); }
CASE(block_mmse_by_use) { check(4, "--scheme abba --detector mmse --doppler 0.05 --coherence 1", 6, equalise_blocks, &(block_receiver){find_block_code("abba"), MMSE}); }
CASE(lti_mf) { only_if_thorough(); check_precoded((precoder){LTI, DFT, 6, 0}, MF, "--rx 2", 10); }
CASE(lti_zf) { only_if_thorough(); check_precoded((precoder){LTI, DFT, 6, 0}, ZF, "", 8); }
CASE(lti_mmse) { check_precoded((precoder){LTI, DFT, 6, 0}, MMSE, "", 7); }
CASE(bandpass_mmse) { check_precoded((precoder){LTI, BANDPASS, 5, 0}, MMSE, "", 7); }
CASE(lptv_mf) { only_if_thorough(); check_precoded((precoder){LPTV, DFT, 3, 0}, MF, "--coherence 5", 10); }
CASE(lptv_zf) { only_if_thorough(); check_precoded((precoder){LPTV, HADAMARD, 4, 0}, ZF, "--coherence 5", 8); }
CASE(lptv_mmse) { check_precoded((precoder){LPTV, DFT, 3, 0}, MMSE, "--coherence 5", 7); }
/* clang-format on */
