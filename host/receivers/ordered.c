/* Detectors that fix a block's coordinates in an order: cancellation, and two tree searches. */
#include "receivers/block_equaliser.h"
#include "receivers/receivers.h"
#include "theory/gain_law.h"

enum { MORE_PLAN_ROWS = 4 };

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    FS_TRY(fs_design_block_equaliser(link, arena, error));
    if (link->receiver.cause_of_limit || !link->receiver.subtracts_gains)
        return FADESIM_OK;
    if (!fs_has_independent_rayleigh_paths(link))
        link->receiver.cause_of_limit = "has gains that can be nearly singular";
    else if (!fs_linear_rule_of(link).counts_noise)
        link->receiver.cause_of_limit = "inverts the deepest fades";
    return FADESIM_OK;
}

static void ordering_stages(const fs_link *link, size_t units, size_t starts, fs_recipe *recipe)
{
    const size_t coords = fs_solved_code(link).coords;
    const size_t plans = fs_gram_inverse_stages(link, recipe) * starts;
    fs_recipe_int(recipe, "UNIT_COORDS", (long long)(coords / units));
    fs_recipe_int(recipe, "STARTS", (long long)starts);
    fs_recipe_array(recipe, "open_part", FS_FLOATS, FS_OWN, coords * (coords + 1) / 2);
    fs_recipe_array(recipe, "lower", FS_FLOATS, FS_OWN, coords * coords);
    fs_recipe_array(recipe, "plans", FS_FLOATS, FS_OWN, plans * (coords + MORE_PLAN_ROWS) * coords);
    fs_recipe_array(recipe, "plan_units", FS_UINTS, FS_OWN, plans * units);
    fs_recipe_stage(recipe, "receivers/ordering");
    recipe->register_hungry = true;
}

static fadesim_status design_cancellation(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    FS_TRY(design(link, arena, error));
    link->receiver.trusts_errors = link->receiver.subtracts_gains;
    return FADESIM_OK;
}

static void cancellation_stages(const fs_link *link, fs_recipe *recipe)
{
    ordering_stages(link, link->block_symbols, 1, recipe);
    fs_recipe_stage(recipe, "receivers/cancelling");
    fs_recipe_stage(recipe, "receivers/sic");
}

static void note_cancellation(const fs_link *link, const char *label, fs_notes *notes)
{
    fs_note_block_equaliser(link, label, notes);
    if (fs_is_coded(link) && link->receiver.trusts_errors &&
        fs_is_new_topic(notes, "trusted errors"))
        fs_note(notes,
                "%s: cancellation trusts its own errors, which misleads a decoder; --detector "
                "fixed-sphere, or even mmse, may do better",
                label);
}

const fs_part fs_cancellation = {
    .design = design_cancellation,
    .stages = cancellation_stages,
    .describe = fs_describe_block_equaliser,
    .notes = note_cancellation,
};

static void fixed_sphere_stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_modulation *modulation = link->modulation;
    const size_t atoms = link->block_symbols * modulation->bits / modulation->atom_bits;
    const bool soft = link->code.needs_soft;
    ordering_stages(link, link->block_symbols, link->block_symbols, recipe);
    fs_recipe_array(recipe, "kept_costs", FS_FLOATS, FS_OWN,
                    soft ? atoms << modulation->atom_bits : 1);
    fs_recipe_array(recipe, "kept_labels", FS_UINTS, FS_OWN, soft ? 0 : link->block_symbols);
    fs_recipe_stage(recipe, "receivers/cancelling");
    fs_recipe_stage(recipe, "receivers/fixed_sphere");
    fs_recipe_stage(recipe, soft ? "receivers/candidate_costs" : "receivers/best_candidate");
}

const fs_part fs_fixed_sphere = {
    .design = design,
    .stages = fixed_sphere_stages,
    .describe = fs_describe_block_equaliser,
};

static fadesim_status design_sphere(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    FS_TRY(design(link, arena, error));
    link->receiver.soft = false;
    link->receiver.fails_in_fades = link->receiver.may_give_up = true;
    if (link->modulation->atom_axes == 2)
        return fs_refuse_value(link->options, FS_OPT_DETECTOR, error,
                               "searches each axis by its levels, and %s has none",
                               link->modulation->choice.name);
    return FADESIM_OK;
}

static void sphere_stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t coords = link->scheme.linear.coords;
    ordering_stages(link, coords, 1, recipe);
    fs_recipe_value(recipe, "most_nodes", FS_UINTS, fs_link_number(link, FS_OPT_MAX_NODES));
    fs_recipe_array(recipe, "level_scales", FS_FLOATS, FS_OWN, coords);
    fs_recipe_stage(recipe, "receivers/sphere");
}

const fs_part fs_sphere = {
    .design = design_sphere,
    .stages = sphere_stages,
    .describe = fs_describe_block_equaliser,
};
