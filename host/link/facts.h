/* What each part of a link tells the others. A zeroed fact means "no", so whatever a part does not
 * declare, it is refused. */
#ifndef FS_LINK_FACTS_H
#define FS_LINK_FACTS_H

#include "inputs/gains_file.h"
#include "inputs/profile.h"
#include "link/grid.h"
#include "link/linear_code.h"

typedef struct fs_link fs_link;

/* What a front end makes of the signal. A scheme offers models, a detector has a part for some,
 * and the first that both have is taken. kernels/contracts.cl says what each needs. */
typedef enum {
    FS_BLOCKS,      /* the matched filter's z and the Gram matrix R of each block */
    FS_TRELLIS,     /* the costs of a trellis's branches */
    FS_SAMPLES,     /* each sample and its energy, behind a unitary prefilter */
    FS_BAND,        /* z and a Toeplitz matrix for the whole frame */
    FS_HEARD,       /* what the antennas hear of a delay line, training first */
    FS_DIFFERENCES, /* each block is the one before, times a unitary block of a linear code */
    FS_STREAMS,     /* the gains alone, each antenna having a Gaussian symbol of its own */
    FS_MODELS
} fs_model;

/* How often the gains change, from the slowest. */
typedef enum { FS_ONCE_A_FRAME, FS_BETWEEN_BLOCKS, FS_INSIDE_BLOCKS } fs_change;

enum { FS_MOST_TRANSMISSIONS = 4 };

/* Retransmissions come in bursts: frames in one unbroken fading, which together are one trial.
 * Devices, tallies and stopping rules count trials, and call them frames. */
typedef struct {
    unsigned frames, slots_apart; /* zeroed if each block is sent once */
    unsigned transmissions;       /* the most of one block */
} fs_burst;

typedef struct {
    unsigned period_uses;   /* the frame is sent in parts of this length, through the same fades */
    double uses_per_second; /* if it is fixed */
    bool has_cell_axis;     /* points are given as --ior-ioc, */
    double despreading_db;  /* and the SNR lies this far above that */
    unsigned payload_bits;  /* that it hands to the code, check bits included */
    unsigned sent_bits;     /* that the codeword is matched to */
    /* For each of those, its bit of the codeword, doubled, plus 1 if it is inverted. Returns false
     * if memory runs out. */
    bool (*place_bits)(const fs_link *link, uint32_t *placements);
    fs_grid grid;
    fs_burst burst;
    double target_rate; /* of the code */
    /* Of redundancy: one for all transmissions, or one for each. */
    unsigned version_count, versions[FS_MOST_TRANSMISSIONS];
    double most_mbps; /* if every frame delivers; 0 unless the link reports throughput */
} fs_standard_facts;

enum { FS_MOST_STREAMS = 8, FS_MOST_CODE_MEMORY = 12 };

/* Zeroed without a channel code or a --capacity. */
typedef struct {
    bool scores_capacity;  /* of each frame, in the place of its errors */
    bool gaussian_symbols; /* so that the gains alone decide it */
    bool needs_soft;       /* input: decisions will not do */
    bool needs_symbols; /* it codes and interleaves whole symbols, so costs of atoms will not do */
    unsigned blocks, block_bits; /* what is encoded, one block after another */
    unsigned streams, steps;     /* each step, tails included, gives a bit of every stream */
    unsigned coded_bits;
    unsigned sent_bits; /* filler completes the frame */
    /* As a standard's, before any --interleaver; NULL if each coded bit is sent once, in order. */
    bool (*place_bits)(const fs_link *link, uint32_t *placements);
    unsigned later_versions; /* of those placements, for retransmissions; they follow the first */
    unsigned most_points;    /* whose LLRs a frame keeps at once */
    bool suits_bias;         /* importance sampling is known to cover it */
    /* If it is one terminated shift register: bit d of a stream's taps is the input d steps back.
     */
    unsigned memory, taps[FS_MOST_STREAMS];
    unsigned message_taps; /* give the message back from those inputs: 1 unless it is recursive */
    const char *pattern;   /* repeats over its bits, with a 1 for each that is sent; or NULL */
    bool gives_priors;     /* to a detector, by that trellis */
} fs_code_facts;

/* The fades that make a scheme fail. Importance sampling must draw each (docs/rare-errors.md). */
typedef enum {
    FS_UNKNOWN_FADES,
    FS_FADES_OF_THE_ARRAY, /* only all its paths together */
    FS_FADES_OF_PORTS,     /* or any one port's gain */
    FS_FADES_OF_PATTERNS,  /* or the power that an error pattern of its groups sees */
} fs_failing_fades;

