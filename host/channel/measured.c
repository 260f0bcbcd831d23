/* A channel of measured gains, from --channel-file. */
#include "channel/channels.h"
#include "channel/fades.h"

#include <inttypes.h>
#include <math.h>

#define WIDEST_POWER                                                                               \
    1e10 /* either way from 1; beyond it, products of gains leave single precision */

static bool is_normalised(const fs_link *link)
{
    return fs_link_choice(link, FS_OPT_NORMALIZE) == FS_YES;
}

static fadesim_status read_summary(fs_link *link, fadesim_error *error)
{
    const fs_value *options = link->options;
    const fs_gains_summary *file = &link->channel.measured;
    if (!fs_parse_gains_summary(options[FS_OPT_CHANNEL_FILE].content, &link->channel.measured))
        return fs_refuse_value(options, FS_OPT_CHANNEL_FILE, error,
                               "the result's summary of it is damaged");
    if (file->rx != link->rx || file->tx != link->tx)
        return fs_refuse_value(options, FS_OPT_CHANNEL_FILE, error,
                               "its shape ends in (rx, tx) = (%" PRIu64 ", %" PRIu64
                               "), and this link needs "
                               "(%u, %u); see --rx and --tx",
                               file->rx, file->tx, link->rx, link->tx);
    if (file->uses > 1 && file->uses != link->uses)
        return fs_refuse_value(options, FS_OPT_CHANNEL_FILE, error,
                               "its shape has %" PRIu64
                               " uses a fade, and this link's frames have %u; see "
                               "--frame-symbols",
                               file->uses, link->uses);
    if (!is_normalised(link) && fabs(log(file->mean_power)) > log(WIDEST_POWER))
        return fs_refuse_value(options, FS_OPT_NORMALIZE, error,
                               "the file's mean power is %g, and must then lie from %g to %g",
                               file->mean_power, 1 / WIDEST_POWER, WIDEST_POWER);
    if (link->scheme.feedback_delay > 0)
        return fs_refuse_value(options, FS_OPT_FEEDBACK_DELAY, error,
                               "a --channel-file does not say what the gains were before a frame");
    return FADESIM_OK;
}

/* As long as the file's gains hold, if that is whole blocks; otherwise 1. */
static unsigned fade_uses_of(const fs_link *link)
{
    const unsigned held = (unsigned)link->channel.measured.held_uses;
    if (held == 0)
        return link->uses;
    return held % link->block_uses == 0 ? held : 1;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    FS_TRY(read_summary(link, error));
    return fs_design_fades(link, fade_uses_of(link), FS_OPT_CHANNEL_FILE, error);
}

static fadesim_status blamed(const fs_link *link, fadesim_status status, fadesim_error *error)
{
    if (status == FADESIM_ERROR_INPUT)
        fs_blame_value(link->options, FS_OPT_CHANNEL_FILE, error);
    return status;
}

static fs_gains_source source_of(const fs_link *link)
{
    const fs_value *file = &link->options[FS_OPT_CHANNEL_FILE];
    return (fs_gains_source){file->text, file->source->image};
}

/* A result's file may have gone, or changed. */
static fadesim_status check(const fs_link *link, fadesim_error *error)
{
    return blamed(link, fs_check_gains(source_of(link), &link->channel.measured, error), error);
}

/* As kernels/channel/measured.cl reads them. */
static fadesim_status load(const void *source, float *gains, fadesim_error *error)
{
    const fs_link *link = source;
    const double scale = is_normalised(link) ? 1 / sqrt(link->channel.measured.mean_power) : 1;
    return blamed(link,
                  fs_copy_gains(source_of(link), &link->channel.measured, link->channel.fade_uses,
                                scale, gains, error),
                  error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const uint64_t records = link->channel.measured.records;
    recipe->given =
        (fs_given_gains){2 * records * link->channel.fades * link->rx * link->tx, load, link};
    fs_recipe_int(recipe, "RECORDS", (long long)records);
    fs_recipe_stage(recipe, "channel/measured");
    fs_fade_stages(link, recipe);
}

static void columns(const fs_link *link, fs_table *table)
{
    fs_table_count(table, "channel_fades", link->channel.measured.records);
    fs_table_text(table, "channel_sha256", link->channel.measured.sha256);
}

static void notes(const fs_link *link, const char *label, fs_notes *list)
{
    if (fs_is_new_topic(list, "measured fades"))
        fs_note(list,
                "%s is conditional on the %" PRIu64
                " fades of its --channel-file, and its intervals "
                "do not cover other fades",
                label, link->channel.measured.records);
}

const fs_part fs_measured_gains = {
    .design = design,
    .check = check,
    .stages = stages,
    .columns = columns,
    .notes = notes,
};
