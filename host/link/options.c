#include "link/options.h"

#include "config/names.h"
#include "inputs/constellation.h"
#include "inputs/correlation.h"
#include "inputs/matrix.h"
#include "inputs/profile.h"
#include "link/facts.h"
#include "link/modulation.h"
#include "stats/capacity.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    SIMULATING =
        FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_REPRODUCE | FS_FOR_TRACE | FS_FOR_BENCH | FS_FOR_DECODE,
    WITH_LINK =
        FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_THEORY | FS_FOR_DESCRIBE | FS_FOR_TRACE | FS_FOR_DECODE,
    WITH_POINTS = WITH_LINK & ~FS_FOR_SOLVE,
    STOPPING = FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_REPRODUCE,
    ON_DEVICE = SIMULATING | FS_FOR_VERIFY,
    PLOTTING = FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_THEORY | FS_FOR_PLOT | FS_FOR_MERGE,
    REPORTING = ON_DEVICE | FS_FOR_THEORY | FS_FOR_DESCRIBE | FS_FOR_MERGE | FS_FOR_COMPARE,
};

enum { AXES = 1, TARGETS, RULES };

/* Each list follows its enum in options.h. */
static const fs_choice combinings[] = {
    {.name = "mrc", "maximal ratio"},
    {.name = "egc", "equal gain"},
    {.name = "selection", "the strongest antenna alone"},
    {0},
};
static const fs_choice linearities[] = {
    {.name = "wide", "for the real parts alone"},
    {.name = "strict", "for both parts, as in textbooks"},
    {0},
};
static const fs_choice signatures[] = {
    {.name = "identity", "each antenna alone"},
    {.name = "dft", "the DFT matrix"},
    {.name = "hadamard", "the Hadamard matrix; for a power of two of antennas"},
    {.name = "bandpass", "a band of frequencies for each antenna; for lti"},
    {0},
};
static const fs_choice feedbacks[] = {
    {.name = "quadrant", "2 bits an antenna: the quadrant of its phase against its group's first"},
    {"onebit", "1 bit an antenna: the sign", .aliases = {"one-bit"}},
    {.name = "exhaustive", "2 bits an antenna, searched together"},
    {.name = "ideal", "the stronger group's own beam, unquantised"},
    {0},
};
static const fs_choice gemms[] = {{.name = "own"}, {.name = "clblast"}, {0}};
static const fs_choice answers[] = {
    {"no", .aliases = {"false", "off"}}, {"yes", .aliases = {"true", "on"}}, {0}};
static const fs_choice normalisations[] = {
    {"no", "as they are", .aliases = {"false", "off"}},
    {"yes", "the whole file to mean power 1", .aliases = {"true", "on"}},
    {.name = "fade", "each fade to mean power 1"},
    {0},
};
static const fs_choice fade_orders[] = {
    {.name = "shuffled", "one fixed order, in which any number of frames is a fair sample"},
    {.name = "file", "from the first fade to the last"},
    {0},
};
static const fs_choice unlimited[] = {{.name = "unlimited"}, {0}};
static const fs_choice interleavers[] = {{.name = "none"}, {.name = "block"}, {0}};
static const fs_choice decisions[] = {
    {.name = "soft", "the LLRs"}, {.name = "hard", "only their signs"}, {0}};
static const fs_choice automatic[] = {{.name = "auto"}, {0}};
static const fs_choice polar_formats[] = {
    {.name = "uplink", "a CRC of 11 bits, as in uplink control"},
    {.name = "downlink", "a CRC of 24 bits, as in the broadcast channel"},
    {0},
};
static const fs_choice list_sizes[] = {
    {.name = "1"}, {.name = "2"}, {.name = "4"}, {.name = "8"}, {.name = "16"}, {.name = "32"}, {0},
};
static const fs_choice bundles[] = {{.name = "2"}, {.name = "4"}, {.name = "wideband"}, {0}};
static const fs_choice estimators[] = {
    {"lmmse", "the least mean square error, for evenly spread delays",
     .takes = FS_IDS(FS_OPT_ESTIMATOR_DELAY), .aliases = {"mmse"}},
    {"ls", "least squares, interpolated linearly", .takes = FS_IDS(FS_OPT_ESTIMATOR_DELAY)},
    {"ideal", "the true gains", .aliases = {"perfect"}},
    {0},
};
#define REPEATED .takes = FS_IDS(FS_OPT_HARQ, FS_OPT_HARQ_DELAY, FS_OPT_HARQ_SLOTS)
static const fs_choice transmissions[] = {
    {.name = "1"}, {"2", REPEATED}, {"3", REPEATED}, {"4", REPEATED}, {0}};
