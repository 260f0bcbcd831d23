/* Linear detection behind a unitary prefilter: each sample is weighed alone. */
#include "receivers/linear_output.h"
#include "receivers/receivers.h"

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    fs_design_linear_detector(link);
    link->receiver.follows = FS_BETWEEN_BLOCKS;
    return FADESIM_OK;
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_sample_combiner_stages(link, recipe);
    fs_linear_output_stages(link, recipe);
    fs_recipe_stage(recipe, "receivers/sample_equaliser");
}

const fs_part fs_sample_equaliser = {
    .design = design,
    .stages = stages,
    .describe = fs_describe_detector,
    .notes = fs_note_linear_detector,
};
