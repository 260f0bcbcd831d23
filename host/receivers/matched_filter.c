#include "receivers/matched_filter.h"

#include "link/linear_terms.h"

#include <math.h>

static bool follows_each_use(const fs_link *link, fs_assumed_gains assumed)
{
    return link->channel.changes == FS_INSIDE_BLOCKS && assumed == FS_EACH_USES_OWN;
}

static bool takes_the_mean(const fs_link *link, fs_assumed_gains assumed)
{
    return link->channel.changes == FS_INSIDE_BLOCKS && assumed == FS_THE_BLOCKS_MEAN;
}

/* The uses of a block in which a port sends: how many, and from the first to the last. */
typedef struct {
    unsigned count, span;
} busy_uses;

static busy_uses busy_uses_of(const fs_linear_code *linear, unsigned port)
{
    busy_uses busy = {0};
    unsigned first = 0;
    for (unsigned t = 0; t < linear->uses; t++) {
        if (fs_is_silent(linear, t, port))
            continue;
        first = busy.count++ == 0 ? t : first;
        busy.span = t - first + 1;
    }
    return busy;
}

unsigned fs_longest_busy_span(const fs_link *link)
{
    unsigned longest = 0;
    for (unsigned port = 0; port < link->ports; port++) {
        const unsigned span = busy_uses_of(&link->scheme.linear, port).span;
        longest = span > longest ? span : longest;
    }
    return longest;
}

static bool has_pauses(const fs_link *link)
{
    for (unsigned port = 0; port < link->ports; port++)
        if (busy_uses_of(&link->scheme.linear, port).count % link->block_uses != 0)
            return true;
    return false;
}

void fs_design_matched_filter(fs_link *link, fs_assumed_gains assumed)
{
    fs_receiver_facts *receiver = &link->receiver;
    receiver->follows = FS_INSIDE_BLOCKS;
    receiver->reads_estimates = true;
    receiver->weighs_by_gain = fs_link_choice(link, FS_OPT_COMBINING) == FS_COMBINING_MRC;
    receiver->weighs_equally = fs_link_choice(link, FS_OPT_COMBINING) == FS_COMBINING_EGC;
    receiver->takes_strongest = fs_link_choice(link, FS_OPT_COMBINING) == FS_COMBINING_SELECTION;
    receiver->stale_uses = takes_the_mean(link, assumed) ? fs_longest_busy_span(link) / 2.0 : 0;
    receiver->groups = link->scheme.groups;
    if (link->scheme.groups.count > 0 && follows_each_use(link, assumed))
        receiver->groups = fs_linear_groups(&link->scheme.linear, link->modulation, true);
}

unsigned fs_mean_gains_revision(const fs_link *link)
{
    return takes_the_mean(link, FS_THE_BLOCKS_MEAN) && has_pauses(link);
}

static void mean_weights_stage(const fs_link *link, fs_recipe *recipe)
{
    fs_constant_table *sends = fs_recipe_table(recipe, "port_sends", FS_UINTS);
    fs_constant_table *inverse = fs_recipe_table(recipe, "inverse_port_uses", FS_FLOATS);
    for (unsigned port = 0; port < link->ports; port++) {
        for (unsigned t = 0; t < link->block_uses; t++)
            fs_push_constant(sends, !fs_is_silent(&link->scheme.linear, t, port));
        fs_push_constant(inverse, 1 / fmax(busy_uses_of(&link->scheme.linear, port).count, 1));
    }
    fs_recipe_stage(recipe, "receivers/weights_mean");
}

static void held_gram_stages(const fs_link *link, fs_assumed_gains assumed, fs_recipe *recipe)
{
    static const char *const weights[] = {
        [FS_COMBINING_MRC] = "receivers/weights_mrc",
        [FS_COMBINING_EGC] = "receivers/weights_egc",
        [FS_COMBINING_SELECTION] = "receivers/weights_selection",
    };
    const fs_linear_code solved = fs_solved_code(link);
    if (takes_the_mean(link, assumed))
        mean_weights_stage(link, recipe);
    else
        fs_recipe_stage(recipe, weights[fs_link_choice(link, FS_OPT_COMBINING)]);
    fs_add_gram_terms(&solved, recipe);
    fs_add_working_array(
        recipe, link->scheme.loops,
        (fs_array){"couplings", FS_FLOATS, .count = (size_t)link->ports * link->ports});
    fs_recipe_stage(recipe, "receivers/held_gram");
}

void fs_matched_filter_stages(const fs_link *link, fs_assumed_gains assumed, fs_recipe *recipe)
{
    const size_t coords = fs_solved_code(link).coords;
    const fs_loops loops = link->scheme.loops;
    fs_add_working_array(
        recipe, loops,
        (fs_array){"heard", FS_NOISY, .count = (size_t)link->block_uses * link->ports});
    fs_add_working_array(recipe, loops,
                         (fs_array){"gram", FS_FLOATS, .count = coords * (coords + 1) / 2});
    fs_recipe_stage(recipe, "receivers/matched_filter");
    if (!follows_each_use(link, assumed)) {
        held_gram_stages(link, assumed, recipe);
        return;
    }
    fs_add_working_array(recipe, loops,
                         (fs_array){"responses", FS_COMPLEXES, .count = coords * link->block_uses});
    fs_recipe_stage(recipe, "receivers/gram_by_use");
}

void fs_candidate_stages(const fs_link *link, const unsigned char *order, fs_recipe *recipe)
{
    const fs_modulation *modulation = link->modulation;
    fs_constant_table *levels = fs_recipe_table(recipe, "atom_levels", FS_FLOATS);
    for (unsigned label = 0; label < 1U << modulation->atom_bits; label++) {
        fs_push_constant(levels, creal(fs_atom_value(modulation, label)));
        if (modulation->atom_axes == 2)
            fs_push_constant(levels, cimag(fs_atom_value(modulation, label)));
    }
    fs_constant_table *atoms = fs_recipe_table(recipe, "atom_order", FS_UINTS);
    for (unsigned atom = 0; atom < link->scheme.linear.coords / modulation->atom_axes; atom++)
        fs_push_constant(atoms, order ? order[atom] : atom);
    fs_matched_filter_stages(link, FS_EACH_USES_OWN, recipe);
    fs_recipe_stage(recipe, "receivers/candidates");
}

void fs_add_frame_record(const fs_link *link, size_t block_coords, fs_sharing sharing,
                         fs_recipe *recipe)
{
    const size_t coords = link->scheme.linear.coords;
    const size_t fades = link->channel.fades < link->blocks ? link->channel.fades : link->blocks;
    fs_recipe_array(recipe, "grams", FS_FLOATS, sharing, fades * coords * (coords + 1) / 2);
    fs_recipe_array(recipe, "observed", FS_COMPLEXES, sharing, link->blocks * block_coords);
}
