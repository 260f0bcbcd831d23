/* Equalisers that learn a delay line from training symbols. */
#include "receivers/linear_output.h"
#include "receivers/receivers.h"

#include <math.h>

enum { MOST_LMS_WEIGHTS = 1024, MOST_RLS_WEIGHTS = 64 };

/* For each receive antenna. */
static unsigned taps_of(const fs_link *link)
{
    return link->options[FS_OPT_TAPS].set ? (unsigned)fs_link_number(link, FS_OPT_TAPS)
                                          : 4 * link->ports - 3;
}

static unsigned look_ahead(const fs_link *link)
{
    return (taps_of(link) + link->ports) / 2 - 1;
}

static fadesim_status design(fs_link *link, unsigned most_weights, fadesim_error *error)
{
    const char *name = link->rows[FS_RECEIVER]->choice.name;
    link->receiver.follows = FS_BETWEEN_BLOCKS;
    link->receiver.soft = true;
    if (!fs_is_psk(link->modulation))
        return fs_refuse_value(link->options, FS_OPT_MOD, error,
                               "%s does not know its output's bias, so it takes only bpsk, qpsk "
                               "and 8psk",
                               name);
    if (link->standard.period_uses > 0)
        return fs_refuse_value(link->options, FS_OPT_LINK, error,
                               "has no room for the training of %s", name);
    if (link->rx > most_weights)
        return fs_refuse_value(link->options, FS_OPT_RX, error, "%s takes at most %u", name,
                               most_weights);
    if (taps_of(link) * link->rx > most_weights)
        return fs_refuse_value(
            link->options, link->options[FS_OPT_TAPS].set ? FS_OPT_TAPS : FS_OPT_DETECTOR, error,
            "%u taps times --rx %u pass the limit of %s, which is %u; use --taps %u or fewer",
            taps_of(link), link->rx, name, most_weights, most_weights / link->rx);
    return FADESIM_OK;
}

static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    fs_link_resolve(link, FS_OPT_TAPS, taps_of(link));
    return FADESIM_OK;
}

static void equaliser_stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t samples = (size_t)link->training + link->frame_symbols + taps_of(link) - 1;
    recipe->register_hungry = true;
    fs_heard_frame_stage(link, recipe);
    fs_recipe_int(recipe, "TAPS", taps_of(link));
    fs_recipe_int(recipe, "LOOK_AHEAD", look_ahead(link));
    fs_recipe_int(recipe, "SINK_NEEDS_SCALE", link->code.needs_soft);
    fs_recipe_float(recipe, "SAMPLE_UNIT", ldexp(1, -link->channel.boost_bits));
    fs_recipe_array(recipe, "samples", FS_COMPLEXES, FS_OWN, samples * link->rx);
    fs_recipe_array(recipe, "tap_weights", FS_COMPLEXES, FS_OWN, (size_t)taps_of(link) * link->rx);
    fs_recipe_array(recipe, "outputs", FS_COMPLEXES, FS_OWN, link->frame_symbols);
    fs_recipe_stage(recipe, "receivers/adaptive");
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    fs_describe_detector(link, text, table);
    fs_text_printf(text, "%21s%u taps an antenna, %u of them ahead; %u training symbols\n", "",
                   taps_of(link), look_ahead(link), link->training);
}

static void notes(const fs_link *link, const char *label, fs_notes *list)
{
    const unsigned weights = taps_of(link) * link->rx;
    if (link->training < weights && fs_is_new_topic(list, "short training"))
        fs_note(list, "%s: --training %u is too short to learn %u weights", label, link->training,
                weights);
    if (link->channel.independent_fades && link->channel.fades > 1 && !fs_is_unfaded(link) &&
        fs_is_new_topic(list, "unlearnt fades"))
        fs_note(list,
                "%s trains once a frame, and cannot follow fades that are independent; --doppler "
                "gives gains that it can track",
                label);
}

static fadesim_status design_lms(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    return design(link, MOST_LMS_WEIGHTS, error);
}

static void lms_stages(const fs_link *link, fs_recipe *recipe)
{
    equaliser_stages(link, recipe);
    fs_recipe_value(recipe, "lms_step", FS_FLOATS, fs_link_number(link, FS_OPT_STEP));
    fs_recipe_stage(recipe, "receivers/lms");
}

const fs_part fs_lms_equaliser = {
    .design = design_lms,
    .size = size,
    .stages = lms_stages,
    .describe = describe,
    .notes = notes,
};

static fadesim_status design_rls(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    return design(link, MOST_RLS_WEIGHTS, error);
}

static void rls_stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t weights = (size_t)taps_of(link) * link->rx;
    const double forgetting = fs_link_number(link, FS_OPT_FORGETTING);
    equaliser_stages(link, recipe);
    fs_recipe_value(recipe, "forgetting", FS_FLOATS, forgetting);
    fs_recipe_value(recipe, "inverse_forgetting", FS_FLOATS, 1 / forgetting);
    fs_recipe_array(recipe, "rls_upper", FS_COMPLEXES, FS_OWN, weights * (weights - 1) / 2);
    fs_recipe_array(recipe, "rls_pivots", FS_FLOATS, FS_OWN, weights);
    fs_recipe_array(recipe, "rls_gains", FS_COMPLEXES, FS_OWN, weights);
    fs_recipe_stage(recipe, "receivers/rls");
}

const fs_part fs_rls_equaliser = {
    .design = design_rls,
    .size = size,
    .stages = rls_stages,
    .describe = describe,
    .notes = notes,
};
