/* Terminated convolutional codes of rate 1/n, with the fast decoder of kernels/fec/conv_decoder.cl.
 */
#include "fec/codes.h"
#include "fec/codeword.h"
#include "fec/distance.h"
#include "fec/puncturing.h"

enum {
    MOST_INFO_BITS = 16384,
    STRIDE_STEPS = 4,
    LARGEST_LLR = 63,
    LARGEST_METRIC = 2047, /* 12 bits with the sign */
};

static void set_taps(const fs_generators *generators, fs_code_facts *code)
{
    code->memory = generators->memory;
    for (unsigned stream = 0; stream < generators->streams; stream++)
        for (unsigned d = 0; d <= code->memory; d++)
            code->taps[stream] |= (generators->of[stream] >> (code->memory - d) & 1) << d;
}

/* The most ones on the path from state 0 to any state, which takes `memory` steps. */
static unsigned heaviest_path(const fs_code_facts *code)
{
    unsigned most = 0;
    for (unsigned state = 0; state < 1U << code->memory; state++) {
        unsigned ones = 0;
        for (unsigned step = 0; step < code->memory; step++)
            ones += (unsigned)__builtin_popcount(fs_branch_label(code, state >> step));
        most = ones > most ? ones : most;
    }
    return most;
}

/* Why the decoder would go wrong on this code, or NULL. */
static const char *obstacle_of(const fs_link *link)
{
    const fs_code_facts *code = &link->code;
    const unsigned all_streams = (1U << code->streams) - 1;
    if (link->standard.payload_bits > 0)
        return "cannot carry a standard's check bits";
    if (code->memory < STRIDE_STEPS || code->memory > FS_MOST_CODE_MEMORY)
        return "needs a memory of 4 to 12";
    if ((fs_branch_label(code, 1) & fs_branch_label(code, 1U << code->memory)) != all_streams)
        return "needs generators that each tap both the newest and the oldest input";
    if ((heaviest_path(code) + STRIDE_STEPS * code->streams) * LARGEST_LLR > LARGEST_METRIC)
        return "has metrics of 12 bits, and this code's would outgrow them";
    return NULL;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    const fs_generators *generators = link->rows[FS_CODE]->data;
    FS_TRY(fs_take_info_bits(link, 1, MOST_INFO_BITS, error));
    set_taps(generators, &link->code);
    fs_size_codeword(link, generators->streams, generators->memory);
    FS_TRY(fs_take_puncturing(link, generators, error));
    link->code.suits_bias = !link->code.place_bits;
    link->code.gives_priors = true;
    const char *obstacle = obstacle_of(link);
    return obstacle ? fs_refuse_value(link->options, FS_OPT_FEC, error, "the Viterbi decoder %s",
                                      obstacle)
                    : FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_code_facts *code = &link->code;
    const unsigned states = 1U << code->memory;
    fs_codeword_stages(link, (fs_soft_scale){20, LARGEST_LLR, 5}, recipe);
    fs_constant_table *taps = fs_recipe_table(recipe, "code_taps", FS_UINTS);
    for (unsigned stream = 0; stream < code->streams; stream++)
        fs_push_constant(taps, code->taps[stream]);
    fs_constant_table *labels = fs_recipe_table(recipe, "code_labels", FS_UINTS);
    for (unsigned branch = 0; branch < 2 * states; branch++)
        fs_push_constant(labels, fs_branch_label(code, branch));
    fs_recipe_int(recipe, "CODE_MEMORY", code->memory);
    fs_recipe_int(recipe, "CODE_STATES", states);
    fs_recipe_stage(recipe, "fec/conv_encoder");

    fs_recipe_team(recipe, states, states / 16);
    fs_recipe_array(recipe, "code_metrics", FS_SHORTS, FS_SHARED, 2 * (size_t)states);
    fs_recipe_array(recipe, "code_survivors", FS_SHORTS, FS_LENT,
                    (size_t)(code->block_bits / STRIDE_STEPS + 1) * states / 4);
    fs_recipe_stage(recipe, "fec/conv_decoder");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_code_facts *code = &link->code;
    const unsigned distance = fs_free_distance(code);
    fs_describe_codeword(link, text, table);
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
