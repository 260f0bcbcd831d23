#include "channel/fades.h"

#include "channel/air.h"
#include "channel/estimators.h"

unsigned fs_coherence_uses(const fs_link *link, unsigned by_default)
{
    const fs_value *coherence = &link->options[FS_OPT_COHERENCE];
    if (coherence->text)
        return coherence->choice == FS_COHERENCE_BLOCK ? link->block_uses : fs_period_uses(link);
    return coherence->set ? (unsigned)coherence->number : by_default;
}

static fadesim_status kill_antenna(fs_link *link, fadesim_error *error)
{
    link->channel.dead_antenna = (unsigned)fs_link_number(link, FS_OPT_FAIL_TX);
    if (link->channel.dead_antenna > link->tx)
        return fs_refuse_value(link->options, FS_OPT_FAIL_TX, error,
                               "must be from 1 to %u, the transmit antennas of %s", link->tx,
                               link->scheme.name);
    return FADESIM_OK;
}

/* Fades that straddled blocks would break a few blocks and leave the rest whole, by accident. */
fadesim_status fs_design_fades(fs_link *link, unsigned fade_uses, fs_option_id cause,
                               fadesim_error *error)
{
    fs_channel_facts *channel = &link->channel;
    const unsigned period = fs_period_uses(link);
    FS_TRY(fs_design_estimator(link, error));
    FS_TRY(kill_antenna(link, error));
    if (!channel->smooth)
        link->options[FS_OPT_GEMM] = (fs_value){0}; /* there is nothing to multiply out */
    channel->cause_of_changes = link->options[FS_OPT_COHERENCE].set ? FS_OPT_COHERENCE : cause;
    if (fade_uses > 1 && fade_uses % link->block_uses != 0)
        return fs_refuse_value(link->options, channel->cause_of_changes, error,
                               "a fade must not straddle %s's blocks of %u uses: --coherence must "
                               "be 'block', 1 or a multiple of %u",
                               link->scheme.name, link->block_uses, link->block_uses);
    channel->fade_uses = fade_uses < period ? fade_uses : period;
    channel->fades = (period - 1) / channel->fade_uses + 1;
    channel->changes = channel->fades > 1 ? FS_BETWEEN_BLOCKS : FS_ONCE_A_FRAME;
    if (channel->fade_uses < link->block_uses)
        channel->changes = FS_INSIDE_BLOCKS;
    if (link->options[FS_OPT_COHERENCE].applies)
        fs_link_resolve(link, FS_OPT_COHERENCE, channel->fade_uses);
    return FADESIM_OK;
}

void fs_fade_stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t block_paths = (size_t)link->block_uses * link->tx * link->rx;
    fs_estimator_stages(link, recipe);
    fs_recipe_int(recipe, "DEAD_ANTENNA", link->channel.dead_antenna);
    fs_recipe_stage(recipe, "channel/channel");
    fs_air_stage(link, recipe);
    if (link->channel.changes != FS_INSIDE_BLOCKS) {
        fs_recipe_stage(recipe, "channel/held_gains");
        return;
    }
    fs_recipe_array(recipe, "block_gains", FS_COMPLEXES, FS_OWN, block_paths);
    fs_recipe_array(recipe, "block_estimates", FS_COMPLEXES, FS_OWN,
                    link->channel.known ? 0 : block_paths);
    fs_recipe_stage(recipe, "channel/changing_gains");
}
