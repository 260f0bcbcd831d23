/* The combiner of a differential scheme, which takes the block before for the channel. */
#include "receivers/receivers.h"

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    const fs_channel_facts *channel = &link->channel;
    link->receiver.follows = FS_INSIDE_BLOCKS;
    link->receiver.soft = true;
    link->receiver.stale_uses = channel->smooth && channel->fades > 1 ? link->block_uses : 0;
    if (channel->independent_fades && channel->fades > 1)
        return fs_refuse_value(link->options, channel->cause_of_changes, error,
                               "%s takes each block for the next one's channel, so the gains must "
                               "not jump; use --coherence frame, --doppler or --profile",
                               link->scheme.name);
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_array(recipe, "last_samples", FS_NOISY, FS_OWN,
                    (size_t)2 * link->block_uses * link->rx);
    fs_recipe_stage(recipe, "receivers/differential_combiner");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)link, (void)table;
    fs_text_printf(text,
                   "  receiver           the combiner, with the block before for the gains\n");
}

const fs_part fs_differential_combiner = {.design = design, .stages = stages, .describe = describe};
