/* One stream of symbols. A channel code protects the information bits as they are. */
#include "standards/standards.h"

static void stages(const fs_link *link, fs_recipe *recipe)
{
    if (fs_is_coded(link))
        fs_recipe_stage(recipe, "standards/plain_transport");
}

const fs_part fs_plain_link = {.stages = stages};
