/* A channel of measured gains, from --channel-file. */
#include "channel/channels.h"
#include "channel/fades.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Mean powers, either way from 1. Beyond the first, products of gains would leave single
 * precision; beyond the second, no --snr makes up for it. */
#define WIDEST_UNBOOSTED_POWER 1e10
#define WIDEST_POWER 1e30
#define LOSS_STEP_DB 20

static fadesim_status blamed(const fs_link *link, fadesim_status status, fadesim_error *error)
{
    return fs_blame(link->options[FS_OPT_CHANNEL_FILE].source, status, error);
}

static fadesim_status find_source(const fs_link *link, fs_gains_source *source,
                                  fadesim_error *error)
{
    const fs_value *options = link->options;
    const fs_value *axes = &options[FS_OPT_CHANNEL_AXES];
    *source = (fs_gains_source){
        options[FS_OPT_CHANNEL_FILE].text,
        options[FS_OPT_CHANNEL_FILE].source->image,
        options[FS_OPT_CHANNEL_VARIABLE].text,
        {.uses = link->uses, .rx = options[FS_OPT_RX].source ? link->rx : 0, .tx = link->tx},
    };
    return axes->set
               ? fs_blame(axes->source,
                          fs_parse_axis_names(axes->text, &source->wanted.names, error), error)
               : FADESIM_OK;
}

/* A result's summary holds for the variable and the axes that were stored with it. */
static bool overrides_result(const fs_link *link, fs_option_id id)
{
    const fs_setting *setting = link->options[id].source;
    return setting && !setting->stored;
}

static fadesim_status resolve_text(fs_link *link, fs_option_id id, const char *text,
                                   fs_arena *arena, fadesim_error *error)
{
    if (*text == '\0')
        return FADESIM_OK;
    fs_link_resolve_choice(link, id, 0, fs_arena_copy(arena, text, strlen(text)));
    return link->options[id].text ? FADESIM_OK : fs_no_memory(error);
}

static fadesim_status read_file(fs_link *link, const fs_gains_source *source, fs_arena *arena,
                                fadesim_error *error)
{
    fs_value *file = &link->options[FS_OPT_CHANNEL_FILE];
    fs_gains_summary *summary = &link->channel.measured;
    FS_TRY(fs_summarise_gains(source, file->memo, error));
    if (file->content && strcmp(summary->sha256, file->memo->summary.sha256) != 0)
        return fs_refuse(error, "the file has changed since the result was written");
    *summary = file->memo->summary;
    file->content = fs_write_gains_summary(summary, arena);
    return file->content
               ? resolve_text(link, FS_OPT_CHANNEL_VARIABLE, file->memo->variable, arena, error)
               : fs_no_memory(error);
}

/* A result can be read without its file. */
static fadesim_status summarise(fs_link *link, const fs_gains_source *source, fs_arena *arena,
                                fadesim_error *error)
{
    const char *stored = link->options[FS_OPT_CHANNEL_FILE].content;
    fs_gains_summary *file = &link->channel.measured;
    if (stored && !fs_parse_gains_summary(stored, file))
        return fs_refuse(error, "the result's summary of it is damaged");
    if (!stored || overrides_result(link, FS_OPT_CHANNEL_VARIABLE) ||
        overrides_result(link, FS_OPT_CHANNEL_AXES))
        return read_file(link, source, arena, error);
    return fs_check_gains_axes((uint64_t[]){file->records, file->uses, file->rx, file->tx},
                               &source->wanted, error);
}

/* As long as the file's gains hold, if that is whole blocks; otherwise 1. */
static unsigned fade_uses_of(const fs_link *link)
{
    const unsigned held = (unsigned)link->channel.measured.held_uses;
    if (held == 0)
        return link->uses;
    return held % link->block_uses == 0 ? held : 1;
}

/* A power of two changes no rounding, and brings a path loss back into single precision. */
static fadesim_status keep_path_loss(fs_link *link, fadesim_error *error)
{
    fs_channel_facts *channel = &link->channel;
    const double power = channel->measured.mean_power;
    if (fabs(log(power)) > log(WIDEST_POWER))
        return fs_refuse_value(link->options, FS_OPT_NORMALIZE, error,
                               "the file's mean power is %g, and must then lie from %g to %g",
                               power, 1 / WIDEST_POWER, WIDEST_POWER);
    channel->loss_db = LOSS_STEP_DB * round(-10 * log10(power) / LOSS_STEP_DB);
    if (fabs(log(power)) <= log(WIDEST_UNBOOSTED_POWER))
        return FADESIM_OK;
    if (channel->fixed_error > power * fs_option_table[FS_OPT_CSI_ERROR].max)
        return fs_refuse_value(link->options, FS_OPT_CSI_ERROR, error,
                               "under --normalize no it is in the units of the file, whose mean "
                               "power is only %g",
                               power);
    channel->boost_bits = -ilogb(power) / 2;
    channel->fixed_error = ldexp(channel->fixed_error, 2 * channel->boost_bits);
    return FADESIM_OK;
}

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    fs_gains_source source;
    FS_TRY(find_source(link, &source, error));
    FS_TRY(blamed(link, summarise(link, &source, arena, error), error));
    FS_TRY(resolve_text(link, FS_OPT_CHANNEL_AXES, fs_text_of_axis_names(&source.wanted.names).text,
                        arena, error));
    link->rx = (unsigned)link->channel.measured.rx;
    fs_link_resolve(link, FS_OPT_RX, link->rx);
    if (link->scheme.feedback_delay > 0)
        return fs_refuse_value(link->options, FS_OPT_FEEDBACK_DELAY, error,
                               "a --channel-file does not say what the gains were before a frame");
    FS_TRY(fs_design_fades(link, fade_uses_of(link), FS_OPT_CHANNEL_FILE, error));
    return fs_link_choice(link, FS_OPT_NORMALIZE) == FS_NORMALIZE_NO ? keep_path_loss(link, error)
                                                                     : FADESIM_OK;
}

