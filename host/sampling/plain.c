/* Frames follow their true law, and errors are counted as they come. */
#include "sampling/samplings.h"

static void stages(const fs_link *link, fs_recipe *recipe)
{
    (void)link;
    fs_recipe_stage(recipe, "sampling/no_tilt");
    fs_recipe_stage(recipe, "sampling/no_push");
    fs_recipe_stage(recipe, "sampling/no_scores");
}

const fs_part fs_plain_sampling = {.stages = stages};
