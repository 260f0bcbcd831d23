#include "receivers/block_equaliser.h"

#include "receivers/blocks.h"
#include "receivers/equations.h"
#include "receivers/linear_output.h"
#include "receivers/matched_filter.h"
#include "receivers/receivers.h"

/* Whether the imaginary parts that BPSK leaves out would interfere with the real ones. */
static bool linearity_matters(const fs_link *link)
{
    const fs_linear_code *linear = &link->scheme.linear;
    for (unsigned absent = linear->coords; absent < 2 * linear->symbols; absent++)
        for (unsigned i = 0; i < linear->coords; i++)
            if (fs_interfere(linear, i, absent, link->channel.changes == FS_INSIDE_BLOCKS))
                return true;
    return false;
}

fadesim_status fs_design_block_equaliser(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    link->receiver.solves_both_parts = fs_link_choice(link, FS_OPT_LINEARITY) == FS_STRICT;
    const unsigned unknowns = fs_solved_code(link).coords;
    const unsigned equations = 2 * link->block_uses * link->rx;
    fs_design_matched_filter(link, FS_EACH_USES_OWN);
    link->receiver.soft = true;
    link->receiver.subtracts_gains = !link->receiver.groups.orthogonal || linearity_matters(link);
    if (!fs_linear_rule_of(link).counts_noise && equations < unknowns)
        return fs_refuse_value(
            link->options, FS_OPT_DETECTOR, error,
            "a block has %u real unknowns but only %u equations; use --rx %u or more", unknowns,
            equations, (unknowns - 1) / (2 * link->block_uses) + 1);
    if (link->receiver.subtracts_gains)
        link->receiver.missing_equations = unknowns - fs_independent_equations(link);
    if (link->receiver.missing_equations > 0)
        link->receiver.cause_of_limit =
            "has fewer equations than unknowns, counting independent ones";
    return FADESIM_OK;
}

/* MMSE loads the diagonal with (N0 / 2) / E v^2, and so needs an equaliser for each point. */
size_t fs_gram_inverse_stages(const fs_link *link, fs_recipe *recipe)
{
    const bool loaded = fs_linear_rule_of(link).counts_noise;
    const size_t equalisers = loaded ? recipe->points : 1;
    const size_t coords = fs_solved_code(link).coords;
    fs_recipe_float(recipe, "NOISE_WEIGHT", loaded ? (double)coords / link->block_symbols / 2 : 0);
    fs_recipe_int(recipe, "EQUALISERS", (long long)equalisers);
    fs_recipe_array(recipe, "inverse", FS_FLOATS, FS_OWN, coords * coords);
    fs_matched_filter_stages(link, FS_EACH_USES_OWN, recipe);
    fs_recipe_stage(recipe, "receivers/gram_inverse");
    return equalisers;
}

static void equaliser_stages(const fs_link *link, fs_recipe *recipe)
{
    const size_t coords = fs_solved_code(link).coords;
    const size_t equalisers = fs_gram_inverse_stages(link, recipe);
    fs_recipe_array(recipe, "equalisers", FS_FLOATS, FS_OWN, equalisers * coords * (coords + 1));
    fs_recipe_stage(recipe, "receivers/block_equaliser");
}

void fs_describe_block_equaliser(const fs_link *link, fs_text *text, fs_table *table)
{
    fs_describe_groups(link, text, table);
    fs_describe_detector(link, text, table);
    if (linearity_matters(link) && link->options[FS_OPT_LINEARITY].applies)
        fs_text_printf(text, "%21s%s\n", "",
                       link->receiver.solves_both_parts
                           ? "strictly linear: for both parts of each symbol"
                           : "widely linear: for the real parts alone");
}

void fs_note_block_equaliser(const fs_link *link, const char *label, fs_notes *notes)
{
    const unsigned unknowns = fs_solved_code(link).coords;
    if (!fs_linear_rule_of(link).counts_noise && link->receiver.missing_equations > 0)
        fs_note(notes,
                "%s: a block has %u real unknowns but only %u independent equations while its "
                "gains hold, and zero forcing then has no solution; use --detector mmse or ml",
                label, unknowns, unknowns - link->receiver.missing_equations);
    if (linearity_matters(link) && !link->receiver.solves_both_parts &&
        fs_is_new_topic(notes, "widely linear"))
        fs_note(notes,
                "%s: the receiver is widely linear: it uses that the symbols are real, and beats "
                "the textbooks' one; --linearity strict gives theirs",
                label);
}

const fs_part fs_block_equaliser = {
    .design = fs_design_block_equaliser,
    .stages = equaliser_stages,
    .describe = fs_describe_block_equaliser,
    .notes = fs_note_block_equaliser,
};
