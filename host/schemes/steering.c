#include "schemes/steering.h"

#include "schemes/signatures.h"

#include <math.h>

static fs_steering_rule rule_of(const fs_link *link)
{
    return ((const fs_closed_loop *)link->rows[FS_SCHEME]->data)->rule;
}

static bool follows_rule(const fs_link *link, fs_feedback rule)
{
    return rule_of(link) == FS_FEEDBACK_RULE && fs_link_choice(link, FS_OPT_FEEDBACK) == (int)rule;
}

fs_steering fs_steering_of(const fs_link *link)
{
    if (rule_of(link) == FS_STRONGEST_BEAM || follows_rule(link, FS_IDEAL))
        return FS_BY_BEAM;
    if (rule_of(link) == FS_STRONGEST_PAIR)
        return FS_BY_PAIR;
    return rule_of(link) == FS_STRONGEST_ANTENNA ? FS_BY_ANTENNA : FS_BY_PHASES;
}

bool fs_steers_each_fade(const fs_link *link)
{
    return link->channel.independent_fades && link->channel.fades > 1 &&
           link->scheme.feedback_delay == 0;
}

unsigned fs_phase_bits(const fs_link *link, unsigned antenna)
{
    const unsigned bits = (unsigned)fs_link_number(link, FS_OPT_FEEDBACK_BITS);
    if (antenna == 0 || antenna == fs_first_group(link) || fs_steering_of(link) != FS_BY_PHASES)
        return 0;
    if (rule_of(link) == FS_FEEDBACK_RULE)
        return follows_rule(link, FS_ONE_BIT) ? 1 : 2;
    return bits / (link->tx - 1) + (antenna <= bits % (link->tx - 1));
}

unsigned fs_feedback_bits(const fs_link *link)
{
    if (fs_steering_of(link) == FS_BY_ANTENNA)
        return (unsigned)ceil(log2(link->tx));
    if (fs_steering_of(link) == FS_BY_PAIR)
        return (unsigned)ceil(log2(link->tx * (link->tx - 1) / 2.0));
    unsigned bits = 0;
    for (unsigned antenna = 0; antenna < link->tx; antenna++)
        bits += fs_phase_bits(link, antenna);
    return bits;
}

static void phases_stage(const fs_link *link, fs_recipe *recipe)
{
    const unsigned finest = fs_phase_bits(link, 1);
    fs_constant_table *bits = fs_recipe_table(recipe, "phase_bits", FS_UINTS);
    for (unsigned antenna = 0; antenna < link->tx; antenna++)
        fs_push_constant(bits, fs_phase_bits(link, antenna));
    fs_recipe_phasors(recipe, "phasors", 1U << finest);
    fs_recipe_int(recipe, "FINEST_PHASE_BITS", finest);
    fs_recipe_int(recipe, "PAIRWISE",
                  follows_rule(link, FS_QUADRANT) || follows_rule(link, FS_ONE_BIT));
    fs_recipe_stage(recipe, "feedback/phases");
}

/* Numbered as in kernels/contracts.cl. Feedback that measures the very gains of the first
 * fade shares that fade's estimation error. */
static unsigned feedback_fade(const fs_link *link)
{
    if (link->scheme.feedback_delay > 0)
        return link->channel.fades + 1;
    const bool moves_on = link->channel.doppler > 0 && link->channel.fade_uses > 1;
    return moves_on || link->channel.estimate_ages ? link->channel.fades : 0;
}

void fs_steering_stages(const fs_link *link, fs_recipe *recipe)
{
    const double flips = round(fs_link_number(link, FS_OPT_FEEDBACK_ERROR) * 0x1p32);
    const size_t block_fades = link->channel.changes == FS_INSIDE_BLOCKS ? link->block_uses : 1;
    const size_t weights =
        (size_t)link->tx * (fs_steering_of(link) == FS_BY_PAIR ? link->ports : 1);
    fs_recipe_int(recipe, "TX_WEIGHTS", (long long)weights);
    fs_recipe_int(recipe, "STEERS_EACH_FADE", fs_steers_each_fade(link));
    fs_recipe_int(recipe, "BLOCK_FADES", (long long)block_fades);
    fs_recipe_int(recipe, "FEEDBACK_FADE", feedback_fade(link));
    fs_recipe_int(recipe, "FEEDBACK_FLIPS", flips > 0);
    fs_recipe_value(recipe, "flip_threshold", FS_UINTS, flips);
    fs_recipe_array(recipe, "tx_weights", FS_COMPLEXES, FS_OWN, weights);
    fs_recipe_array(recipe, "traced_weights", FS_COMPLEXES, FS_OWN,
                    recipe->trace_words > 0 ? block_fades * weights : 0);
    fs_recipe_stage(recipe, "feedback/measurement");
    if (fs_steering_of(link) == FS_BY_BEAM)
        fs_recipe_stage(recipe, "feedback/strongest_beam");
    else if (fs_steering_of(link) == FS_BY_ANTENNA)
        fs_recipe_stage(recipe, "feedback/strongest_antenna");
    else if (fs_steering_of(link) == FS_BY_PAIR)
        fs_recipe_stage(recipe, "feedback/strongest_pair");
    else
        phases_stage(link, recipe);
    fs_own_signature_stages(link, "signatures/feedback", recipe);
}
