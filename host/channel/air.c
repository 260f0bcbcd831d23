#include "channel/air.h"

enum { LEAST_SPAN_SAMPLES = 16 };

/* One antenna's real symbols through gains of 1, which the receiver knows: as they are, or with
 * real echoes that a trellis follows. */
static bool is_real(const fs_link *link)
{
    const bool one_trellis = link->tx == 1 && link->receiver.model == FS_TRELLIS;
    return link->modulation->axes == 1 && (link->scheme.sends_as_is || one_trellis) &&
           fs_is_unfaded(link) && link->channel.known;
}

static void given_air_stage(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "SPAN_BLOCKS", link->blocks);
    if (link->scheme.in_bins)
        fs_recipe_array(recipe, "bins", FS_COMPLEXES, FS_OWN, (size_t)link->uses * link->rx);
    fs_recipe_stage(recipe, link->scheme.in_bins ? "channel/given_bins" : "channel/given_air");
}

/* One draw gives one part of four samples, so a span holds a multiple of four. */
void fs_air_stage(const fs_link *link, fs_recipe *recipe)
{
    if (link->decoding.active) {
        given_air_stage(link, recipe);
        return;
    }
    const size_t per_block = (size_t)link->block_uses * link->rx;
    size_t blocks = 1;
    while (blocks * per_block % 4 != 0)
        blocks *= 2;
    const size_t fewest_samples = blocks * per_block;
    while (blocks * per_block < LEAST_SPAN_SAMPLES)
        blocks *= 2;
    fs_recipe_int(recipe, "SPAN_BLOCKS", (long long)blocks);
    fs_recipe_int(recipe, "REAL_LINK", is_real(link));
    fs_recipe_array(recipe, "noise", FS_COMPLEXES, FS_OWN, blocks * per_block);
    fs_recipe_gpu_count(recipe, fewest_samples);
    fs_recipe_stage(recipe, "channel/air");
}
