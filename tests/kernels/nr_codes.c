/* The 5G codes send and decide exactly as the model does, in every form. */
#include "fec/codes.h"
#include "model/ldpc.h"
#include "model/modem.h"
#include "model/polar.h"
#include "support/coded.h"
#include "support/own_parts.h"
#include "support/program.h"
#include "support/recorded.h"
#include "support/rng.h"

SUITE(kernels_nr_codes);

typedef struct {
    const char *options;
    int bits, sent, symbol_bits;
    double snr_db;
    int frames;
} nr_link;

static trace traced(const char *code, nr_link link)
{
    return trace_of(
        text_of("--fec %s --info-bits %d --code-rate %d/%d --mod %s %s --snr %g --frames %d", code,
                link.bits, link.bits, link.sent, modulation_name(link.symbol_bits), link.options,
                link.snr_db, link.frames));
}

/* Checks that the frame carries the word's bits from these places, and returns each place's LLR. */
static const double *received_llrs(nr_link link, trace frame, const uint8_t *word,
                                   const int *places)
{
    static uint8_t stream[MOST_LDPC_PLACES];
    static int in_order[MOST_LDPC_PLACES];
    static soft_symbol symbols[MOST_LDPC_PLACES];
    static double heard[MOST_LDPC_PLACES];
    static double llrs[MOST_LDPC_PLACES];
    cr_assert(frame.uses * (size_t)link.symbol_bits == (size_t)link.sent);
    for (int k = 0; k < link.sent; k++) {
        stream[k] = word[places[k]];
        in_order[k] = k;
    }
    for (int use = 0; use < (int)frame.uses; use++)
        if (!(cabs(frame.sent[use] -
                   point_of(link.symbol_bits, label_at(stream, link.symbol_bits, use))) < 1e-6))
            cr_assert_fail("%d bits, %s: symbol %d", link.bits, link.options, use);
    combine_softly(frame, pow(10, -link.snr_db / 10), NULL, symbols);
    word_llrs(link.symbol_bits, symbols, link.sent, in_order, heard);
    memset(llrs, 0, sizeof llrs);
    for (int k = 0; k < link.sent; k++)
        llrs[places[k]] += heard[k];
    return llrs;
}

/* Decisions of frames that fail depend on every step of a decoder. */
static void expect_some_failures(nr_link link, trace signals)
{
    size_t failed = 0;
    for (size_t i = 0; i < signals.frames; i++)
        failed += bit_errors_in(frame_of(signals, i)) > 0;
    cr_expect(link.snr_db >= 30 ? failed == 0 : failed > 0 && failed < signals.frames,
              "%d bits in %d, %s: %zu frames fail", link.bits, link.sent, link.options, failed);
}

/* A square constellation's label has the even bits of a symbol first. */
static const int *labelled_places(const ldpc_code *code, int version, nr_link link)
{
    const int q = link.symbol_bits;
    int *standard = allocate((size_t)link.sent, sizeof *standard);
    int *places = allocate((size_t)link.sent, sizeof *places);
    ldpc_select(code, version, link.sent, q, standard);
    for (int k = 0; k < link.sent; k++)
        places[q % 2 ? k : k / q * q + k % 2 * q / 2 + k % q / 2] = standard[k];
    return places;
}

/* Returns the model's bit errors. The simulator's trace must have its decisions, if it `stops`. */
static size_t ldpc_errors(nr_link link, trace signals, int graph, int version, int iterations,
                          bool stops)
{
    static uint8_t word[MOST_LDPC_PLACES];
    static int totals[MOST_LDPC_PLACES];
    const ldpc_code code = ldpc_code_of(graph, link.bits);
    const int *places = labelled_places(&code, version, link);
    size_t errors = 0;
    size_t differing = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        ldpc_encode(&code, frame.bits, word);
        ldpc_decode(&code, received_llrs(link, frame, word, places), iterations,
                    stops ? frame.bits : NULL, totals);
        for (int k = 0; k < link.bits; k++) {
            errors += (totals[k] < 0) != frame.bits[k];
            differing += (totals[k] < 0) != frame.decided[k];
        }
    }
    cr_expect(!stops || differing == 0, "%d bits, %s: %zu decisions differ", link.bits,
              link.options, differing);
    return errors;
}