static const fs_choice harqs[] = {
    {"incremental", "the next redundancy version of 0, 2, 3, 1", .aliases = {"ir"}},
    {.name = "chase", "the same bits again"},
    {0},
};
static const fs_choice pmis[] = {
    {.name = "random", "a random entry for each bundle"},
    {"wideband", "the best entry for the whole band", .takes = FS_IDS(FS_OPT_FEEDBACK_DELAY)},
    {"subband", "the best entry for each bundle", .takes = FS_IDS(FS_OPT_FEEDBACK_DELAY)},
    {0},
};
static const fs_choice correlations[] = {
    {.name = "low", "none"},
    {.name = "medium", "0.3 between the outer transmit antennas, and 0.9 between the receive ones"},
    {.name = "medium-a", "0.3 and 0.3874"},
    {.name = "high", "0.9 and 0.9"},
    {0},
};
static const fs_choice infinite[] = {{.name = "inf", .aliases = {"infinite", "infinity"}}, {0}};
static const fs_choice bases[] = {{.name = "alamouti"}, {.name = "r34"}, {0}};
static const fs_choice domains[] = {{.name = "time"}, {.name = "walsh"}, {0}};
static const fs_choice coherences[] = {{.name = "frame"}, {.name = "block"}, {0}};
static const fs_choice layouts[] = {{.name = "frames"}, {.name = "states"}, {0}};
static const fs_choice formats[] = {
    {.name = "table"},
    {.name = "csv"},
    {.name = "json"},
    {"benchmark-action", .help = "for bench: the JSON that github-action-benchmark reads"},
    {0}};
static const fs_choice trellis_sizes[] = {{.name = "4"}, {.name = "8"}, {.name = "16"}, {0}};
static const fs_choice lane_counts[] = {
    {.name = "1"}, {.name = "2"}, {.name = "4"}, {.name = "8"}, {.name = "16"}, {0},
};
static const fs_choice x_axes[] = {{.name = "snr"}, {.name = "ebn0"}, {.name = "ior-ioc"}, {0}};
static const fs_choice y_axes[] = {
    {.name = "ber"},
    {.name = "ser"},
    {"fer", .aliases = {"bler"}},
    {.name = "goodput"},
    {.name = "capacity"},
    {.name = "outage"},
    {.name = "outage_capacity"},
    {.name = "throughput"},
    {.name = "snr"},
    {.name = "ebn0"},
    {.name = "ior-ioc"},
    {.name = "gap"},
    {0},
};
static const fs_choice scales[] = {{.name = "linear"}, {.name = "log"}, {0}};
static const fs_choice legend_places[] = {
    {.name = "top-right"},
    {.name = "bottom-left"},
    {.name = "bottom-right"},
    {.name = "top-left"},
    {.name = "below"},
    {.name = "none"},
    {0},
};

#define CHOICE(list) .kind = FS_KIND_CHOICE, .choices = FS_CHOICES(list)
#define REGISTERED .kind = FS_KIND_CHOICE
#define NUMBER(type, least, most) .kind = FS_KIND_##type, .min = (least), .max = (most)
#define POSITIVE_COUNT NUMBER(COUNT, 1, INFINITY)
#define ANY_REAL NUMBER(REAL, -INFINITY, INFINITY)
#define BETWEEN(least, most) NUMBER(REAL, least, most), .above_min = true, .below_max = true
#define CONDITIONAL .conditional = true, .purposes = WITH_LINK
#define FOR(uses) .purposes = (uses)

