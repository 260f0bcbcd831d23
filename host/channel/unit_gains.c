/* No fading: every gain is 1. */
#include "channel/channels.h"
#include "channel/estimators.h"
#include "channel/fades.h"

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    link->channel.law = (fs_law){.kind = FS_UNIT_GAINS};
    link->channel.independent_fades = true;
    return fs_design_fades(link, fs_coherence_uses(link, fs_period_uses(link)), FS_OPT_CHANNEL,
                           error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_stage(recipe, "channel/awgn");
    fs_fade_stages(link, recipe);
}

const fs_part fs_unit_gains = {.design = design, .stages = stages, .notes = fs_note_pilots};