static trace check_ldpc(nr_link link, int graph, int version, int iterations)
{
    const trace signals = traced(
        text_of("ldpc --base-graph %d --rv %d --iterations %d", graph, version, iterations), link);
    ldpc_errors(link, signals, graph, version, iterations, true);
    expect_some_failures(link, signals);
    return signals;
}

static trace check_polar(nr_link link, bool downlink, int list_size)
{
    const trace signals = traced(text_of("polar --polar-format %s --list-size %d",
                                         downlink ? "downlink" : "uplink", list_size),
                                 link);
    const polar_code code = polar_code_of(downlink, link.bits, link.sent);
    size_t differing = 0;
    for (size_t i = 0; i < signals.frames; i++) {
        const trace frame = frame_of(signals, i);
        uint8_t word[MOST_POLAR_LENGTH];
        uint8_t decided[MOST_POLAR_LENGTH];
        polar_encode(&code, frame.bits, word);
        polar_decode(&code, received_llrs(link, frame, word, code.places), list_size, decided);
        differing += memcmp(decided, frame.decided, (size_t)link.bits) != 0;
    }
    cr_expect(differing == 0, "%d bits, %s: %zu frames differ", link.bits, link.options, differing);
    expect_some_failures(link, signals);
    return signals;
}

Test(kernels_nr_codes, ldpc_frames_that_are_decoded_together)
{
    expect_recorded("ldpc", check_ldpc((nr_link){"--coherence 3", 40, 60, 4, 13, 300}, 2, 0, 3));
}

Test(kernels_nr_codes, ldpc_frames_that_take_turns)
{
    const nr_link link = {"--channel awgn", 900, 1080, 6, 18.2, 19};
    expect_recorded("team-ldpc", check_ldpc(link, 2, 0, 3));
}

Test(kernels_nr_codes, more_ldpc_links)
{
    only_if_thorough();
    check_ldpc((nr_link){"--channel awgn", 8448, 16896, 2, 0.8, 19}, 1, 0, 20);
    check_ldpc((nr_link){"--channel awgn --lanes 4", 1024, 2048, 2, 1, 50}, 2, 0, 20);
    check_ldpc((nr_link){"--channel awgn --lanes 1", 561, 900, 3, 6.3, 50}, 2, 0, 100);
    check_ldpc((nr_link){"--channel awgn --layout states", 100, 304, 8, 9.5, 100}, 1, 0, 20);
    check_ldpc((nr_link){"--rx 2 --coherence 5", 12, 600, 1, -19, 200}, 2, 2, 20);
    check_ldpc((nr_link){"--channel awgn", 2200, 3000, 6, 16.2, 19}, 1, 3, 12);
}

static void blind_stages(const fs_link *link, fs_recipe *recipe)
{
    recipe->blind = true;
    fs_ldpc_code.stages(link, recipe);
}

Test(kernels_nr_codes, a_blind_ldpc_decoder_runs_every_iteration)
{
    const fs_part part = {.design = fs_ldpc_code.design, .stages = blind_stages};
    const fs_row row = {{.name = "blind"}, .part = &part};
    const char *code = "ldpc --base-graph 2 --rv 0 --iterations 8";
    const nr_link link = {"--coherence 3", 40, 120, 4, 7, 1500};
    const trace signals = traced(code, link);
    const size_t errors = ldpc_errors(link, signals, 2, 0, 8, false);
    cr_expect(errors > bit_errors_in(signals));
    cr_expect(
        bit_errors_with(
            (const fs_row *[FS_SLOTS]){[FS_CODE] = &row},
            text_of("--fec %s --info-bits 40 --code-rate 1/3 --mod 16qam %s --snr 7 --frames 1500",
                    code, link.options)) == errors);
}

