#include "fec/priors.h"

#include "link/segments.h"

enum { MOST_UNROLLED_STATES = 256, MOST_UNROLLED_STREAMS = 3 };

void fs_prior_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "HAS_PRIORS", fs_has_priors(link));
    if (!fs_has_priors(link)) {
        fs_recipe_stage(recipe, "fec/no_priors");
        return;
    }
    const fs_code_facts *code = &link->code;
    const unsigned states = 1U << code->memory;
    const size_t row = states + 1; /* so that two steps' metrics share no set of the cache */
    const fs_segments segments = fs_segments_of(code->steps, states);
    fs_constant_table *labels = fs_recipe_table(recipe, "code_prior_labels", FS_UINTS);
    for (unsigned branch = 0; branch < 2 * states; branch++)
        fs_push_constant(labels, fs_branch_label(code, branch));
    fs_recipe_value(recipe, "code_turns", FS_UINTS,
                    fs_link_number(link, FS_OPT_DETECTOR_ITERATIONS));
    fs_recipe_int(recipe, "CODE_PRIOR_STATES", states);
    fs_recipe_loops(recipe, "FOR_PRIOR_STATES",
                    states <= MOST_UNROLLED_STATES && code->streams <= MOST_UNROLLED_STREAMS
                        ? FS_MIDDLING_LOOPS
                        : FS_PLAIN_LOOPS);
    fs_recipe_int(recipe, "CODE_PRIOR_ROW", (long long)row);
    fs_recipe_int(recipe, "CODE_SEGMENT_STEPS", (long long)segments.steps);
    fs_recipe_array(recipe, "code_priors", FS_FLOATS, FS_OWN, code->coded_bits);
    fs_recipe_array(recipe, "code_checkpoints", FS_FLOATS, FS_OWN, segments.count * row);
    fs_recipe_array(recipe, "code_recent", FS_FLOATS, FS_OWN, segments.steps * row);
    fs_recipe_array(recipe, "code_onward", FS_FLOATS, FS_OWN, 2 * row);
    fs_recipe_stage(recipe, "fec/prior_decoder");
}
