#include "channel/estimators.h"

#include <math.h>
#include <stdio.h>

fadesim_status fs_design_estimator(fs_link *link, fadesim_error *error)
{
    const fs_value *options = link->options;
    fs_channel_facts *channel = &link->channel;
    channel->pilots = (unsigned)options[FS_OPT_PILOTS].number;
    channel->fixed_error = options[FS_OPT_CSI_ERROR].number;
    channel->known = channel->pilots == 0 && channel->fixed_error == 0;
    channel->estimate_ages = channel->pilots > 0 && channel->moving;
    if (channel->pilots > 0 && options[FS_OPT_CSI_ERROR].set)
        return fs_refuse_value(options, FS_OPT_PILOTS, error,
                               "pilots set the estimation error, so leave out --csi-error");
    if (channel->pilots > 0 && channel->pilots < link->tx)
        return fs_refuse_value(options, FS_OPT_PILOTS, error,
                               "must be at least %u, one for each transmit antenna", link->tx);
    return FADESIM_OK;
}

void fs_note_pilots(const fs_link *link, const char *label, fs_notes *notes)
{
    const fs_channel_facts *channel = &link->channel;
    if (channel->estimate_ages) {
        if (channel->doppler > 0 && fs_is_new_topic(notes, "ageing estimate"))
            fs_note(notes,
                    "%s: --pilots come once, at the start of a frame of %u uses, and the estimate "
                    "ages from there; shorter frames have more of them",
                    label, link->uses);
        return;
    }
    const bool subcarriers = channel->profile.count > 0;
    const bool costly = channel->fades > 1 && channel->pilots >= channel->fade_uses;
    if (channel->pilots == 0 || !(subcarriers || costly) || !fs_is_new_topic(notes, "many pilots"))
        return;
    char each[48] = "subcarrier";
    if (!subcarriers || channel->fade_uses > 1)
        snprintf(each, sizeof each, subcarriers ? "%u subcarriers" : "fade of %u uses",
                 channel->fade_uses);
    fs_note(notes,
            "%s: --pilots %u are charged on every %s, which adds %.2g dB to Eb/N0; --csi-error "
            "gives an estimation error at no charge",
            label, channel->pilots, each,
            10 * log10(1 + (double)channel->pilots / channel->fade_uses));
}

void fs_estimator_stages(const fs_link *link, fs_recipe *recipe)
{
    const fs_channel_facts *channel = &link->channel;
    fs_recipe_value(recipe, "pilot_error", FS_FLOATS,
                    channel->pilots > 0 ? sqrt((double)link->tx / channel->pilots) : 0);
    fs_recipe_value(recipe, "unmodelled_power", FS_FLOATS, fs_unmodelled_power(link));
    if (channel->known) {
        fs_recipe_stage(recipe, "channel/exact_estimates");
        return;
    }
    fs_recipe_value(recipe, "fixed_error", FS_FLOATS, sqrt(channel->fixed_error));
    fs_recipe_stage(recipe, "channel/measuring");
    if (channel->estimate_ages)
        fs_recipe_array(recipe, "first_estimates", FS_COMPLEXES, FS_OWN,
                        (size_t)link->tx * link->rx);
    fs_recipe_stage(recipe, channel->estimate_ages ? "channel/ageing_estimates"
                                                   : "channel/fresh_estimates");
}
