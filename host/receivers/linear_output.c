#include "receivers/linear_output.h"

#include "receivers/receivers.h"

bool fs_sink_needs_gains(const fs_link *link)
{
    return link->code.needs_soft || !fs_is_psk(link->modulation);
}

void fs_design_linear_detector(fs_link *link)
{
    link->receiver.reads_estimates = link->receiver.soft = true;
    link->receiver.fails_in_fades =
        !fs_linear_rule_of(link).matched_only && link->tx <= link->scheme.most_linear_tx;
}

void fs_linear_output_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_int(recipe, "SINK_NEEDS_GAINS", fs_sink_needs_gains(link));
    fs_recipe_int(recipe, "MATCHED_ONLY", fs_linear_rule_of(link).matched_only);
    fs_recipe_float(recipe, "NOISE_WEIGHT", fs_linear_rule_of(link).counts_noise);
    fs_recipe_stage(recipe, "receivers/linear_output");
}

void fs_sample_combiner_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_array(recipe, "weights", FS_COMPLEXES, FS_OWN,
                    fs_sink_needs_gains(link) ? link->frame_symbols : 0);
    fs_recipe_array(recipe, "observed", FS_NOISY, FS_OWN, link->frame_symbols);
    fs_recipe_array(recipe, "energies", FS_FLOATS, FS_OWN, link->frame_symbols);
    fs_recipe_stage(recipe, "receivers/sample_combiner");
}

void fs_describe_detector(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    fs_text_printf(text, "  receiver           %s\n", link->rows[FS_RECEIVER]->choice.help);
}
