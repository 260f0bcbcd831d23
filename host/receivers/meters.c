/* With Gaussian symbols nothing is decided: a meter reads the capacity off the gains. */
#include "link/linear_terms.h"
#include "receivers/matched_filter.h"
#include "receivers/receivers.h"

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    fs_design_matched_filter(link, FS_EACH_USES_OWN);
    link->receiver.subtracts_gains = !link->receiver.groups.orthogonal && link->tx > 1;
    if (!link->channel.known)
        return fs_refuse_value(link->options, FS_OPT_CAPACITY, error,
                               "needs a receiver that knows the gains; with --csi-error or "
                               "--pilots, use --capacity llr");
    if (link->channel.changes == FS_INSIDE_BLOCKS)
        return fs_refuse_value(link->options, FS_OPT_CAPACITY, error,
                               "needs gains that hold for each of %s's blocks; use --coherence "
                               "block, or --capacity llr",
                               link->scheme.name);
    return FADESIM_OK;
}

static void meter_stages(const fs_link *link, size_t size, const char *matrix, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "METER_SIZE", (long long)size);
    fs_recipe_int(recipe, "METER_IS_DIAGONAL", link->receiver.groups.orthogonal);
    fs_add_working_array(recipe, link->scheme.loops,
                         (fs_array){"factors", FS_COMPLEXES, .count = size * (size + 1) / 2});
    fs_recipe_stage(recipe, matrix);
    fs_recipe_stage(recipe, "receivers/meter");
}

static void block_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_matched_filter_stages(link, FS_EACH_USES_OWN, recipe);
    meter_stages(link, link->scheme.linear.coords, "receivers/metered_blocks", recipe);
}

const fs_part fs_block_meter = {.design = design, .stages = block_stages};

static void stream_stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t size = link->tx < link->rx ? link->tx : link->rx;
    fs_add_working_array(recipe, link->scheme.loops,
                         (fs_array){"stream_gram", FS_COMPLEXES, .count = size * (size + 1) / 2});
    meter_stages(link, size, "receivers/metered_streams", recipe);
}

const fs_part fs_stream_meter = {.design = design, .stages = stream_stages};