Test(kernels_nr_codes, ldpc_decodes_any_size_at_high_snrs)
{
    static const int symbol_sizes[] = {1, 2, 3, 4, 6, 8};
    rng source = {18};
    for (int trial = 0; trial < (thorough() ? 20 : 1); trial++) {
        const int bits = (int)(12 * pow(8448 / 12.0, random_uniform(&source)));
        const char *link =
            text_of("--fec ldpc --info-bits %d --code-rate 0.%d --mod %s --channel awgn", bits,
                    random_between(&source, 10, 90),
                    modulation_name(symbol_sizes[random_between(&source, 0, 5)]));
        const csv run = fadesim_csv("run %s --snr 30,60,100,200,300 --frames 64", link);
        cr_assert(run.rows == 5);
        for (size_t row = 0; row < run.rows; row++)
            expect_near(number(run, row, "bit_errors"), 0, 0, link);
    }
}

Test(kernels_nr_codes, a_shortened_polar_word)
{
    expect_recorded("polar", check_polar((nr_link){"--coherence 3", 60, 104, 2, 6, 200}, false, 8));
}

Test(kernels_nr_codes, more_polar_links)
{
    check_polar((nr_link){"--channel awgn --lanes 1", 12, 108, 1, -4, 100}, true, 4);
    if (!thorough())
        return;
    check_polar((nr_link){"--channel awgn", 32, 864, 2, -9.4, 50}, true, 32);
    check_polar((nr_link){"--channel awgn", 1012, 1080, 4, 15.5, 20}, false, 2);
    check_polar((nr_link){"--channel awgn", 20, 32, 1, 4, 100}, false, 1);
    check_polar((nr_link){"--channel awgn", 300, 1080, 3, 1.4, 20}, false, 16);
    check_polar((nr_link){"--channel awgn", 140, 216, 6, 300, 20}, true, 8);
}

/* Four standard errors are about a tenth of a rate, which is less than 0.1 dB. */
Test(kernels_nr_codes, error_rates)
{
    const csv reference = parse_csv(read_file(TEST_DATA "/nr-rates.csv", NULL));
    cr_assert(reference.rows >= 2);
    for (size_t i = 0; i < (thorough() ? reference.rows : 2); i++) {
        const csv run = fadesim_csv("run %s --frame-errors 2000", cell(reference, i, "args"));
        const double error = hypot(standard_error(run, 0, "fer"), number(reference, i, "stderr"));
        expect_near(number(run, 0, "fer"), number(reference, i, "fer"), 4 * error,
                    cell(reference, i, "args"));
    }
}

/* docs/nr-codes.md names the sources. */
Test(kernels_nr_codes, published_points)
{
    static const struct {
        const char *link;
        double fer, snr_db;
    } points[] = {
        {"polar --polar-format downlink --info-bits 32 --code-rate 1/27", 0.1, -8.9},
        {"ldpc --info-bits 1280 --code-rate 1/5 --iterations 50", 0.01, -3.92},
        {"ldpc --info-bits 1280 --code-rate 2/3 --iterations 50", 0.01, 3.28},
        {"ldpc --info-bits 8448 --code-rate 8/9 --iterations 50", 0.01, 6.12},
    };
    only_if_thorough();
    for (size_t i = 0; i < LENGTH(points); i++) {
        const csv run =
            fadesim_csv("run --fec %s --channel awgn --snr %g,%g --frames %g", points[i].link,
                        points[i].snr_db - 0.1, points[i].snr_db + 0.1, i == 0 ? 2e4 : 1e4);
        cr_expect(number(run, 0, "fer_lo") > points[i].fer &&
                      number(run, 1, "fer_hi") < points[i].fer,
                  "%s", points[i].link);
    }
}
