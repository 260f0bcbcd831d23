/* Rayleigh and Rice fading, with correlated antennas, and perhaps varying smoothly. */
#include "channel/channels.h"
#include "channel/correlation.h"
#include "channel/estimators.h"
#include "channel/fades.h"
#include "channel/variation.h"

#include <math.h>

static unsigned default_fade_uses(const fs_link *link)
{
    if (link->channel.moving)
        return link->block_uses;
    return link->channel.smooth ? 1 : fs_period_uses(link);
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    FS_TRY(fs_link_require(link, FS_OPT_CHANNEL, FS_OPT_RICE_K, error));
    link->channel.law = (fs_law){
        FS_GAUSSIAN_GAINS,
        .rice_k = fs_link_number(link, FS_OPT_RICE_K),
        .shape = 1,
    };
    FS_TRY(fs_design_correlation(link, arena, error));
    FS_TRY(fs_design_variation(link, arena, error));
    link->channel.independent_fades = !link->channel.smooth;
    FS_TRY(fs_design_fades(link, fs_coherence_uses(link, default_fade_uses(link)),
                           fs_cause_of_variation(link), error));
    return link->channel.smooth ? fs_check_basis(link, error) : FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_law *law = &link->channel.law;
    const double direct_gain = sqrt(law->rice_k / (law->rice_k + 1));
    fs_recipe_int(recipe, "DIRECT_PATH", (float)direct_gain > 0);
    fs_recipe_value(recipe, "direct_gain", FS_FLOATS, direct_gain);
    fs_recipe_value(recipe, "scatter_gain", FS_FLOATS, sqrt(1 / (law->rice_k + 1)));
    fs_correlation_stage(link, recipe);
    if (link->channel.smooth)
        fs_variation_stages(link, recipe);
    else
        fs_recipe_stage(recipe, "channel/fresh_scatter");
    fs_recipe_stage(recipe, "channel/gaussian");
    fs_fade_stages(link, recipe);
}

static void columns(const fs_link *link, fs_table *table)
{
    if (link->channel.moving)
        fs_table_number(table, "doppler", link->channel.doppler);
}

static void notes(const fs_link *link, const char *label, fs_notes *list)
{
    fs_note_variation(link, label, list);
    fs_note_pilots(link, label, list);
    if (fs_link_choice(link, FS_OPT_GEMM) == FS_GEMM_CLBLAST)
        fs_note_once(list, "with --gemm clblast, counts repeat exactly on this device, and only "
                           "statistically on another");
}

const fs_part fs_gaussian_fading = {
    .design = design,
    .stages = stages,
    .columns = columns,
    .notes = notes,
};
