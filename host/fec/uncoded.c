/* Without a channel code, the symbols carry the message itself. */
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
static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_message_stage(((link->frame_symbols - 1) / (32 / link->modulation->bits) + 1) * 32, recipe);
    fs_recipe_stage(recipe, "fec/uncoded_source");
    fs_recipe_stage(recipe, link->decoding.gives_llrs ? "fec/llr_sink" : "fec/uncoded_sink");
    if (link->decoding.gives_llrs)
        fs_prior_stages(link, recipe);
}

const fs_part fs_no_code = {.design = design, .size = size, .stages = stages};
