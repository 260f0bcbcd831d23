/* The receivers of a time-invariant precoder. Its matched filter leaves a Toeplitz matrix only if
 * the gains hold for the whole frame, so they follow no change. */
#include "receivers/linear_output.h"
#include "receivers/receivers.h"

/* The subdiagonals of that matrix. */
static size_t band_of(const fs_link *link)
{
    const size_t most = link->frame_symbols - 1;
    return link->scheme.in_bins || most < link->ports ? most : link->ports - 1;
}

static void front_end_stages(const fs_link *link, fs_recipe *recipe)
{
    if (link->scheme.in_bins) {
        fs_sample_combiner_stages(link, recipe);
        fs_recipe_stage(recipe, "receivers/bin_filter");
    } else {
        fs_heard_frame_stage(link, recipe);
        fs_recipe_array(recipe, "observed", FS_NOISY, FS_OWN, link->frame_symbols);
        fs_recipe_stage(recipe, "receivers/tap_filter");
    }
    fs_recipe_int(recipe, "BAND", (long long)band_of(link));
    fs_recipe_array(recipe, "lags", FS_COMPLEXES, FS_OWN, band_of(link) + 1);
}

static void toeplitz_stages(const fs_link *link, size_t sides, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "SIDES", (long long)sides);
    fs_recipe_array(recipe, "generator", FS_COMPLEXES, FS_OWN, band_of(link) + 2);
    fs_recipe_array(recipe, "solutions", FS_COMPLEXES, FS_OWN, sides * link->frame_symbols);
    fs_recipe_array(recipe, "factor", FS_COMPLEXES, FS_OWN,
                    (band_of(link) + 1) * link->frame_symbols);
    fs_recipe_stage(recipe, "receivers/toeplitz");
}

static fadesim_status design_linear(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    fs_design_linear_detector(link);
    return FADESIM_OK;
}

static void filter_stages(const fs_link *link, fs_recipe *recipe)
{
    front_end_stages(link, recipe);
    fs_linear_output_stages(link, recipe);
    fs_recipe_stage(recipe, "receivers/matched_only");
}

const fs_part fs_band_filter = {
    .design = design_linear,
    .stages = filter_stages,
    .describe = fs_describe_detector,
};

/* A second side gives each symbol's bias and SINR. */
static void equaliser_stages(const fs_link *link, fs_recipe *recipe)
{
    const bool biased = fs_linear_rule_of(link).counts_noise && fs_sink_needs_gains(link);
    front_end_stages(link, recipe);
    fs_linear_output_stages(link, recipe);
    toeplitz_stages(link, biased || link->code.needs_soft ? 2 : 1, recipe);
    fs_recipe_stage(recipe, "receivers/toeplitz_equaliser");
}

const fs_part fs_toeplitz_equaliser = {
    .design = design_linear,
    .stages = equaliser_stages,
    .describe = fs_describe_detector,
    .notes = fs_note_linear_detector,
};

static fadesim_status design_feedback(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    link->receiver.reads_estimates = link->receiver.soft = true;
    link->receiver.trusts_errors = true;
    return FADESIM_OK;
}

static void feedback_stages(const fs_link *link, fs_recipe *recipe)
{
    front_end_stages(link, recipe);
    toeplitz_stages(link, 1, recipe);
    fs_recipe_int(recipe, "SINK_NEEDS_SCALE", link->code.needs_soft);
    fs_recipe_stage(recipe, "receivers/decision_feedback");
}

const fs_part fs_decision_feedback = {
    .design = design_feedback,
    .stages = feedback_stages,
    .describe = fs_describe_detector,
};
