#include "link/link.h"
#include "stats/capacity.h"

#include <math.h>

unsigned fs_branch_label(const fs_code_facts *code, unsigned branch)
{
    unsigned label = 0;
    for (unsigned stream = 0; stream < code->streams; stream++)
        label |= (unsigned)__builtin_parity(branch & code->taps[stream]) << stream;
    return label;
}

double fs_drift(const fs_channel_facts *channel, double uses)
{
    return channel->smooth ? fmin(channel->mean_square_turns * pow(2 * M_PI * uses, 2), 1) : 1;
}

double fs_unmodelled_power(const fs_link *link)
{
    if (link->decoding.active)
        return link->decoding.unmodelled_power;
    const fs_channel_facts *channel = &link->channel;
    const double stale = channel->estimate_ages ? fs_period_uses(link) : link->receiver.stale_uses;
    return channel->fixed_error + (stale > 0 ? fs_drift(channel, stale) : 0);
}

/* A Gaussian symbol carries at most 128 bits at any SNR; LLRs can lose without limit. */
static fs_frame_shape capacity_shape(const fs_link *link)
{
    const double symbols = (double)link->block_symbols / link->block_uses;
    const double most = link->code.gaussian_symbols ? 128 * symbols : FS_MOST_CAPACITY;
    return (fs_frame_shape){
        .bits = link->frame_bits,
        .most_steps = fmin(most, FS_MOST_CAPACITY) * FS_STEPS_A_BIT,
        .has_rate = link->options[FS_OPT_RATE].set,
        .outage = fs_link_number(link, FS_OPT_OUTAGE),
    };
}

/* A link that is decided block by block fails one fade at a time; with no fading and nothing
 * shared, one symbol at a time. */
fs_frame_shape fs_link_shape(const fs_link *link)
{
    if (link->code.scores_capacity)
        return capacity_shape(link);
    const double burst = link->standard.burst.frames;
    if (burst > 0)
        return (fs_frame_shape){.bits = burst * link->frame_bits,
                                .bit_burst = burst * link->frame_bits / 2,
                                .frames = burst};
    if (fs_is_coded(link))
        return (fs_frame_shape){.bits = link->frame_bits,
                                .bit_burst = fmax(link->frame_bits / 2.0, 1)};
    double together = link->frame_symbols;
    if (link->scheme.separate_blocks && link->channel.independent_fades)
        together = ceil((double)link->channel.fade_uses / link->block_uses) * link->block_symbols;
    if (link->scheme.groups.orthogonal && fs_is_unfaded(link) && link->channel.known)
        together = 0;
    return (fs_frame_shape){
        .bits = link->frame_bits,
        .symbols = link->frame_symbols,
        .bit_burst = fmax(together * link->modulation->bits / 2, 1),
        .symbol_burst = fmax(together / 2, 1),
    };
}

double fs_precision_limit_db(const fs_link *link)
{
    const double subtracted = link->code.gaussian_symbols ? 50 : 65;
    return link->channel.loss_db + (link->receiver.subtracts_gains ? subtracted : 120);
}

bool fs_is_reliable_at(const fs_link *link, double snr_db, const fs_tally *tally, fs_rate rate)
{
    return !fs_is_biased(link) ||
           (snr_db <= fs_precision_limit_db(link) && fs_is_reliable(tally, rate));
}

fs_linear_code fs_solved_code(const fs_link *link)
{
    fs_linear_code linear = link->scheme.linear;
    if (link->receiver.solves_both_parts)
        linear.coords = 2 * linear.symbols;
    return linear;
}

void fs_link_resolve(fs_link *link, fs_option_id id, double number)
{
    link->options[id] = (fs_value){
        .set = true, .applies = true, .number = number, .source = link->options[id].source};
}

void fs_link_default(fs_link *link, fs_option_id id, double number)
{
    if (link->options[id].applies && !link->options[id].source)
        fs_link_resolve(link, id, number);
}

void fs_link_resolve_choice(fs_link *link, fs_option_id id, int choice, const char *name)
{
    fs_link_resolve(link, id, 0);
    link->options[id].choice = choice;
    link->options[id].text = name;
}

fadesim_status fs_link_require(const fs_link *link, fs_option_id owner, fs_option_id id,
                               fadesim_error *error)
{
    if (link->options[id].set || !link->options[id].applies)
        return FADESIM_OK;
    return fs_refuse_value(link->options, owner, error, "needs --%s, %s", fs_option_table[id].name,
                           fs_option_table[id].help);
}

unsigned fs_link_wanted_tx(const fs_link *link, unsigned by_default)
{
    return link->options[FS_OPT_TX].set ? (unsigned)fs_link_number(link, FS_OPT_TX) : by_default;
}

fadesim_status fs_link_fix_antennas(fs_link *link, unsigned tx, fadesim_error *error)
{
    if (fs_link_wanted_tx(link, tx) != tx)
        return fs_refuse_value(link->options, FS_OPT_TX, error, "%s has %u transmit antenna%s",
                               link->scheme.name, tx, tx == 1 ? "" : "s");
    fs_link_resolve(link, FS_OPT_TX, tx);
    link->tx = link->ports = tx;
    return FADESIM_OK;
}

/* Whether the frame keeps the length that a standard has set. */
static bool fills_periods(const fs_link *link)
{
    const unsigned period = link->standard.period_uses;
    return period == 0 || (period % link->block_uses == 0 && link->uses == link->frame_symbols &&
                           link->uses * link->modulation->bits == link->standard.sent_bits);
}

fadesim_status fs_link_set_blocks(fs_link *link, unsigned symbols, unsigned uses,
                                  unsigned extra_blocks, fadesim_error *error)
{
    const unsigned most = (unsigned)fs_option_table[FS_OPT_FRAME_SYMBOLS].max;
    const unsigned data_blocks = (link->frame_symbols + symbols - 1) / symbols;
    link->block_symbols = symbols;
    link->block_uses = uses;
    link->frame_symbols = data_blocks * symbols;
    link->blocks = data_blocks + extra_blocks;
    link->uses = link->blocks * uses;
    if (!fills_periods(link))
        return fs_refuse_value(
            link->options, FS_OPT_SCHEME, error,
            "%s sends a symbol in each of %u uses, so it needs a scheme of rate 1 "
            "with no tail, whose blocks fit in that, such as alamouti",
            link->rows[FS_STANDARD]->choice.name, link->standard.period_uses);
    if (link->frame_symbols > most)
        return fs_refuse_value(link->options, FS_OPT_FRAME_SYMBOLS, error,
                               "in whole blocks of %u, a frame holds at most %u symbols", symbols,
                               most / symbols * symbols);
    if (link->options[FS_OPT_FRAME_SYMBOLS].applies)
        fs_link_resolve(link, FS_OPT_FRAME_SYMBOLS, link->frame_symbols);
    return FADESIM_OK;
}
