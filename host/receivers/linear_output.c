#include "receivers/linear_output.h"

#include "receivers/receivers.h"

bool fs_sink_needs_gains(const fs_link *link)
{
    return link->code.needs_soft || !fs_is_psk(link->modulation);
}

void fs_design_linear_detector(fs_link *link)
{
    if (!link->options[FS_OPT_LINEARITY].source) /* its default is for block codes */
        link->options[FS_OPT_LINEARITY] = (fs_value){0};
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

void fs_heard_frame_stage(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_array(recipe, "received", FS_NOISY, FS_OWN, (size_t)link->rx * link->uses);
    fs_recipe_stage(recipe, "receivers/heard_frame");
}

void fs_sample_combiner_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_recipe_array(recipe, "weights", FS_COMPLEXES, FS_OWN,
                    fs_sink_needs_gains(link) ? link->frame_symbols : 0);
    fs_recipe_array(recipe, "observed", FS_NOISY, FS_OWN, link->frame_symbols);
    fs_recipe_array(recipe, "energies", FS_FLOATS, FS_OWN, link->frame_symbols);
    fs_recipe_stage(recipe, "receivers/sample_combiner");
}

void fs_note_linear_detector(const fs_link *link, const char *label, fs_notes *notes)
{
    const fs_value *linearity = &link->options[FS_OPT_LINEARITY];
    if (linearity->set && linearity->choice == FS_WIDE && link->modulation->axes == 1 &&
        fs_is_new_topic(notes, "strictly linear"))
        fs_note(notes, "%s: a precoder's equaliser is strictly linear, whatever the --linearity",
                label);
}

void fs_describe_detector(const fs_link *link, fs_text *text, fs_table *table)
{
    (void)table;
    fs_text_printf(text, "  receiver           %s\n", link->rows[FS_RECEIVER]->choice.help);
}
