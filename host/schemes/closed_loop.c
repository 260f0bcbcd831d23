/* Closed-loop schemes: the receiver's feedback sets the antennas' weights. Over its ports, each is
 * an ordinary block code: Alamouti's for Wu et al.'s two sub-groups or a chosen pair, and a single
 * stream for the others. */
#include "schemes/linear_sender.h"
#include "schemes/matrix_text.h"
#include "schemes/steered_gains.h"
#include "schemes/steering.h"
#include "theory/peaks.h"

#define NOTED_DRIFT 0.25

enum { LEAST_ANTENNAS = 2, MOST_ANTENNAS = 8 };

static fadesim_status design(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    const fs_closed_loop *loop = link->rows[FS_SCHEME]->data;
    const fs_value *options = link->options;
    const unsigned tx = fs_link_wanted_tx(link, loop->default_tx);
    if (tx < LEAST_ANTENNAS || tx > MOST_ANTENNAS)
        return fs_refuse_value(options, FS_OPT_TX, error, "%s takes from %d to %d",
                               link->scheme.name, LEAST_ANTENNAS, MOST_ANTENNAS);
    if (fs_steering_of(link) == FS_BY_BEAM && options[FS_OPT_FEEDBACK_ERROR].number > 0)
        return fs_refuse_value(
            options, FS_OPT_FEEDBACK_ERROR, error,
            "the weights of mrt and of --feedback ideal do not travel as bits, so it must be 0");
    if (options[FS_OPT_FEEDBACK_BITS].applies && !options[FS_OPT_FEEDBACK_BITS].set)
        fs_link_resolve(link, FS_OPT_FEEDBACK_BITS, tx - 1);
    FS_TRY(fs_link_fix_antennas(link, tx, error));
    FS_TRY(fs_linear_named(loop->matrix, link->modulation, arena, &link->scheme.linear, error));
    link->ports = link->scheme.linear.antennas;
    link->scheme.steered = true;
    link->scheme.feedback_delay = (unsigned)options[FS_OPT_FEEDBACK_DELAY].number;
    return fs_adopt_block_code(link, error);
}

/* With the right weights, a link fails only when all its paths fade. */
static fadesim_status size(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    link->revision += fs_steers_each_fade(link);
    const bool by_pair = fs_steering_of(link) == FS_BY_PAIR;
    if (!by_pair && link->scheme.feedback_delay == 0 && link->channel.doppler == 0 &&
        fs_link_number(link, FS_OPT_FEEDBACK_ERROR) == 0)
        link->scheme.failing_fades = FS_FADES_OF_THE_ARRAY;
    link->scheme.unknown_fades = by_pair ? NULL : "does not cover late or wrong feedback";
    return fs_size_block_code(link, arena, error);
}

static void stages(const fs_link *link, fs_recipe *recipe)
{
    fs_steering_stages(link, recipe);
    fs_window_stages(link, recipe);
}

static void describe(const fs_link *link, fs_text *text, fs_table *table)
{
    const fs_steering steering = fs_steering_of(link);

    fs_describe_matrix(link, text, table);
    fs_text_printf(text, "%21swhere a column stands for %s\n  feedback           ", "",
                   steering == FS_BY_PAIR ? "one of the two chosen antennas"
                                          : "a group of weighted antennas");
    if (steering == FS_BY_BEAM)
        fs_text_printf(text, "unlimited%s\n", fs_steers_each_fade(link) ? ", for each fade" : "");
    else
        fs_text_printf(text, "%u bits a %s\n", fs_feedback_bits(link),
                       fs_steers_each_fade(link) ? "fade" : "frame");
}

static void notes(const fs_link *link, const char *label, fs_notes *list)
{
    const fs_channel_facts *channel = &link->channel;
    const bool late = link->scheme.feedback_delay > 0;
    if (late && !channel->moving && !fs_is_unfaded(link)) {
        if (fs_is_new_topic(list, "useless feedback"))
            fs_note(list,
                    "%s: without --doppler, late feedback measures an independent channel, so "
                    "any --feedback-delay makes it useless",
                    label);
    } else if (channel->fades > 1 && channel->profile.count > 0) {
        if (fs_is_new_topic(list, "steered subcarrier"))
            fs_note(list,
                    "%s steers all its %u subcarriers on the first subcarrier's gains; a frame "
                    "narrower than the coherence bandwidth keeps the gain of the feedback",
                    label, link->uses);
    } else if (channel->fades > 1 && !channel->independent_fades && !late &&
               fs_drift(channel, fs_period_uses(link)) > NOTED_DRIFT) {
        if (fs_is_new_topic(list, "stale weights"))
            fs_note(list,
                    "%s steers once, at the start of a frame of %u uses, and the gains move on; "
                    "shorter frames give it more feedback",
                    label, fs_period_uses(link));
    }
}

static const fs_closed_forms theory = {fs_steered_gains, .peak_power = fs_linear_peak_power};

const fs_part fs_closed_loops = {
    .design = design,
    .size = size,
    .stages = stages,
    .describe = describe,
    .notes = notes,
    .theory = &theory,
};
