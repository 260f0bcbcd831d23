/* The LLRs of the searches, of their turns with a decoder, and of the equalisers that
 * feed back, number by number. */
#include "fec/codeword.h"
#include "model/adaptive.h"
#include "model/modem.h"
#include "model/soft_search.h"
#include "support/coded.h"
#include "support/library.h"
#include "support/own_parts.h"
#include "support/precoded.h"
#include "support/program.h"
#include "trace/trace.h"

SUITE(kernels_soft_searches);

enum { FRAMES = 19 };

static fadesim_status design_dump(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    FS_TRY(fs_take_info_bits(link, 1, 30, error));
    link->code.memory = 2;
    link->code.taps[0] = 7;
    link->code.taps[1] = 5;
    link->code.gives_priors = true;
    fs_size_codeword(link, 2, 2);
    return FADESIM_OK;
}

static void dump_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_codeword_stages(link, (fs_soft_scale){0}, recipe);
    fs_recipe_stage(recipe, "own/llr_dump");
}

typedef struct {
    size_t count;
    int info_bits, coded_bits;
    double n0;
    trace frames[FRAMES];
    double llrs[FRAMES][MOST_SEARCHED_BITS];
} dump;

static const double complex *samples_of(const fs_link *link, const uint32_t *record,
                                        fs_trace_part part)
{
    const size_t count = (fs_trace_offset(link, part + 1) - fs_trace_offset(link, part)) / 2;
    float complex *narrow = allocate(count, sizeof *narrow);
    double complex *wide = allocate(count, sizeof *wide);
    memcpy(narrow, record + fs_trace_offset(link, part), count * sizeof *narrow);
    for (size_t i = 0; i < count; i++)
        wide[i] = narrow[i];
    return wide;
}

static void keep_frame(const fs_link *link, const uint32_t *record, void *context)
{
    dump *all = context;
    float llrs[MOST_SEARCHED_BITS];
    memcpy(llrs, record, sizeof llrs[0] * (size_t)all->coded_bits);
    for (int i = 0; i < all->coded_bits; i++)
        all->llrs[all->count][i] = llrs[i] / all->n0;
    all->frames[all->count++] = (trace){.frames = 1,
                                        .uses = link->uses,
                                        .tx = link->tx,
                                        .rx = link->rx,
                                        .sent = samples_of(link, record, FS_TRACE_TX),
                                        .channel = samples_of(link, record, FS_TRACE_CHANNEL),
                                        .received = samples_of(link, record, FS_TRACE_RX)};
}

static const dump *dump_of(const char *options, int bits, int info_bits, double snr_db)
{
    const fs_part part = {.design = design_dump, .stages = dump_stages};
    const fs_row code = {{.name = "dump"}, .part = &part};
    dump *all = allocate(1, sizeof *all);
    *all = (dump){0, info_bits, 2 * (info_bits + 2), .n0 = pow(10, -snr_db / 10)};
    fs_job job = {0};
    fs_runner runner = {0};
    optimise_only_if_thorough();
    ASSERT_OK(plan_with((const fs_row *[FS_SLOTS]){[FS_CODE] = &code},
                        text_of("%s --mod %s --fec conv-k7 --info-bits %d --snr %g", options,
                                modulation_name(bits), info_bits, snr_db),
                        &job, &error));
    ASSERT_OK(fs_job_open(&job, &runner, &error));
    ASSERT_OK(fs_read_frames(&runner, job.plan.curves, job.plan.curves->points, FRAMES, keep_frame,
                             all, &error));
    fs_runner_close(&runner);
    fs_job_free(&job);
    return all;
}

static void expect_llrs(const double *actual, const double *expected, int count)
{
    double largest = 0;
    for (int i = 0; i < count; i++)
        largest = fmax(largest, fabs(expected[i]));
    for (int i = 0; i < count; i++)
        expect_near(actual[i], expected[i], 1e-3 * largest, text_of("LLR %d", i));
}

