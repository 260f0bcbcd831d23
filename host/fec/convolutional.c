/* Terminated convolutional codes of rate 1/n, with the decoder of kernels/fec/conv_decoder.cl. */
#include "fec/codes.h"
#include "fec/codeword.h"
#include "fec/distance.h"
#include "fec/own_generators.h"
#include "fec/puncturing.h"

enum {
    MOST_INFO_BITS = 16384,
    STRIDE_STEPS = 4,
    MOST_PAIRED_STATES = 256, /* in 128 of a GPU's registers */
    MOST_PAIRED_STREAMS = 4,
    MOST_LONE_STATES = 64,        /* that are not paired; more take a team */
    LARGEST_NARROW_METRIC = 2047, /* 12 bits with the sign */
};

static const fs_soft_scale usual_scale = {.mean = 20, .limit = 63, .per_nat = 5};
static const fs_soft_scale roomy_scale = {.mean = 64, .limit = LARGEST_NARROW_METRIC, .per_nat = 2};

/* The standards write the newest input highest. */
static unsigned taps_of(unsigned polynomial, unsigned memory)
{
    unsigned taps = 0;
    for (unsigned d = 0; d <= memory; d++)
        taps |= (polynomial >> (memory - d) & 1) << d;
    return taps;
}

static void set_taps(const fs_generators *generators, fs_code_facts *code)
{
    code->memory = generators->memory;
    code->message_taps = taps_of(generators->feedback, code->memory) | 1;
    for (unsigned stream = 0; stream < generators->streams; stream++)
        code->taps[stream] = taps_of(generators->of[stream], code->memory);
}

/* A register shorter than a stride is searched as if it had further cells, which nothing taps. */
static unsigned searched_memory(const fs_code_facts *code)
{
    return code->memory > STRIDE_STEPS ? code->memory : STRIDE_STEPS;
}

/* The most ones on a path of so many steps from state 0. */
static unsigned heaviest_path(const fs_code_facts *code, unsigned steps)
{
    unsigned most = 0;
    for (unsigned inputs = 0; inputs < 1U << steps; inputs++) {
        unsigned ones = 0;
        for (unsigned stream = 0; stream < code->streams; stream++) {
            unsigned outputs = 0;
            for (unsigned d = 0; d <= code->memory; d++)
                outputs ^= (code->taps[stream] >> d & 1) * inputs << d;
            ones += (unsigned)__builtin_popcount(outputs % (1U << steps));
        }
        most = ones > most ? ones : most;
    }
    return most;
}

/* Whether 16 bits hold the metrics, in the opening and in a stride. */
static bool has_narrow_metrics(const fs_code_facts *code, fs_soft_scale scale)
{
    const unsigned memory = searched_memory(code);
    const unsigned most = LARGEST_NARROW_METRIC / (unsigned)scale.limit;
    return heaviest_path(code, memory) + STRIDE_STEPS * code->streams <= most &&
           heaviest_path(code, memory + STRIDE_STEPS - 1) <= most;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    const fs_generators *named = link->rows[FS_CODE]->data;
    fs_generators generators = named ? *named : (fs_generators){0};
    if (link->standard.payload_bits > 0)
        return fs_refuse_value(link->options, FS_OPT_FEC, error,
                               "the Viterbi decoder cannot carry a standard's check bits");
    if (!named)
        FS_TRY(fs_take_generators(link, &generators, error));
    FS_TRY(fs_take_info_bits(link, 1, MOST_INFO_BITS, error));
    set_taps(&generators, &link->code);
    fs_size_codeword(link, generators.streams, generators.memory);
    FS_TRY(fs_take_puncturing(link, &generators, error));
    link->code.suits_bias = named && !link->code.place_bits && !fs_decides_hard(link);
    link->code.gives_priors = !fs_decides_hard(link);
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_code_facts *code = &link->code;
    const unsigned states = 1U << searched_memory(code);
    const fs_soft_scale scale = fs_needs_large_llrs(link) ? roomy_scale : usual_scale;
    const bool narrow = has_narrow_metrics(code, scale);
    fs_codeword_stages(link, scale, recipe);
    fs_constant_table *taps = fs_recipe_table(recipe, "code_taps", FS_UINTS);
    for (unsigned stream = 0; stream < code->streams; stream++)
        fs_push_constant(taps, code->taps[stream]);
    fs_constant_table *labels = fs_recipe_table(recipe, "code_labels", FS_UINTS);
    for (unsigned branch = 0; branch < 2 * states; branch++)
        fs_push_constant(labels, fs_branch_label(code, branch));
    fs_recipe_int(recipe, "CODE_MEMORY", searched_memory(code));
    fs_recipe_int(recipe, "CODE_MESSAGE_TAPS", code->message_taps);
    fs_recipe_int(recipe, "CODE_STATES", states);
    fs_recipe_stage(recipe, "fec/conv_encoder");

    const bool fits_registers =
        narrow && states <= MOST_PAIRED_STATES && code->streams <= MOST_PAIRED_STREAMS;
    fs_recipe_team(recipe, states / 16, !fits_registers && states > MOST_LONE_STATES);
    fs_recipe_int(recipe, "CODE_PAIRS_FIT", fits_registers && states >= 32);
    fs_recipe_int(recipe, "CODE_HEAVIEST_PATH", heaviest_path(code, searched_memory(code)));
    fs_recipe_array(recipe, "code_metrics", narrow ? FS_SHORTS : FS_INTS, FS_SHARED,
                    2 * (size_t)states);
    fs_recipe_array(recipe, "code_survivors", FS_SHORTS, FS_LENT,
                    (size_t)(code->block_bits / STRIDE_STEPS + 1) * states / 4);
    fs_recipe_stage(recipe, narrow ? "fec/narrow_metrics" : "fec/wide_metrics");
    fs_recipe_stage(recipe, "fec/conv_decoder");
    fs_recipe_stage(recipe, "lib/pairs");
    fs_recipe_stage(recipe, "fec/paired_decoder");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_code_facts *code = &link->code;
    const unsigned distance = fs_free_distance(code);
    fs_describe_codeword(link, text, table);
    if (link->options[FS_OPT_GENERATORS].set)
        fs_text_printf(text, "  generators         %s (octal), with %u states\n",
                       link->options[FS_OPT_GENERATORS].text, 1U << code->memory);
    if (link->options[FS_OPT_RECURSIVE].set)
        fs_text_printf(text, "  feedback           %s\n", link->options[FS_OPT_RECURSIVE].text);
    if (code->pattern)
        fs_text_printf(text, "  puncturing         %s\n", code->pattern);
    fs_text_printf(text, "  free distance      %u%s\n", distance,
                   fs_is_catastrophic(code) ? ", but the code is catastrophic" : "");
    fs_table_number(table, "free_distance", distance);
}

static void notes(const fs_link *link, const char *label, fs_notes *notes)
{
    if (fs_is_catastrophic(&link->code))
        fs_note(notes, "%s has a catastrophic code: %s", label,
                fs_free_distance(&link->code) == 0
                    ? "some messages are sent alike, so errors remain at any SNR"
                    : "a few channel errors can spoil any number of bits, so its BER grows with "
                      "--info-bits");
    fs_note_slow_fading(link, label, notes);
}

const fs_part fs_convolutional_codes = {
    .design = design,
    .stages = stages,
    .describe = describe,
    .notes = notes,
};
