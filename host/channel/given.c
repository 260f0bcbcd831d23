/* The channel of `decode`: the user's samples, and the gains that their receiver believes. */
#include "channel/channels.h"
#include "channel/fades.h"

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    fs_channel_facts *channel = &link->channel;
    for (fs_option_id id = FS_OPT_CHANNEL_FILE; id < FS_OPT_SAMPLING; id++)
        if (!link->options[id].source) /* a result names no law that nobody gave */
            link->options[id] = (fs_value){0};
    FS_TRY(fs_design_fades(link, link->decoding.fade_uses, FS_OPT_COHERENCE, error));
    channel->known = true;
    channel->fixed_error = 0;
    channel->dead_antenna = 0;
    channel->pilots = link->decoding.pilots;
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_stage(recipe, "channel/given_gains");
    fs_fade_stages(link, recipe);
}

const fs_part fs_given_signals = {.design = design, .stages = stages};
