/* One validated link: its options, the parts in its slots, and their facts. chain/design.h makes
 * it. */
#ifndef FS_LINK_LINK_H
#define FS_LINK_LINK_H

#include "link/part.h"
#include "link/value.h"
#include "stats/interval.h"

struct fs_link {
    fs_value options[FS_LINK_OPTIONS]; /* as resolved: defaults filled in, sizes rounded */
    const fs_row *rows[FS_SLOTS];      /* NULL for a --quantity, which has nothing to simulate */
    const fs_part *parts[FS_SLOTS];
    const fs_modulation *modulation;

    /* The frame. A standard or a code may set its length, and the scheme sets the rest. */
    unsigned tx, rx;
    unsigned ports; /* what the scheme sends into; its signature maps them to the antennas */
    unsigned block_symbols, block_uses; /* K and T */
    unsigned frame_symbols;
    unsigned frame_bits;   /* of information */
    unsigned blocks, uses; /* sent in a frame, lead-in and flush included */
    unsigned training;     /* known symbols among them, before the data */
    unsigned echoes;       /* sets of gains, each one use later than the last; 1 without --echoes */
    const double *amplitudes; /* of the echoes; NULL without --echoes */
    double bits_per_use;

    /* A part adds 1 for each correction that has changed this link's counts since result format 1.
     * Counts of different revisions are never pooled. */
    unsigned revision;

    fs_standard_facts standard;
    fs_code_facts code;
    fs_scheme_facts scheme;
    fs_channel_facts channel;
    fs_receiver_facts receiver;
    fs_sampling_facts sampling;
    fs_decoding_facts decoding;
};

/* An option's resolved number, 0 if unset; and the place of its choice in the option's list. */
static inline double fs_link_number(const fs_link *link, fs_option_id id)
{
    return link->options[id].number;
}

static inline int fs_link_choice(const fs_link *link, fs_option_id id)
{
    return link->options[id].choice;
}

/* What follows from the facts. */

static inline bool fs_is_quantity(const fs_link *link)
{
    return link->options[FS_OPT_QUANTITY].set;
}

static inline bool fs_is_coded(const fs_link *link)
{
    return link->code.coded_bits > 0;
}

static inline bool fs_has_priors(const fs_link *link)
{
    return fs_link_number(link, FS_OPT_DETECTOR_ITERATIONS) > 1;
}

static inline bool fs_is_biased(const fs_link *link)
{
    return link->sampling.bias_at != NULL;
}

/* Its points have fs_scores. */
static inline bool fs_keeps_histograms(const fs_link *link)
{
    return fs_is_biased(link) || link->options[FS_OPT_OUTAGE].set;
}

static inline bool fs_is_unfaded(const fs_link *link)
{
    return link->channel.law.kind == FS_UNIT_GAINS;
}

/* That the symbols carry, filler included. */
static inline unsigned fs_label_bits(const fs_link *link)
{
    return link->frame_symbols * link->modulation->bits;
}

static inline bool fs_is_on_grid(const fs_link *link)
{
    return link->standard.grid.prbs > 0;
}

/* The frames of one trial. */
static inline unsigned fs_burst_frames(const fs_link *link)
{
    return link->standard.burst.frames > 0 ? link->standard.burst.frames : 1;
}

/* The gains of one fade. */
static inline unsigned fs_paths(const fs_link *link)
{
    return link->rx * link->tx * link->echoes;
}

/* The fading repeats after these. */
static inline unsigned fs_period_uses(const fs_link *link)
{
    const bool repeats = link->standard.period_uses > 0 && !link->decoding.active;
    return repeats ? link->standard.period_uses : link->uses;
}

/* The antennas that send the first port, if each antenna sends one. */
static inline unsigned fs_first_group(const fs_link *link)
{
    return (link->tx + link->ports - 1) / link->ports;
}

/* The 32-bit words that hold a codeword, each stream starting on its own. */
static inline unsigned fs_codeword_words(const fs_code_facts *code)
{
    return (code->steps + 31) / 32 * code->streams;
}

/* The coded bits on a branch of the code's trellis, whose newest input is lowest. */
unsigned fs_branch_label(const fs_code_facts *code, unsigned branch);

/* Roughly E |h(t + uses) - h(t)|^2, and at most 1. */
double fs_drift(const fs_channel_facts *channel, double uses);

/* Roughly the power of the signal that the receiver's wrong gains turn into noise, pilots' noise
 * aside. */
double fs_unmodelled_power(const fs_link *link);

fs_frame_shape fs_link_shape(const fs_link *link);

/* The SNR in dB up to which single precision resolves the link's errors (docs/rare-errors.md). */
double fs_precision_limit_db(const fs_link *link);

/* False past that limit, and for biased frames that are too few or too uneven. */
bool fs_is_reliable_at(const fs_link *link, double snr_db, const fs_tally *tally, fs_rate rate);

/* The scheme's linear code, with all the coordinates that the receiver solves for. */
fs_linear_code fs_solved_code(const fs_link *link);

/* For parts, while they design the link. */

void fs_link_resolve(fs_link *link, fs_option_id id, double number);
void fs_link_resolve_choice(fs_link *link, fs_option_id id, int choice, const char *name);

/* A part's own default, for an option that applies and was not given. */
void fs_link_default(fs_link *link, fs_option_id id, double number);

/* Refuses the choice of `owner` unless the option that it brings is given. */
fadesim_status fs_link_require(const fs_link *link, fs_option_id owner, fs_option_id id,
                               fadesim_error *error);

/* --tx, or the scheme's default. */
unsigned fs_link_wanted_tx(const fs_link *link, unsigned by_default);

/* Gives each antenna a port, and refuses any other --tx. */
fadesim_status fs_link_fix_antennas(fs_link *link, unsigned tx, fadesim_error *error);

/* Rounds frame_symbols up to whole blocks. `extra_blocks` are for a lead-in or a flush. */
fadesim_status fs_link_set_blocks(fs_link *link, unsigned symbols, unsigned uses,
                                  unsigned extra_blocks, fadesim_error *error);

#endif