/* clang-format off */
const fs_option fs_option_table[FS_OPTIONS] = {
    [FS_OPT_QUANTITY] = {"quantity", "a closed form of linear precoding, in the place of a link",
        NULL, REGISTERED, FOR(FS_FOR_THEORY | FS_FOR_RUN), .in_name = true},
    [FS_OPT_CAPACITY] = {"capacity", "score each frame's bits per use, in the place of its errors",
        NULL, REGISTERED, FOR(FS_FOR_RUN | FS_FOR_DESCRIBE), .column = "capacity_kind"},
    [FS_OPT_RATE] = {"rate", "the bits per use that an outage falls short of; --capacity has no default",
        "2", NUMBER(REAL, 0, FS_MOST_CAPACITY), .above_min = true, .conditional = true, FOR(FS_FOR_THEORY | FS_FOR_RUN),
        .without_link = true},
    [FS_OPT_OUTAGE] = {"outage", "also find the capacity that this share of the frames falls short of",
        NULL, NUMBER(REAL, 1e-6, 0.5), .conditional = true, FOR(FS_FOR_RUN), .column = "outage_level"},
    [FS_OPT_LINK] = {"link", "what the scheme carries", "plain",
        REGISTERED, FOR(WITH_LINK), .quiet_default = true},
    [FS_OPT_PRBS] = {"prbs", "resource blocks of 12 subcarriers", "52",
        NUMBER(INTEGER, 1, 275), CONDITIONAL},
    [FS_OPT_MCS_TABLE] = {"mcs-table", "1 goes up to 64QAM, 2 up to 256QAM, and 3 has low rates", "1",
        NUMBER(INTEGER, 1, 3), CONDITIONAL},
    [FS_OPT_MCS] = {"mcs", "the line of that table: a modulation and a code rate", "4",
        NUMBER(INTEGER, 0, 28), CONDITIONAL},
    [FS_OPT_CONTROL_SYMBOLS] = {"control-symbols", "at the start of a slot, which the link leaves out",
        "2", NUMBER(INTEGER, 0, 2), CONDITIONAL},
    [FS_OPT_DMRS_SYMBOLS] = {"dmrs-symbols", "symbols of a slot that have pilots", "2",
        NUMBER(INTEGER, 1, 4), CONDITIONAL},
    [FS_OPT_CDM_GROUPS] = {"cdm-groups", "halves of such a symbol that carry no data; by default "
        "one for every two ports", NULL, NUMBER(INTEGER, 1, 2), CONDITIONAL},
    [FS_OPT_BUNDLE] = {"bundle", "resource blocks that share a precoder, and are estimated together",
        "2", CHOICE(bundles), CONDITIONAL},
    [FS_OPT_ESTIMATOR] = {"estimator", "how the gains are found from the pilots", "lmmse",
        CHOICE(estimators), CONDITIONAL},
    [FS_OPT_ESTIMATOR_DELAY] = {"estimator-delay", "the largest delay in ns that it assumes; by "
        "default the profile's plus any cyclic delay", NULL, NUMBER(REAL, 0, 20000), CONDITIONAL},
    [FS_OPT_TRANSMISSIONS] = {"transmissions", "the most that a transport block gets", "1",
        CHOICE(transmissions), CONDITIONAL},
    [FS_OPT_HARQ] = {"harq", "what a retransmission sends", "incremental", CHOICE(harqs), CONDITIONAL},
    [FS_OPT_HARQ_DELAY] = {"harq-delay", "slots from one transmission to the next", "4",
        NUMBER(INTEGER, 1, 32), CONDITIONAL},
    [FS_OPT_HARQ_SLOTS] = {"harq-slots", "frames in a burst, which has one unbroken fading", "24",
        NUMBER(INTEGER, 4, 240), CONDITIONAL},
    [FS_OPT_SCHEME] = {"scheme", "the transmit scheme", "siso",
        REGISTERED, FOR(WITH_LINK), .in_name = true},
    [FS_OPT_MATRIX] = {"matrix", "the code's matrix: a file, or the name of a shipped one", NULL,
        .kind = FS_KIND_FILE, .file = &fs_matrix_file, CONDITIONAL, .in_name = true},
    [FS_OPT_BASE] = {"base", "the block code of each branch", "alamouti",
        CHOICE(bases), CONDITIONAL},
    [FS_OPT_TX] = {"tx", "transmit antennas; by default the scheme's; inf is for --quantity", NULL,
        NUMBER(INTEGER, 1, 128), .choices = FS_CHOICES(infinite), FOR(WITH_LINK),
        .without_link = true, .in_name = true},
    [FS_OPT_RX] = {"rx", "receive antennas, unless a --channel-file tells", "1",
        NUMBER(INTEGER, 1, 128), FOR(WITH_LINK), .without_link = true, .in_name = true},
    [FS_OPT_MOD] = {"mod", "modulation, Gray-coded with mean energy 1; 64qam by default for hsdpa", "qpsk",
        CHOICE(fs_modulations), FOR(WITH_LINK)},
    [FS_OPT_CONSTELLATION] = {"constellation",
        "up to 1024 points: a CSV of real and imaginary parts in label order, or a shipped one's name",
        NULL, .kind = FS_KIND_FILE, .file = &fs_constellation_file, CONDITIONAL},
    [FS_OPT_DOMAIN] = {"domain", "whether blocks spread over time or over Walsh codes", "time",
        CHOICE(domains), CONDITIONAL},
    [FS_OPT_BRANCH_DELAY] = {"branch-delay",
        "data symbols between branches, negative for a lead; by default one block", NULL,
        NUMBER(INTEGER, -1000, 1000), CONDITIONAL},
    [FS_OPT_ROTATION] = {"rotation", "degrees by which the third and fourth symbols turn", "0",
        NUMBER(REAL, -360, 360), CONDITIONAL},
    [FS_OPT_STATES] = {"states", "states of the trellis code", "4",
        CHOICE(trellis_sizes), CONDITIONAL},
    [FS_OPT_SIGNATURE] = {"signature", "how a precoder spreads over the antennas", "dft",
        CHOICE(signatures), CONDITIONAL},
    [FS_OPT_ECHOES] = {"echoes", "amplitudes of paths that lie one use apart and fade independently",
        "none", .kind = FS_KIND_AMPLITUDES, CONDITIONAL},
    [FS_OPT_LAYERS] = {"layers", "streams that are sent at once", "1",
        NUMBER(INTEGER, 1, 4), CONDITIONAL},
    [FS_OPT_CYCLIC_DELAY] = {"cyclic-delay", "ns from one antenna, or pair, to the next", "500",
        NUMBER(REAL, 0, 10000), CONDITIONAL},
    [FS_OPT_PMI] = {"pmi", "how the codebook's entry is chosen", "random", CHOICE(pmis), CONDITIONAL},
    [FS_OPT_FEEDBACK] = {"feedback", "the rule for the sub-groups' weights", "quadrant",
        CHOICE(feedbacks), CONDITIONAL},
    [FS_OPT_FEEDBACK_BITS] = {"feedback-bits", "phase bits a frame; by default tx - 1", NULL,
        NUMBER(INTEGER, 1, 14), CONDITIONAL},
    [FS_OPT_FEEDBACK_DELAY] = {"feedback-delay", "the feedback's age in frames; 4 by default for hsdpa and nr",
        "0", NUMBER(INTEGER, 0, 1e6), CONDITIONAL},
    [FS_OPT_FEEDBACK_ERROR] = {"feedback-error", "the chance that a feedback bit flips", "0",
        NUMBER(REAL, 0, 0.5), CONDITIONAL},
    [FS_OPT_DETECTOR] = {"detector", "the receiver; by default the scheme's", NULL,
        REGISTERED, FOR(WITH_LINK)},
    [FS_OPT_LINEARITY] = {"linearity", "how a block code's equaliser solves for BPSK symbols", "wide",
        CHOICE(linearities), CONDITIONAL, .quiet_default = true},
    [FS_OPT_TRAINING] = {"training", "known symbols before each frame's data, which Eb/N0 pays for",
        "128", NUMBER(INTEGER, 1, 65536), CONDITIONAL},
    [FS_OPT_TAPS] = {"taps", "of the equaliser, for each receive antenna; by default 4 times the "
        "channel's span, less 3", NULL, NUMBER(INTEGER, 1, 1024), CONDITIONAL},
    [FS_OPT_STEP] = {"step", "the normalised step size", "0.2",
        NUMBER(REAL, 0, 1), .above_min = true, CONDITIONAL},
    [FS_OPT_FORGETTING] = {"forgetting", "the weight of each error against the next", "1",
        NUMBER(REAL, 0.9, 1), CONDITIONAL},
    [FS_OPT_MAX_NODES] = {"max-nodes", "after which a block's search takes its best so far", "10000",
        NUMBER(INTEGER, 64, 1e6), CONDITIONAL},
    [FS_OPT_COMBINING] = {"combining", "how the receive antennas are combined", "mrc",
        CHOICE(combinings), CONDITIONAL, .in_name = true},
    [FS_OPT_FEC] = {"fec", "the channel code; a frame is one codeword", "none",
        REGISTERED, FOR(WITH_LINK)},
    [FS_OPT_GENERATORS] = {"generators", "2 to 8 octal polynomials, such as 171/133", NULL,
        .kind = FS_KIND_OCTALS, CONDITIONAL},
    [FS_OPT_CONSTRAINT_LENGTH] = {"constraint-length", "by default the bits of the longest polynomial",
        NULL, NUMBER(INTEGER, 3, FS_MOST_CODE_MEMORY + 1), CONDITIONAL},
    [FS_OPT_RECURSIVE] = {"recursive", "the octal feedback polynomial", "none",
        .kind = FS_KIND_OCTALS, CONDITIONAL},
    [FS_OPT_INFO_BITS] = {"info-bits",
        "information bits a frame; by default 1024, 128 for polar, or rate 3/4 for hsdpa", NULL,
        NUMBER(INTEGER, 1, 1e9), CONDITIONAL},
    [FS_OPT_CODE_RATE] = {"code-rate", "the code's nominal rate; by default its own, or 1/2 for ldpc and polar", NULL,
        NUMBER(FRACTION, 0, 1), .above_min = true, .below_max = true, CONDITIONAL},
    [FS_OPT_PUNCTURE] = {"puncture", "a pattern that repeats over the coded bits, with 1 for those sent",
        "none", .kind = FS_KIND_BITS, CONDITIONAL},
    [FS_OPT_DECISIONS] = {"decisions", "what the Viterbi decoder is given", "soft",
        CHOICE(decisions), CONDITIONAL, .quiet_default = true},
    [FS_OPT_BASE_GRAPH] = {"base-graph", "of the LDPC code; auto follows the standard's rule", "auto",
        NUMBER(INTEGER, 1, 2), .choices = FS_CHOICES(automatic), CONDITIONAL},
    [FS_OPT_POLAR_FORMAT] = {"polar-format", "the polar code's CRC and interleaver", "uplink",
        CHOICE(polar_formats), CONDITIONAL},
    [FS_OPT_LIST_SIZE] = {"list-size", "paths that the polar decoder keeps", "8",
        CHOICE(list_sizes), CONDITIONAL},
    [FS_OPT_ITERATIONS] = {"iterations", "of the decoder; for ldpc and nr the most, and 20 by default", "6",
        NUMBER(INTEGER, 1, 100), CONDITIONAL},
    [FS_OPT_INTERLEAVER] = {"interleaver", "between the channel code and the symbols", "none",
        CHOICE(interleavers), CONDITIONAL},
    [FS_OPT_DETECTOR_ITERATIONS] = {"detector-iterations",
        "turns of an ml search, between which a convolutional code gives it priors", "1",
        NUMBER(INTEGER, 1, 16), CONDITIONAL, .quiet_default = true},
    [FS_OPT_FRAME_SYMBOLS] = {"frame-symbols", "data symbols a frame, rounded up to whole blocks",
        "128", NUMBER(INTEGER, 1, 1 << 20), FOR(WITH_LINK)},
    [FS_OPT_HS_CODES] = {"hs-codes", "spreading codes of 480 symbols a frame", "10",
        NUMBER(INTEGER, 1, 15), CONDITIONAL},
    [FS_OPT_EC_IOR] = {"ec-ior", "the share of the cell's power in those codes", "0.7",
        NUMBER(RATIO, 1e-6, 1), CONDITIONAL},
    [FS_OPT_RV] = {"rv", "the redundancy version", "0",
        NUMBER(INTEGER, 0, 7), CONDITIONAL},
    [FS_OPT_SOFT_BITS] = {"soft-bits", "the receiver's buffer", "unlimited",
        NUMBER(INTEGER, 1, 1e9), .choices = FS_CHOICES(unlimited), CONDITIONAL},
    [FS_OPT_CHANNEL_FILE] = {"channel-file",
        "measured gains: a .npy, .npz or .mat of shape (fades, rx, tx) or (fades, uses, rx, tx)", NULL,
        .kind = FS_KIND_GAINS, FOR(WITH_LINK), .excludes = FS_IDS(FS_OPT_CHANNEL, FS_OPT_COHERENCE),
        .takes = FS_IDS(FS_OPT_CHANNEL_VARIABLE, FS_OPT_CHANNEL_AXES, FS_OPT_CHANNEL_ORDER, FS_OPT_NORMALIZE)},
    [FS_OPT_CHANNEL_VARIABLE] = {"channel-variable",
        "the gains' name in a .npz or .mat, if several arrays can be gains", "none",
        .kind = FS_KIND_TEXT, CONDITIONAL},
    [FS_OPT_CHANNEL_AXES] = {"channel-axes",
        "the gains' axes if their order is another, such as rx,tx,fades", "none",
        .kind = FS_KIND_TEXT, CONDITIONAL},
    [FS_OPT_CHANNEL_ORDER] = {"channel-order",
        "the order in which frames take the fades; file by default for trace", "shuffled",
        CHOICE(fade_orders), CONDITIONAL, .trace_fallback = "file"},
    [FS_OPT_NORMALIZE] = {"normalize", "whether the gains are scaled to mean power 1, or each fade is",
        "yes", CHOICE(normalisations), CONDITIONAL},
    [FS_OPT_CHANNEL] = {"channel", "the law of each path's gain, with mean power 1", "rayleigh",
        REGISTERED, FOR(WITH_LINK)},
    [FS_OPT_RICE_K] = {"rice-k", "direct over scattered power", NULL,
        NUMBER(RATIO, 0, 1e6), CONDITIONAL},
    [FS_OPT_NAKAGAMI_M] = {"nakagami-m", "the shape of the fading; 1 is Rayleigh", NULL,
        NUMBER(REAL, 0.5, 1000), CONDITIONAL},
    [FS_OPT_DOPPLER] = {"doppler", "the largest Doppler shift times the duration of a use", "none",
        NUMBER(REAL, 0, 0.1), CONDITIONAL},
    [FS_OPT_DOPPLER_HZ] = {"doppler-hz", "the largest Doppler shift in Hz; a plain link needs --symbol-rate too", "none",
        NUMBER(REAL, 0, 1e15), CONDITIONAL, .takes = FS_IDS(FS_OPT_SYMBOL_RATE)},
    [FS_OPT_SPEED] = {"speed", "the Doppler shift from a speed in km/h; 3 by default for hsdpa and nr", "none",
        NUMBER(REAL, 0, 1e5), CONDITIONAL, .takes = FS_IDS(FS_OPT_CARRIER, FS_OPT_SYMBOL_RATE)},
    [FS_OPT_CARRIER] = {"carrier", "the carrier in Hz", "2e9",
        BETWEEN(0, 1e16), CONDITIONAL},
    [FS_OPT_SYMBOL_RATE] = {"symbol-rate", "channel uses a second", NULL,
        BETWEEN(0, 1e16), CONDITIONAL},
    [FS_OPT_PROFILE] = {"profile",
        "makes the uses OFDM subcarriers, under a delay profile: a CSV file, or a shipped one's "
        "name; tdlc300 by default for nr", NULL, .kind = FS_KIND_FILE, .file = &fs_profile_file, CONDITIONAL,
        .takes = FS_IDS(FS_OPT_DELAY_SPREAD, FS_OPT_SPACING)},
    [FS_OPT_DELAY_SPREAD] = {"delay-spread", "in ns, of a profile with normalised delays: tdl-a to tdl-e",
        "100", NUMBER(REAL, 1, 10000), CONDITIONAL},
    [FS_OPT_SPACING] = {"spacing", "Hz between the subcarriers", "15e3",
        BETWEEN(0, 1e12), CONDITIONAL},
    [FS_OPT_GEMM] = {"gemm", "what multiplies out the gains under a Doppler shift or a delay profile", "own",
        CHOICE(gemms), FOR(WITH_LINK | SIMULATING)},
    [FS_OPT_COHERENCE] = {"coherence", "channel uses between fades: whole blocks, or 1; by default "
        "the frame, a block under --doppler, 1 under --profile and 20 for hsdpa", NULL,
        NUMBER(INTEGER, 1, 1e9), .choices = FS_CHOICES(coherences), FOR(WITH_LINK)},
    [FS_OPT_CORRELATION] = {"correlation", "of the antennas, as in 3GPP's tests", "low",
        CHOICE(correlations), CONDITIONAL},
    [FS_OPT_TX_CORR_MATRIX] = {"tx-corr-matrix", "a file with the transmit antennas' whole correlation",
        NULL, .kind = FS_KIND_FILE, .file = &fs_correlation_file, CONDITIONAL, .excludes = FS_IDS(FS_OPT_TX_CORR)},
    [FS_OPT_RX_CORR_MATRIX] = {"rx-corr-matrix", "a file with the receive antennas' whole correlation",
        NULL, .kind = FS_KIND_FILE, .file = &fs_correlation_file, CONDITIONAL, .excludes = FS_IDS(FS_OPT_RX_CORR)},
    [FS_OPT_TX_CORR] = {"tx-corr", "correlation of neighbouring transmit antennas", "none",
        NUMBER(REAL, -1, 1), .complex_too = true, CONDITIONAL},
    [FS_OPT_RX_CORR] = {"rx-corr", "correlation of neighbouring receive antennas", "none",
        NUMBER(REAL, -1, 1), .complex_too = true, CONDITIONAL},
    [FS_OPT_CSI_ERROR] = {"csi-error", "variance of the error in each estimated gain", "none",
        NUMBER(RATIO, 0, 1e6), FOR(WITH_LINK)},
    [FS_OPT_PILOTS] = {"pilots", "pilot uses for each fade's least-squares estimate", "none",
        NUMBER(INTEGER, 1, 1 << 20), FOR(WITH_LINK)},
    [FS_OPT_FAIL_TX] = {"fail-tx", "a transmit antenna, from 1, that is dead", "none",
        NUMBER(INTEGER, 1, 128), FOR(WITH_LINK)},
    [FS_OPT_SAMPLING] = {"sampling", "how frames are drawn", "plain",
        REGISTERED, FOR(FS_FOR_RUN | FS_FOR_SOLVE), .quiet_default = true},

    [FS_OPT_LABEL] = {"label", "the curve's name; by default made from its options", NULL,
        .kind = FS_KIND_TEXT, FOR(WITH_LINK)},
    [FS_OPT_SNR] = {"snr", "points: total transmit power over noise at a receive antenna", "0:2:20",
        NUMBER(DECIBELS, -100, 300), FOR(WITH_POINTS), .rivals = AXES},
    [FS_OPT_EBN0] = {"ebn0", "points as Eb/N0 instead: SNR over information bits per use", NULL,
        NUMBER(DECIBELS, -100, 300), FOR(WITH_POINTS), .rivals = AXES},
    [FS_OPT_IOR_IOC] = {"ior-ioc", "points: the cell's received power over interference and noise",
        "14:2:30", NUMBER(DECIBELS, -100, 300), FOR(WITH_POINTS), .conditional = true},
    [FS_OPT_BER] = {"ber", "the bit error rate to reach", NULL,
        BETWEEN(0, 0.5), FOR(FS_FOR_SOLVE), .rivals = TARGETS},
    [FS_OPT_SER] = {"ser", "the symbol error rate to reach instead", NULL,
        BETWEEN(0, 1), FOR(FS_FOR_SOLVE), .rivals = TARGETS},
    [FS_OPT_FER] = {"fer", "the frame error rate to reach instead", NULL,
        BETWEEN(0, 1), FOR(FS_FOR_SOLVE), .rivals = TARGETS, .alias = "bler"},
    [FS_OPT_REL_ERROR] = {"rel-error", "stop when half the 95% interval is this share of the rate",
        "0.05", NUMBER(REAL, 0, 1), .above_min = true, FOR(STOPPING), .rivals = RULES},
    [FS_OPT_FRAME_ERRORS] = {"frame-errors", "stop instead at this many frame errors", NULL,
        POSITIVE_COUNT, FOR(STOPPING), .rivals = RULES},
    [FS_OPT_BIT_ERRORS] = {"bit-errors", "stop instead at this many bit errors", NULL,
        POSITIVE_COUNT, FOR(STOPPING), .rivals = RULES},
    [FS_OPT_FRAMES] = {"frames", "run exactly this many frames instead", NULL,
        POSITIVE_COUNT, FOR(SIMULATING), .rivals = RULES},
    [FS_OPT_MIN_BITS] = {"min-bits", "the least that a point counts, unless a limit comes first; "
        "by default 1e6 under --rel-error with plain sampling, else 0",
        NULL, NUMBER(COUNT, 0, INFINITY), FOR(FS_FOR_RUN)},
    [FS_OPT_MAX_BITS] = {"max-bits", "limit for one point; by default 1e9, unless --frames is given",
        NULL, POSITIVE_COUNT, FOR(STOPPING)},
    [FS_OPT_MAX_FRAMES] = {"max-frames", "limit for one point", NULL,
        POSITIVE_COUNT, FOR(STOPPING)},
    [FS_OPT_MAX_TIME] = {"max-time", "seconds, without compiling, for points that run together",
        NULL, BETWEEN(0, INFINITY), FOR(STOPPING)},
    [FS_OPT_MIN_BER] = {"min-ber", "leave out the points beyond the first with a BER below this",
        NULL, BETWEEN(0, 1), FOR(FS_FOR_RUN)},
    [FS_OPT_MIN_FER] = {"min-fer", "leave out the points beyond the first with a FER below this",
        NULL, BETWEEN(0, 1), FOR(FS_FOR_RUN), .alias = "min-bler"},
    [FS_OPT_SEED] = {"seed", "one seed gives one set of counts", "1",
        NUMBER(COUNT, 0, INFINITY), FOR(SIMULATING)},

    [FS_OPT_DEVICE] = {"device", "a number from 'fadesim devices', part of a name, a list of those, "
        "or all; by default the best GPU, else the CPU", NULL, .kind = FS_KIND_TEXT, FOR(ON_DEVICE), .of_machine = true},
    [FS_OPT_LANES] = {"lanes", "most frames per work-item; 1 is the GPU form; by default tuned",
        NULL, CHOICE(lane_counts), FOR(ON_DEVICE), .of_machine = true},
    [FS_OPT_BATCH] = {"batch", "most frames per launch; by default a tenth of a second's", NULL,
        POSITIVE_COUNT, FOR(SIMULATING), .of_machine = true},
    [FS_OPT_LAYOUT] = {"layout", "whether a work-group shares out frames or one trellis's states",
        NULL, CHOICE(layouts), FOR(ON_DEVICE), .of_machine = true},
    [FS_OPT_FORMAT] = {"format", "what goes to standard output", "table",
        CHOICE(formats), FOR(REPORTING)},
    [FS_OPT_OUT] = {"out", "also write a .csv .json .svg .png .pdf or .gp file; may be repeated",
        NULL, .kind = FS_KIND_PATH, FOR(REPORTING | FS_FOR_PLOT)},
    [FS_OPT_RESUME] = {"resume", "continue from the --out JSON file, or start if there is none", NULL,
        CHOICE(answers), .flag = true, FOR(FS_FOR_RUN)},
    [FS_OPT_DIR] = {"dir", "the folder for the files", NULL,
        .kind = FS_KIND_PATH, FOR(FS_FOR_TRACE | FS_FOR_REPRODUCE | FS_FOR_DECODE)},
    [FS_OPT_NOISE] = {"noise", "the variance of the samples' complex noise, in the place of --snr", NULL,
        BETWEEN(0, INFINITY), FOR(FS_FOR_DECODE), .rivals = AXES},
    [FS_OPT_TOLERANCE] = {"tolerance", "the share by which a benchmark may be slower", "0.1",
        NUMBER(REAL, 0, 1), .below_max = true, FOR(FS_FOR_COMPARE)},
    [FS_OPT_TOLERANCE_DB] = {"tolerance-db", "how far a published curve may lie to the left or right",
        "0.25", NUMBER(REAL, 0, 100), FOR(FS_FOR_COMPARE)},
    [FS_OPT_STRICT] = {"strict", "count a point or workload that only one file has as a difference",
        NULL, CHOICE(answers), .flag = true, FOR(FS_FOR_COMPARE)},
    [FS_OPT_BASELINE] = {"baseline", "the label of the curve to measure gaps from", NULL,
        .kind = FS_KIND_TEXT, FOR(FS_FOR_SOLVE)},
    [FS_OPT_FROM] = {"from", "for solve, a run's .json result, whose counts are read in the place of "
        "simulating; for decode, the folder with the samples", NULL, .kind = FS_KIND_PATH, FOR(FS_FOR_SOLVE | FS_FOR_DECODE)},
    [FS_OPT_REPEATS] = {"repeats", "timed runs of each workload", "3",
        NUMBER(INTEGER, 1, 100), FOR(FS_FOR_BENCH)},
    [FS_OPT_TITLE] = {"title", "the heading of the table and the plot", NULL,
        .kind = FS_KIND_TEXT, FOR(PLOTTING)},
    [FS_OPT_X] = {"x", "the plot's horizontal axis, which may be any numeric link option; by default "
        "the points' own, or the one swept number if there is one SNR",
        NULL, .kind = FS_KIND_TEXT, .choices = FS_CHOICES(x_axes), FOR(PLOTTING)},
    [FS_OPT_Y] = {"y", "the plot's vertical axis; the last four are for solve, where snr is the default", "ber", CHOICE(y_axes), FOR(PLOTTING)},
    [FS_OPT_XMIN] = {"xmin", "the plot's left end", NULL, ANY_REAL, FOR(PLOTTING)},
    [FS_OPT_XMAX] = {"xmax", "the plot's right end", NULL, ANY_REAL, FOR(PLOTTING)},
    [FS_OPT_YMIN] = {"ymin", "the plot's lower end", NULL, ANY_REAL, FOR(PLOTTING)},
    [FS_OPT_YMAX] = {"ymax", "the plot's upper end", NULL, ANY_REAL, FOR(PLOTTING)},
    [FS_OPT_XSCALE] = {"xscale", "of an option on the horizontal axis; by default as its values ask",
        NULL, CHOICE(scales), FOR(PLOTTING)},
    [FS_OPT_SIZE] = {"size", "the plot's width and height, as in 8.5x6 (cm) or 3.5x2.5in; by default 15x11.25",
        NULL, .kind = FS_KIND_TEXT, FOR(PLOTTING)},
    [FS_OPT_FONT_SIZE] = {"font-size", "of the plot's text, in points; by default 9, or less in a small plot",
        NULL, NUMBER(REAL, 4, 40), FOR(PLOTTING)},
    [FS_OPT_LEGEND] = {"legend", "the legend's place; by default a free corner, or else below",
        NULL, CHOICE(legend_places), FOR(PLOTTING)},
    [FS_OPT_CAPTION] = {"caption", "no leaves out the line that explains the plot's marks",
        NULL, CHOICE(answers), FOR(PLOTTING)},
    [FS_OPT_RENAME] = {"rename", "OLD=NEW gives a curve another name in the legend; may be repeated",
        NULL, .kind = FS_KIND_TEXT, FOR(FS_FOR_PLOT)},
};
/* clang-format on */

