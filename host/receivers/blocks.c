/* The receivers of block codes: a combiner, and a search of each group. */
#include "receivers/blocks.h"

#include "receivers/matched_filter.h"
#include "receivers/receivers.h"

#include <math.h>

enum { MAX_CANDIDATE_BITS = 16 };

void fs_describe_groups(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_groups *groups = &link->receiver.groups;
    const unsigned symbol_atoms = link->modulation->bits / link->modulation->atom_bits;
    fs_text_printf(text, "  groups             %u:", groups->count);
    for (unsigned g = 0; g < groups->count; g++)
        for (unsigned i = groups->start[g]; i < groups->start[g + 1]; i++) {
            const unsigned atom = groups->order[i];
            const char *part = atom % 2 ? "im " : "re ";
            fs_text_printf(text, "%s%ss%u%s", i == groups->start[g] ? " {" : ", ",
                           symbol_atoms == 2 ? part : "", atom / symbol_atoms + 1,
                           i + 1 == groups->start[g + 1] ? "}" : "");
        }
    fs_text_printf(text, "\n");
    fs_table_number(table, "groups", groups->count);
}

/* Were smooth gains not held for the block, they would stray so far from their mean, in power. */
static double spared_power(const fs_link *link)
{
    const fs_channel_facts *channel = &link->channel;
    if (!channel->smooth || channel->changes == FS_INSIDE_BLOCKS || !link->receiver.by_symbol)
        return 0;
    const double span = fs_longest_busy_span(link);
    return fs_drift(channel, sqrt((span * span - 1) / 12)) / (1 + channel->law.rice_k);
}

/* Maximum likelihood. Where every coordinate can be decided as if alone, that is a combiner. */

static unsigned candidate_bits(const fs_link *link)
{
    return link->receiver.groups.largest * link->modulation->atom_bits;
}

static fadesim_status design_search(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    fs_receiver_facts *receiver = &link->receiver;
    fs_design_matched_filter(link, FS_EACH_USES_OWN);
    receiver->by_symbol = receiver->groups.orthogonal;
    receiver->gives_costs = !receiver->by_symbol;
    receiver->soft = true;
    receiver->fails_in_fades = true;
    receiver->subtracts_gains = !receiver->by_symbol;
    receiver->spared_power = spared_power(link);
    if (candidate_bits(link) > MAX_CANDIDATE_BITS)
        return fs_refuse_value(link->options, FS_OPT_DETECTOR, error,
                               "with %s this link needs a search of %.15g candidates a group, and "
                               "the limit is %d; use a smaller --mod",
                               link->modulation->choice.name, ldexp(1, (int)candidate_bits(link)),
                               1 << MAX_CANDIDATE_BITS);
    return FADESIM_OK;
}

static void soft_group_stages(const fs_link *link, fs_recipe *recipe)
{
    const unsigned head_atoms = (link->receiver.groups.largest + 1) / 2;
    fs_recipe_array(recipe, "least_costs", FS_FLOATS, FS_OWN,
                    (size_t)2 << head_atoms * link->modulation->atom_bits);
    fs_recipe_stage(recipe, "receivers/soft_atoms");
    fs_recipe_stage(recipe, "receivers/soft_group_search");
}

static void kept_block_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_add_frame_record(link, link->scheme.linear.coords, FS_OWN, recipe);
    fs_recipe_stage(recipe, "receivers/kept_blocks");
}

static void group_search_stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_groups *groups = &link->receiver.groups;
    const unsigned atom_bits = link->modulation->atom_bits;
    fs_constant_table *start = fs_recipe_table(recipe, "group_start", FS_UINTS);
    size_t candidates = 0;
    for (unsigned group = 0; group <= groups->count; group++)
        fs_push_constant(start, groups->start[group]);
    for (unsigned group = 0; group < groups->count; group++)
        candidates += (size_t)1 << (groups->start[group + 1] - groups->start[group]) * atom_bits;
    fs_recipe_int(recipe, "GROUPS", groups->count);
    fs_recipe_array(recipe, "tail_costs", FS_FLOATS, FS_OWN,
                    (size_t)1 << groups->largest / 2 * atom_bits);
    fs_recipe_array(recipe, "energies", FS_FLOATS, FS_OWN, candidates);
    fs_candidate_stages(link, groups->order, recipe);
    fs_recipe_stage(recipe, "receivers/groups");
    if (link->code.needs_soft)
        soft_group_stages(link, recipe);
    else
        fs_recipe_stage(recipe, "receivers/group_search");
    if (fs_has_priors(link))
        kept_block_stages(link, recipe);
    else
        fs_recipe_stage(recipe, "receivers/passing_blocks");
}

static void combiner_stages(const fs_link *link, fs_assumed_gains assumed, fs_recipe *recipe)
{
    fs_matched_filter_stages(link, assumed, recipe);
    fs_recipe_stage(recipe, "receivers/combiner");
}

static void search_stages(const fs_link *link, fs_recipe *recipe)
{
    if (link->receiver.by_symbol)
        combiner_stages(link, FS_EACH_USES_OWN, recipe);
    else
        group_search_stages(link, recipe);
}

static void describe_search(const fs_link *link, fs_text *text, fs_table *table)
{
    fs_describe_groups(link, text, table);
    if (link->receiver.by_symbol)
        fs_text_printf(text, "  receiver           symbol by symbol: the code is orthogonal\n");
    else
        fs_text_printf(text, "  receiver           a search of up to %u candidates a group\n",
                       1U << candidate_bits(link));
}

const fs_part fs_block_search = {
    .design = design_search,
    .stages = search_stages,
    .describe = describe_search,
};

/* The combiner, as if the gains held for the block at their mean. */

static fadesim_status design_mean_combiner(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    fs_design_matched_filter(link, FS_THE_BLOCKS_MEAN);
    link->receiver.by_symbol = link->receiver.soft = link->receiver.fails_in_fades = true;
    link->receiver.spared_power = spared_power(link);
    if (!link->receiver.groups.orthogonal)
        return fs_refuse_value(link->options, FS_OPT_DETECTOR, error,
                               "a combiner needs an orthogonal block code, and %s is not one",
                               link->scheme.name);
    return FADESIM_OK;
}

static fadesim_status size_mean_combiner(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    link->revision += fs_mean_gains_revision(link);
    return FADESIM_OK;
}

static void note_mean_combiner(const fs_link *link, const char *label, fs_notes *notes)
{
    if (link->receiver.stale_uses > 0 && link->channel.independent_fades && !fs_is_unfaded(link) &&
        fs_is_new_topic(notes, "unrelated gains"))
        fs_note(notes,
                "%s: each use of a block has an independent fade, so the combiner's mean gains are "
                "far off; use --coherence block, --doppler or --detector ml",
                label);
}

static void mean_combiner_stages(const fs_link *link, fs_recipe *recipe)
{
    combiner_stages(link, FS_THE_BLOCKS_MEAN, recipe);
}

const fs_part fs_mean_combiner = {
    .design = design_mean_combiner,
    .size = size_mean_combiner,
    .stages = mean_combiner_stages,
    .describe = describe_search,
    .notes = note_mean_combiner,
};