/* The labels beyond the coded bits are filler. */
static void check(model_link link, int info_bits, int turns, double snr_db, const char *options)
{
    const dump *all = dump_of(text_of("--scheme %s --detector-iterations %d", options, turns),
                              link.bits, info_bits, snr_db);
    cr_assert(all->count == FRAMES);
    for (size_t i = 0; i < FRAMES; i++) {
        double priors[MOST_SEARCHED_BITS] = {0};
        double llrs[MOST_SEARCHED_BITS] = {0};
        for (int turn = 0; turn < turns; turn++) {
            search_softly(&link, all->frames[i], all->n0, priors, llrs);
            renew_priors(info_bits, llrs, priors);
        }
        expect_llrs(all->llrs[i], llrs, all->coded_bits);
    }
}

static model_link blocks(const char *code, int bits, int symbols)
{
    return (model_link){encode_blocks, bits, symbols, .code = find_block_code(code)};
}

static model_link delayed(const char *branch, int tx, int delay, int bits, int symbols)
{
    return (model_link){encode_delayed,          bits,     symbols,
                        find_block_code(branch), .tx = tx, .delay = delay};
}

static model_link sttc(int states)
{
    return (model_link){encode_trellis, 2, 6, .states = states};
}

/* clang-format off */
#define CASE(name) Test(kernels_soft_searches, name)
CASE(groups_with_filler) { check(blocks("abba", 3, 4), 3, 1, 6, "abba"); }
CASE(groups_in_turns) { check(blocks("alamouti", 2, 6), 3, 3, 4, "alamouti --detector ml --coherence 1"); }
CASE(groups_of_16qam) { only_if_thorough(); check(blocks("jafarkhani", 4, 4), 6, 2, 12, "jafarkhani"); }
CASE(sttc_4) { only_if_thorough(); check(sttc(4), 4, 1, 3, "sttc"); }
CASE(sttc_8_in_turns) { check(sttc(8), 4, 2, 3, "sttc --states 8 --coherence 3"); }
CASE(sttc_16) { only_if_thorough(); check(sttc(16), 4, 1, 3, "sttc --states 16 --layout states"); }
CASE(delay_code_in_turns) { check(delayed("transposed", 4, 2, 2, 6), 3, 4, 3, "stbc-delay --coherence 4"); }
CASE(delay_code_at_60_db) { check(delayed("transposed", 3, 2, 1, 12), 4, 2, 60, "stbc-delay --tx 3"); }
CASE(lead_of_one) { check(delayed("transposed", 4, -1, 3, 4), 4, 2, 8, "stbc-delay --branch-delay -1"); }
CASE(no_delay) { only_if_thorough(); check(delayed("transposed", 4, 0, 2, 6), 4, 2, 3, "stbc-delay --branch-delay 0"); }
CASE(mlse_16qam) { check(delayed("siso", 2, 1, 4, 3), 4, 1, 12, "delay --detector mlse"); }
CASE(segments_of_4096_states) { check(delayed("siso", 13, 1, 1, 12), 4, 1, 0, "delay --tx 13 --detector mlse --coherence 7"); }
CASE(a_team) { check(delayed("siso", 8, 1, 1, 12), 4, 2, 0, "delay --tx 8 --detector mlse --layout states"); }
/* clang-format on */

/* The model feeds back the signs of `decisions`. */
static void feed_back_softly(const linear_system *system, int bits, const double *decisions,
                             double *llrs)
{
    uint8_t signs[MOST_SEARCHED_BITS];
    int order[MOST_SEARCHED_BITS];
    double complex decided[MOST_SEARCHED_BITS];
    linear_output outputs[MOST_SEARCHED_BITS];
    soft_symbol symbols[MOST_SEARCHED_BITS];
    const int count = system->unknowns * bits;
    for (int i = 0; i < count; i++)
        signs[i] = decisions[i] < 0;
    for (int k = 0; k < system->unknowns; k++)
        decided[k] = point_of(bits, label_at(signs, bits, k));
    feed_back(system, decided, outputs);
    for (int k = 0; k < system->unknowns; k++)
        symbols[k] = (soft_symbol){outputs[k].estimate, {outputs[k].sinr, outputs[k].sinr}};
    sending_order(count, false, order);
    word_llrs(bits, symbols, count, order, llrs);
}