bool fs_names_choice(const char *text, const fs_choice *choice)
{
    bool found = fs_same_name(text, choice->name);
    for (size_t i = 0; i < FS_LENGTH(choice->aliases) && choice->aliases[i]; i++)
        found = found || fs_same_name(text, choice->aliases[i]);
    return found;
}

fs_option_id fs_find_option(const char *name)
{
    fs_option_id id = 0;
    while (id < FS_OPTIONS && !fs_same_name(fs_option_table[id].name, name) &&
           !(fs_option_table[id].alias && fs_same_name(fs_option_table[id].alias, name)))
        id++;
    return id;
}

fs_column_name fs_option_column(fs_option_id id)
{
    fs_column_name column;
    snprintf(column.text, sizeof column.text, "%s",
             fs_option_table[id].column ? fs_option_table[id].column : fs_option_table[id].name);
    for (char *dash = column.text; (dash = strchr(dash, '-'));)
        *dash = '_';
    return column;
}

bool fs_takes_numbers(fs_option_id id)
{
    const fs_option *option = &fs_option_table[id];
    const fs_choice *first = option->choices.rows;
    if (option->kind == FS_KIND_CHOICE)
        return first && isdigit((unsigned char)*first->name);
    return option->kind < FS_KIND_TEXT;
}
