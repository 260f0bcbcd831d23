/* Without a channel code, the symbols carry the message itself. A frame scores its errors, or its
 * capacity (docs/capacity.md). */
#include "fec/codes.h"
#include "fec/message.h"
#include "fec/priors.h"

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    link->code.needs_soft = link->decoding.gives_llrs;
    return FADESIM_OK;
}

static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    link->frame_bits = link->frame_symbols * link->modulation->bits;
    return FADESIM_OK;
}

/* Labels do not straddle words. */
static void source_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_message_stage(((link->frame_symbols - 1) / (32 / link->modulation->bits) + 1) * 32, recipe);
    fs_recipe_stage(recipe, "fec/uncoded_source");
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    source_stages(link, recipe);
    fs_recipe_stage(recipe, link->decoding.gives_llrs ? "fec/llr_sink" : "fec/uncoded_sink");
    if (link->decoding.gives_llrs)
        fs_prior_stages(link, recipe);
}

const fs_part fs_no_code = {.design = design, .size = size, .stages = stages};

static void design_capacity(fs_link *link)
{
    link->code.scores_capacity = true;
    if (!link->options[FS_OPT_RATE].source) /* its default is for a --quantity */
        link->options[FS_OPT_RATE] = (fs_value){0};
}

static void capacity_stages(const fs_link *link, fs_recipe *recipe)
{
    source_stages(link, recipe);
    recipe->histogram_words = fs_keeps_histograms(link) ? (size_t)FS_RATES * FS_SCORE_BINS : 0;
    fs_recipe_int(recipe, "BINS_CAPACITY", fs_keeps_histograms(link));
    fs_recipe_value(recipe, "outage_rate", FS_FLOATS, fs_link_number(link, FS_OPT_RATE));
    fs_recipe_value(recipe, "inverse_charged_uses", FS_FLOATS,
                    link->bits_per_use / link->frame_bits);
    fs_recipe_array(recipe, "information", FS_COMPLEXES, FS_OWN, recipe->points);
    fs_recipe_stage(recipe, "fec/capacity_sink");
}

static void describe_capacity(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    fs_text_printf(text, "  capacity           %s\n", link->rows[FS_CODE]->choice.help);
}

/* QPSK gives a linear code both coordinates of each symbol, and --max-bits something to count. */
static fadesim_status design_gaussian(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    design_capacity(link);
    link->code.gaussian_symbols = true;
    link->modulation = &fs_modulations[FS_QPSK];
    return FADESIM_OK;
}

const fs_part fs_gaussian_capacity = {
    .design = design_gaussian,
    .size = size,
    .stages = capacity_stages,
    .describe = describe_capacity,
};

static fadesim_status design_llr(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    design_capacity(link);
    link->code.needs_soft = true;
    return FADESIM_OK;
}

static void llr_stages(const fs_link *link, fs_recipe *recipe)
{
    capacity_stages(link, recipe);
    fs_recipe_stage(recipe, "fec/llr_information");
    fs_prior_stages(link, recipe);
}

const fs_part fs_llr_capacity = {
    .design = design_llr,
    .size = size,
    .stages = llr_stages,
    .describe = describe_capacity,
};