CASE(dfe)
{
    const precoder link = {LTI, DFT, 3, 4};
    const dump *all = dump_of(precoder_options(link, DFE), 4, 6, 10);
    for (size_t i = 0; i < FRAMES; i++) {
        double llrs[MOST_SEARCHED_BITS];
        feed_back_softly(precoded_system(link, precoder_weights(link), all->frames[i], all->n0), 4,
                         all->llrs[i], llrs);
        expect_llrs(all->llrs[i], llrs, all->coded_bits);
    }
}

/* The second antenna sends each symbol one use late, clear of the dump. */
CASE(lms)
{
    enum { TRAINING = 20, SYMBOLS = 12 };
    const dump *all = dump_of("--scheme delay --detector lms --training 20", 1, 4, 10);
    for (size_t i = 0; i < FRAMES; i++) {
        double complex wanted[TRAINING + SYMBOLS];
        double complex outputs[SYMBOLS];
        double llrs[SYMBOLS];
        for (int n = 0; n < TRAINING; n++)
            wanted[n] = all->frames[i].sent[2 * n + 3] * M_SQRT2;
        for (int k = 0; k < SYMBOLS; k++)
            wanted[TRAINING + k] = point_of(1, all->llrs[i][k] < 0);
        const double error =
            equalise_adaptively((adaptive_equaliser){2, 5, TRAINING, SYMBOLS, .step = 0.2},
                                all->frames[i], wanted, outputs);
        for (int k = 0; k < SYMBOLS; k++)
            llrs[k] = 4 * creal(outputs[k]) / error;
        expect_llrs(all->llrs[i], llrs, SYMBOLS);
    }
}

/* The taps (1, 0.5j), three QPSK symbols and N0 = 0.25. */
CASE(the_model_has_the_worked_example)
{
    const double searched[] = {12.971, 1.657, -7.314, 8.485, 12.485, 4};
    const double fed_back[] = {12.728, 1.414, -7.314, 7.314, 12.485, 4};
    const double complex received[] = {1, -1 + I, 0.5, 0.5 * I};
    double complex channel[8];
    for (size_t i = 0; i < LENGTH(channel); i++)
        channel[i] = M_SQRT2 * (i % 2 ? 0.5 * I : 1);
    const trace frame = {1, 6, 4, 2, 1, .channel = channel, .received = received};
    const model_link link = delayed("siso", 2, 1, 2, 3);
    const precoder line = {DELAY, IDENTITY, 2, 3};
    double llrs[MOST_SEARCHED_BITS];
    search_softly(&link, frame, 0.25, (const double[MOST_SEARCHED_BITS]){0}, llrs);
    expect_llrs(llrs, searched, 6);
    feed_back_softly(precoded_system(line, precoder_weights(line), frame, 0.25), 2, fed_back, llrs);
    expect_llrs(llrs, fed_back, 6);
}

/* Both the search and the decoder work in segments here, and some bits are not sent. */
CASE(turns_on_a_long_punctured_word)
{
    const char *line = "run --scheme delay --tx 8 --detector mlse --mod bpsk --fec conv-k9-r2 "
                       "--code-rate 2/3 --info-bits 400 --interleaver block "
                       "--detector-iterations 4 --snr -1,300 --frames 35";
    const csv rows = fadesim_csv("%s", line);
    cr_expect(number(rows, 0, "bit_errors") > 0 && number(rows, 1, "bit_errors") == 0);
    if (thorough())
        expect_text(counts(fadesim_csv("%s --layout states", line)), counts(rows));
}