typedef struct {
    const char *name; /* in messages */
    bool offers[FS_MODELS];
    fs_change follows;  /* the fastest change of gains under which its sender is right */
    fs_loops loops;     /* over its ports and coordinates */
    bool one_busy_port; /* in each use */
    /* What an antenna sends for a port, up to a common scale; NULL if that is not fixed. */
    double complex (*signature)(const fs_link *link, unsigned antenna, unsigned port);

    fs_linear_code linear; /* of a window of data symbols, or of a trellis's outputs; or empty */
    int first_symbol;      /* of the first block's window; negative if there is a lead-in */
    fs_groups groups;      /* of a block code, while the gains hold for a block */
    bool sends_as_is;      /* one antenna sends each symbol unchanged */
    bool separate_blocks;  /* no block meets another's symbols */
    bool in_bins;          /* its uses are the bins of the frame's DFT */

    unsigned state_bits;      /* of its trellis */
    const char *fewer_states; /* advice on how to get them */
    /* The labels that a branch sends, the first highest; NULL if it sends its window. */
    unsigned (*branch_labels)(const fs_link *link, unsigned branch);

    unsigned layers;     /* among which the coded bits are shared out; 0 counts as 1 */
    double cyclic_delay; /* the largest of any antenna, in seconds */

    bool steered;            /* by feedback, */
    unsigned feedback_delay; /* which was measured so many frames ago */

    fs_failing_fades failing_fades;
    const char *unknown_fades; /* why they are not known, if it can say */
    unsigned most_linear_tx;   /* up to which `zf` and `mmse` fail in those fades alone */
} fs_scheme_facts;

/* Of one side's antennas. R[i][k] is the mean of w_i w_k*. */
typedef struct {
    double rho;                   /* R[i][k] is rho^|i - k|, */
    const double complex *factor; /* unless this lower triangle, by rows, times its adjoint is R */
} fs_correlation;

static inline bool fs_is_correlated(fs_correlation side)
{
    return side.rho != 0 || side.factor;
}

/* Of each path's gain, which has mean power 1. */
typedef struct {
    enum { FS_UNKNOWN_LAW, FS_UNIT_GAINS, FS_GAUSSIAN_GAINS, FS_GAMMA_POWERS } kind;
    double rice_k; /* direct over scattered power */
    double shape;  /* of the scattered power's gamma law: 1 for Gaussian gains */
    fs_correlation tx_corr, rx_corr;
} fs_law;

typedef struct {
    fs_law law;
    unsigned dead_antenna; /* counted from 1 */

    unsigned fade_uses, fades; /* in a period */
    fs_change changes;
    fs_option_id cause_of_changes; /* the option to blame */
    bool independent_fades;        /* each is a fresh draw */
    bool smooth;                   /* or they follow a spectrum, */
    double mean_square_turns;      /* whose phases turn so fast, per use */
    bool moving;                   /* with a Doppler shift, perhaps of 0 */
    double doppler;
    fs_profile profile;
    fs_gains_summary measured;
    double loss_db; /* roughly, by which the gains' mean power is below 1 */
    int boost_bits; /* on a device, gains, their errors and the noise are 2 to this times larger */

    bool known;         /* the receiver's estimates are exact; or else */
    double fixed_error; /* they have an error of this variance, */
    unsigned pilots;    /* or each takes so many uses, and its error follows the SNR */
    bool estimate_ages; /* there is just one, at the start of the frame */
} fs_channel_facts;

/* Above this SNR, the least loading that single precision needs shows in nearly singular gains. */
enum { FS_NEAR_SINGULAR_DB = 40 };

typedef struct {
    fs_model model;
    fs_change follows;    /* the fastest change of gains that it takes */
    bool reads_estimates; /* so --pilots and --csi-error mean something */
    bool soft;            /* its output can feed a channel code */
    bool gives_costs;     /* of a search, in the place of noisy symbols; it can then take priors */
    bool by_symbol;       /* it is a combiner, which decides each symbol alone */
    bool weighs_by_gain;  /* its receive antennas, as maximal-ratio combining does; */
    bool weighs_equally;  /* or it adds them in phase, */
    bool takes_strongest; /* or it hears one alone */
    bool fails_in_fades;  /* only in the scheme's failing_fades, so importance sampling covers it */
    double stale_uses;    /* by which the gains that it assumes lie off the true ones */
    double spared_power;  /* of the interference that it is spared, since smooth gains are held */
    bool subtracts_gains; /* to tell symbols apart, which loses half of the precision */
    bool trusts_errors;   /* it feeds decisions back, so even a large LLR can be wrong */
    bool may_give_up;     /* on a block, and then counts it as unfinished */
    unsigned missing_equations; /* a block's unknowns, less its independent equations */
    const char *cause_of_limit; /* why it holds only to FS_NEAR_SINGULAR_DB, as said of the link */
    bool solves_both_parts;     /* of a real symbol, as if it were complex */
    fs_groups groups;           /* of a block code, under the gains that it assumes */
} fs_receiver_facts;

/* Set before the parts are designed, if the link receives a user's signals; zeroed otherwise. */
typedef struct {
    bool active;
    bool from_llrs;     /* so that only the code's decoder runs */
    bool gives_llrs;    /* of the detector, even without a code */
    unsigned fade_uses; /* for which each of the given gains holds */
    /* Of the link that the options describe: its --pilots, and its fs_unmodelled_power. */
    unsigned pilots;
    double unmodelled_power;
} fs_decoding_facts;

/* The law that frames are drawn from at one SNR. */
typedef struct {
    fs_text words;      /* as the sampling's kernels read them */
    double most_weight; /* that a frame can have */
} fs_bias;

typedef struct {
    /* NULL if frames follow the true law. The caller frees bias->words, whatever the status. */
    fadesim_status (*bias_at)(const fs_link *link, double snr_db, fs_bias *bias,
                              fadesim_error *error);
    bool may_refuse_points; /* whether bias_at can succeed depends on the SNR */
} fs_sampling_facts;

#endif
