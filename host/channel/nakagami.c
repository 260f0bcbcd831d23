/* Nakagami fading: each path's power has a gamma law, and its phase is uniform. */
#include "channel/channels.h"
#include "channel/estimators.h"
#include "channel/fades.h"

#include <math.h>

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    FS_TRY(fs_link_require(link, FS_OPT_CHANNEL, FS_OPT_NAKAGAMI_M, error));
    link->channel.law = (fs_law){FS_GAMMA_POWERS, .shape = fs_link_number(link, FS_OPT_NAKAGAMI_M)};
    link->channel.independent_fades = true;
    return fs_design_fades(link, fs_coherence_uses(link, fs_period_uses(link)), FS_OPT_CHANNEL,
                           error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const double m = link->channel.law.shape;
    const bool below_one = (float)(1 / m) > 1;
    const double d = (below_one ? m + 1 : m) - 1.0 / 3;
    fs_recipe_int(recipe, "M_BELOW_ONE", below_one);
    fs_recipe_value(recipe, "inverse_m", FS_FLOATS, 1 / m);
    fs_recipe_value(recipe, "gamma_d", FS_FLOATS, d);
    fs_recipe_value(recipe, "gamma_c", FS_FLOATS, 1 / sqrt(9 * d));
    fs_recipe_stage(recipe, "channel/nakagami");
    fs_fade_stages(link, recipe);
}

const fs_part fs_nakagami_fading = {.design = design, .stages = stages, .notes = fs_note_pilots};