static bool is_shuffled(const fs_link *link)
{
    return fs_link_choice(link, FS_OPT_CHANNEL_ORDER) == FS_ORDER_SHUFFLED;
}

/* As kernels/channel/measured.cl reads them. */
static fs_gains_copy copy_for(const fs_link *link)
{
    const fs_channel_facts *channel = &link->channel;
    const fs_normalisation normalisation = fs_link_choice(link, FS_OPT_NORMALIZE);
    return (fs_gains_copy){
        .use_step = channel->fade_uses,
        .scale = normalisation == FS_NORMALIZE_NO ? ldexp(1, channel->boost_bits)
                                                  : 1 / sqrt(channel->measured.mean_power),
        .scale_each = normalisation == FS_NORMALIZE_FADE,
        .shuffled = is_shuffled(link),
    };
}

/* A result's file may have gone, or changed. */
static fadesim_status check(const fs_link *link, fadesim_error *error)
{
    fs_gains_source source;
    FS_TRY(find_source(link, &source, error));
    return blamed(link, fs_check_gains(&source, &link->channel.measured, copy_for(link), error),
                  error);
}

static fadesim_status load(const void *owner, float *gains, fadesim_error *error)
{
    const fs_link *link = owner;
    fs_gains_source source;
    FS_TRY(find_source(link, &source, error));
    return blamed(
        link, fs_copy_gains(&source, &link->channel.measured, copy_for(link), gains, error), error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    const uint64_t records = link->channel.measured.records;
    recipe->given = (fs_given_gains){2 * records * link->channel.fades * link->rx * link->tx, load,
                                     link, link->channel.boost_bits};
    fs_recipe_int(recipe, "RECORDS", (long long)records);
    fs_recipe_stage(recipe, "channel/measured");
    fs_fade_stages(link, recipe);
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    static const char *const scalings[] = {"kept", "scaled to 1", "each fade scaled to 1"};
    const fs_gains_summary *file = &link->channel.measured;
    const char *variable = link->options[FS_OPT_CHANNEL_VARIABLE].text;
    fs_table_number(table, "channel_power", file->mean_power);
    fs_text_printf(text,
                   "  measured gains     %s%s(fades, uses, rx, tx) = (%" PRIu64 ", %" PRIu64
                   ", %u, %u), %s\n  their mean power   %.6g, %s\n",
                   variable ? variable : "", variable ? " as " : "", file->records,
                   file->uses > 1 ? file->uses : 1, link->rx, link->tx,
                   is_shuffled(link) ? "shuffled" : "in the file's order", file->mean_power,
                   scalings[fs_link_choice(link, FS_OPT_NORMALIZE)]);
}

static void columns(const fs_link *link, fs_table *table)
{
    fs_table_count(table, "channel_fades", link->channel.measured.records);
    fs_table_text(table, "channel_sha256", link->channel.measured.sha256);
}

static void notes(const fs_link *link, const char *label, fs_notes *list)
{
    const fs_gains_summary *file = &link->channel.measured;
    if (fs_is_new_topic(list, "measured fades"))
        fs_note(list,
                "%s is conditional on the %" PRIu64
                " fades of its --channel-file, and its intervals "
                "do not cover other fades",
                label, file->records);
    if (!is_shuffled(link) && file->records > 1 && fs_is_new_topic(list, "fades in order"))
        fs_note(list,
                "%s has --channel-order file, so a point is a fair sample of the file only at a "
                "multiple of %" PRIu64 " frames",
                label, file->records);
    if (link->channel.loss_db != 0 && fs_is_new_topic(list, "path loss"))
        fs_note(list,
                "%s keeps its gains' mean power of %.1f dB: add that to its SNR for the one at a "
                "receive antenna%s",
                label, 10 * log10(file->mean_power),
                link->channel.fixed_error > 0 ? "; --csi-error is in the gains' units" : "");
}

const fs_part fs_measured_gains = {
    .design = design,
    .check = check,
    .stages = stages,
    .describe = describe,
    .columns = columns,
    .notes = notes,
};
