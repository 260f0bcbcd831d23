#include "chain/registry.h"

#include "channel/channels.h"
#include "fec/codes.h"
#include "receivers/receivers.h"
#include "sampling/samplings.h"
#include "schemes/schemes.h"
#include "standards/standards.h"
#include "theory/quantities.h"

#include <string.h>

#define TAKES(...) .takes = FS_IDS(__VA_ARGS__)
#define EXCLUDES(...) .excludes = FS_IDS(__VA_ARGS__)
#define DATA(type, ...)                                                                            \
    .data = &(const type)                                                                          \
    {                                                                                              \
        __VA_ARGS__                                                                                \
    }
#define END                                                                                        \
    {                                                                                              \
        .part = NULL                                                                               \
    }

/* clang-format off */
static const fs_row standards[] = {
    {{.name = "plain", "one stream of symbols"}, .part = &fs_plain_link},
    {{"hsdpa", "the HS-DSCH of 3GPP TS 25.212 on one path, as in Wu et al.'s report",
      TAKES(FS_OPT_INFO_BITS, FS_OPT_ITERATIONS, FS_OPT_HS_CODES, FS_OPT_EC_IOR, FS_OPT_RV,
            FS_OPT_SOFT_BITS, FS_OPT_CARRIER, FS_OPT_IOR_IOC),
      EXCLUDES(FS_OPT_FEC, FS_OPT_FRAME_SYMBOLS, FS_OPT_CHANNEL_FILE, FS_OPT_DOPPLER,
               FS_OPT_SYMBOL_RATE, FS_OPT_PROFILE, FS_OPT_CSI_ERROR, FS_OPT_PILOTS, FS_OPT_SNR,
               FS_OPT_EBN0, FS_OPT_DOPPLER_HZ)},
     &fs_hsdpa_link, .code = "turbo"},
    {{"nr", "a slot of the 5G downlink's shared channel, on its OFDM grid",
      TAKES(FS_OPT_PRBS, FS_OPT_MCS_TABLE, FS_OPT_MCS, FS_OPT_CONTROL_SYMBOLS, FS_OPT_DMRS_SYMBOLS,
            FS_OPT_CDM_GROUPS, FS_OPT_BUNDLE, FS_OPT_ESTIMATOR, FS_OPT_TRANSMISSIONS, FS_OPT_RV,
            FS_OPT_ITERATIONS, FS_OPT_CARRIER, FS_OPT_DELAY_SPREAD, FS_OPT_SPACING,
            FS_OPT_CORRELATION),
      EXCLUDES(FS_OPT_MOD, FS_OPT_ROTATION, FS_OPT_DETECTOR, FS_OPT_COMBINING, FS_OPT_FEC,
               FS_OPT_FRAME_SYMBOLS, FS_OPT_CHANNEL_FILE, FS_OPT_DOPPLER, FS_OPT_SYMBOL_RATE,
               FS_OPT_GEMM, FS_OPT_COHERENCE, FS_OPT_CSI_ERROR, FS_OPT_PILOTS, FS_OPT_FAIL_TX)},
     &fs_nr_link, .code = "ldpc", .detector = "mmse"},
    END,
};

#define CODED(...) TAKES(FS_OPT_INFO_BITS, __VA_ARGS__), EXCLUDES(FS_OPT_FRAME_SYMBOLS)
#define CONVOLUTIONAL FS_OPT_INTERLEAVER, FS_OPT_CODE_RATE, FS_OPT_PUNCTURE, \
    FS_OPT_DECISIONS, FS_OPT_DETECTOR_ITERATIONS

static const fs_row codes[] = {
    {{.name = "none", "no channel code"}, .part = &fs_no_code},
    {{"conv-k7", "convolutional, constraint length 7, rate 1/2", CODED(CONVOLUTIONAL)},
     &fs_convolutional_codes, DATA(fs_generators, 6, 2, {0133, 0171},
     .rates = {{2, 3, "1110"}, {3, 4, "111001"}, {5, 6, "1110011001"}, {7, 8, "11101010011001"}})},
    {{"conv-k9-r2", "convolutional, constraint length 9, rate 1/2", CODED(CONVOLUTIONAL)},
     &fs_convolutional_codes, DATA(fs_generators, 8, 2, {0561, 0753},
     .rates = {{2, 3, "1110"}, {3, 4, "111010"}, {5, 6, "1101101001"}, {7, 8, "11100110011010"}})},
    {{"conv-k9-r3", "convolutional, constraint length 9, rate 1/3", CODED(CONVOLUTIONAL)},
     &fs_convolutional_codes, DATA(fs_generators, 8, 3, .of = {0557, 0663, 0711})},
    {{"conv", "your own convolutional code, from --generators",
      CODED(CONVOLUTIONAL, FS_OPT_GENERATORS, FS_OPT_CONSTRAINT_LENGTH, FS_OPT_RECURSIVE)},
     .part = &fs_convolutional_codes},
    {{"turbo", "the UMTS turbo code, rate 1/3",
      CODED(FS_OPT_INTERLEAVER, FS_OPT_CODE_RATE, FS_OPT_ITERATIONS)}, .part = &fs_turbo_code},
    {{"tcm-4", "trellis-coded 8psk or 16qam, 4 states", CODED(FS_OPT_INTERLEAVER)},
     &fs_coded_modulations, DATA(fs_parity_checks, 2, {05, 02, 0})},
    {{"tcm-8", "trellis-coded 8psk or 16qam, 8 states", CODED(FS_OPT_INTERLEAVER)},
     &fs_coded_modulations, DATA(fs_parity_checks, 3, {011, 02, 04})},
    {{"tcm-16", "trellis-coded 8psk or 16qam, 16 states", CODED(FS_OPT_INTERLEAVER)},
     &fs_coded_modulations, DATA(fs_parity_checks, 4, {023, 04, 016})},
    {{"ldpc", "the LDPC code of 5G, at any rate",
      CODED(FS_OPT_INTERLEAVER, FS_OPT_CODE_RATE, FS_OPT_BASE_GRAPH, FS_OPT_ITERATIONS, FS_OPT_RV)},
     .part = &fs_ldpc_code, .on_grid = &fs_ldpc_blocks},
    {{"polar", "the polar code of 5G, with a CRC-aided list decoder",
      CODED(FS_OPT_INTERLEAVER, FS_OPT_CODE_RATE, FS_OPT_POLAR_FORMAT, FS_OPT_LIST_SIZE)},
     .part = &fs_polar_code},
    END,
};

#define SCORED(...) TAKES(FS_OPT_RATE, FS_OPT_OUTAGE), \
    EXCLUDES(FS_OPT_FRAME_ERRORS, FS_OPT_BIT_ERRORS, FS_OPT_MIN_BER, __VA_ARGS__)

/* They take the place of a code, and the first brings its own receiver. */
static const fs_row capacities[] = {
    {{"gaussian", "with Gaussian symbols and the best receiver; for block codes and closed loops",
      SCORED(FS_OPT_MIN_FER, FS_OPT_MOD, FS_OPT_DETECTOR, FS_OPT_COMBINING)},
     .part = &fs_gaussian_capacity},
    {{"llr", "what a long binary code can reach from the receiver's LLRs", SCORED(FS_OPT_MIN_FER)},
     .part = &fs_llr_capacity},
    END,
};

static const fs_row meter = {{.name = "gaussian"},
                             .on = {[FS_BLOCKS] = &fs_block_meter, [FS_STREAMS] = &fs_stream_meter}};

#define BLOCK_CODE(label) \
    &fs_block_codes, .on_grid = &fs_block_codes, .title = (label), .detector = "ml"
#define BY_SUBCARRIER(label, rule) \
    .on_grid = &fs_grid_precoders, DATA(fs_grid_rule, rule), .title = (label)
#define CLOSED_LOOP(label, ...) \
    &fs_closed_loops, DATA(fs_closed_loop, __VA_ARGS__), .title = (label), .detector = "ml"
#define BLIND EXCLUDES(FS_OPT_DETECTOR, FS_OPT_CSI_ERROR, FS_OPT_PILOTS)
#define FED_BACK FS_OPT_FEEDBACK_DELAY, FS_OPT_FEEDBACK_ERROR

static const fs_row schemes[] = {
    {{"siso", "one transmit antenna; MRC if there are several receive antennas",
      TAKES(FS_OPT_COMBINING), .aliases = {"mrc"}}, BLOCK_CODE("SISO")},
    {{.name = "alamouti", "Alamouti's code: 2 antennas, rate 1"}, BLOCK_CODE("Alamouti")},
    {{"stbc-delay", "Kuchi and Hämäläinen's block code with delay: 3, 4, 6 or 8 antennas",
      TAKES(FS_OPT_BASE, FS_OPT_DOMAIN, FS_OPT_BRANCH_DELAY)},
     &fs_delay_codes, .title = "STBC-delay", .detector = "ml",
     .instead = "on OFDM it is sfbc-cdd, where the delay is a phase ramp and needs no trellis"},
    {{.name = "sts", "space-time spreading: 2 antennas, rate 1"}, BLOCK_CODE("STS")},
    {{.name = "otd", "orthogonal transmit diversity: 2 antennas, diversity 1"}, BLOCK_CODE("OTD")},
    {{.name = "otd-sttd", "two Alamouti pairs: 4 antennas, diversity 2"}, BLOCK_CODE("OTD+STTD")},
    {{.name = "g3", "Tarokh's orthogonal code: 3 antennas, rate 1/2"}, BLOCK_CODE("G3")},
    {{.name = "g4", "Tarokh's orthogonal code: 4 antennas, rate 1/2"}, BLOCK_CODE("G4")},
    {{.name = "h3", "Tarokh's orthogonal code: 3 antennas, rate 3/4"}, BLOCK_CODE("H3")},
    {{.name = "h4", "Tarokh's orthogonal code: 4 antennas, rate 3/4"}, BLOCK_CODE("H4")},
    {{.name = "r34", "the patent's orthogonal code: 4 antennas, rate 3/4"}, BLOCK_CODE("R34")},
    {{"abba", "quasi-orthogonal: 4 antennas, rate 1", TAKES(FS_OPT_ROTATION)}, BLOCK_CODE("ABBA")},
    {{"jafarkhani", "quasi-orthogonal: 4 antennas, rate 1", TAKES(FS_OPT_ROTATION)},
     BLOCK_CODE("Jafarkhani")},
    {{"vblast", "spatial multiplexing: a symbol from each of 1 to 16 antennas in every use",
      .aliases = {"v-blast"}}, &fs_multiplexing, .on_grid = &fs_multiplexing, .title = "V-BLAST",
     .detector = "ml"},
    {{"sttc", "space-time trellis code: 2 antennas, QPSK", TAKES(FS_OPT_STATES)},
     &fs_trellis_codes, .title = "STTC", .detector = "ml"},
    {{"lti", "Wornell and Trott's time-invariant precoding: 1 to 128 antennas. Its tail of tx - 1 "
      "uses is not charged, which flatters frames that are not much longer",
      TAKES(FS_OPT_SIGNATURE, FS_OPT_ECHOES)},
     &fs_lti_precoders, DATA(fs_precoder, .signature = FS_DFT), .title = "LTI", .detector = "mmse"},
    {{"delay", "delay diversity: lti with the identity signature", TAKES(FS_OPT_ECHOES)},
     &fs_lti_precoders, DATA(fs_precoder, .signature = FS_IDENTITY), .title = "Delay",
     .detector = "mmse"},
    {{"lptv", "Wornell and Trott's periodic precoding, with the maximally spread prefilter",
      TAKES(FS_OPT_SIGNATURE)},
     &fs_lptv_precoders, DATA(fs_precoder, FS_DFT, .prefiltered = true), .title = "LPTV",
     .detector = "mmse"},
    {{"phase-sweep", "lptv without the prefilter: diversity only under a channel code",
      EXCLUDES(FS_OPT_DETECTOR)},
     &fs_lptv_precoders, DATA(fs_precoder, .signature = FS_DFT), .title = "Phase sweep",
     .detector = "zf"},
    {{"subgroup", "Wu et al.'s closed loop: two steered groups send Alamouti's code; 2 to 8 antennas",
      TAKES(FED_BACK, FS_OPT_FEEDBACK)},
     CLOSED_LOOP("Subgroup", "alamouti", 4, FS_FEEDBACK_RULE)},
    {{"txaa", "closed loop: one stream with quantised phases; 2 to 8 antennas",
      TAKES(FED_BACK, FS_OPT_FEEDBACK_BITS)},
     CLOSED_LOOP("TxAA", "siso", 2, FS_SHARED_PHASE_BITS)},
    {{"mrt", "closed loop: maximal-ratio transmission, unquantised", TAKES(FED_BACK)},
     CLOSED_LOOP("MRT", "siso", 2, FS_STRONGEST_BEAM)},
    {{"antenna-selection", "closed loop: the strongest antenna alone", TAKES(FED_BACK)},
     CLOSED_LOOP("Antenna selection", "siso", 2, FS_STRONGEST_ANTENNA)},
    {{"alamouti-selection", "closed loop: Alamouti's code on the two strongest of 2 to 8 antennas",
      TAKES(FED_BACK)}, CLOSED_LOOP("Alamouti selection", "alamouti", 4, FS_STRONGEST_PAIR)},
    {{"dpsk", "differential PSK, which needs no knowledge of the channel", BLIND},
     &fs_differential_codes, "siso", .title = "DPSK", .detector = "ml"},
    {{"diff-alamouti", "Tarokh and Jafarkhani's differential code: 2 antennas, PSK", BLIND},
     &fs_differential_codes, "alamouti", .title = "Differential Alamouti", .detector = "ml"},
    {{.name = "sfbc-fstd", "LTE's two Alamouti pairs, in turns: 4 antennas, diversity 2"},
     BLOCK_CODE("SFBC-FSTD")},
    {{"sfbc-cdd", "for nr: Alamouti's code, and a second pair with a cyclic delay; 4 antennas",
      TAKES(FS_OPT_CYCLIC_DELAY)}, BY_SUBCARRIER("SFBC-CDD", FS_DELAYED_PAIR),
     .instead = "stbc-delay is its form in time"},
    {{"cdd", "for nr: cyclic delay diversity; 2 or 4 antennas", TAKES(FS_OPT_CYCLIC_DELAY)},
     BY_SUBCARRIER("CDD", FS_DELAYED_ANTENNAS), .instead = "--scheme delay is its form in time"},
    {{"precoder-cycling", "for nr: the next beam in each bundle; 2 or 4 antennas", TAKES(FS_OPT_LAYERS)},
     BY_SUBCARRIER("Precoder cycling", FS_CYCLED_BEAMS)},
    {{"codebook", "for nr: the Type I codebook, at random or by feedback; 2 or 4 antennas",
      TAKES(FS_OPT_LAYERS, FS_OPT_PMI)}, .on_grid = &fs_codebooks, .title = "Codebook"},
    {{"custom", "your own linear code, from --matrix", TAKES(FS_OPT_MATRIX)}, BLOCK_CODE("Custom")},
    END,
};

#define GAUSSIAN FS_OPT_TX_CORR, FS_OPT_RX_CORR, FS_OPT_TX_CORR_MATRIX, FS_OPT_RX_CORR_MATRIX, \
                 FS_OPT_DOPPLER, FS_OPT_DOPPLER_HZ, FS_OPT_SPEED

static const fs_row channels[] = {
    {{"awgn", "no fading: every gain is 1",
      EXCLUDES(FS_OPT_CARRIER, FS_OPT_DELAY_SPREAD, FS_OPT_CORRELATION)},
     .part = &fs_unit_gains, .on_grid = &fs_grid_unit_gains},
    {{"rayleigh", "complex Gaussian gains", TAKES(GAUSSIAN, FS_OPT_PROFILE)},
     .part = &fs_gaussian_fading, .on_grid = &fs_grid_fading},
    {{"rice", "Rayleigh plus a direct path", TAKES(GAUSSIAN, FS_OPT_RICE_K),
      .aliases = {"rician", "ricean"}}, .part = &fs_gaussian_fading,
     .instead = "--profile tdl-d and tdl-e have a direct path"},
    {{"nakagami", "gamma-distributed power", TAKES(FS_OPT_NAKAGAMI_M), EXCLUDES(FS_OPT_CARRIER)},
     .part = &fs_nakagami_fading},
    END,
};

static const fs_row channel_file = {{.name = "measured"}, .part = &fs_measured_gains};
static const fs_row given_signals = {{.name = "given"}, .part = &fs_given_signals};

static const fs_row detectors[] = {
    {{"ml", "maximum likelihood: a combiner, a search or Viterbi", .aliases = {"mlse"}},
     .on = {[FS_BLOCKS] = &fs_block_search, [FS_TRELLIS] = &fs_viterbi,
            [FS_DIFFERENCES] = &fs_differential_combiner}},
    {{.name = "mf", "the matched filter alone; for precoders"},
     DATA(fs_linear_rule, .matched_only = true),
     .on = {[FS_SAMPLES] = &fs_sample_equaliser, [FS_BAND] = &fs_band_filter}},
    {{"zf", "zero forcing", TAKES(FS_OPT_LINEARITY)}, DATA(fs_linear_rule, .counts_noise = false),
     .on = {[FS_BLOCKS] = &fs_block_equaliser, [FS_SAMPLES] = &fs_sample_equaliser,
            [FS_BAND] = &fs_toeplitz_equaliser}},
    {{"mmse", "least mean square error, unbiased", TAKES(FS_OPT_LINEARITY)},
     DATA(fs_linear_rule, .counts_noise = true),
     .on = {[FS_BLOCKS] = &fs_block_equaliser, [FS_SAMPLES] = &fs_sample_equaliser,
            [FS_BAND] = &fs_toeplitz_equaliser}},
    {{"zf-sic", "zero forcing with ordered cancellation; for block codes", TAKES(FS_OPT_LINEARITY)},
     DATA(fs_linear_rule, .counts_noise = false), .on = {[FS_BLOCKS] = &fs_cancellation}},
    {{"mmse-sic", "MMSE with ordered cancellation; for block codes", TAKES(FS_OPT_LINEARITY)},
     DATA(fs_linear_rule, .counts_noise = true), .on = {[FS_BLOCKS] = &fs_cancellation}},
    {{.name = "fixed-sphere", "nearly ml at a fixed cost: each point of each symbol, then mmse-sic"},
     DATA(fs_linear_rule, .counts_noise = true), .on = {[FS_BLOCKS] = &fs_fixed_sphere}},
    {{"sphere", "ml by a depth-first search; for uncoded block codes", TAKES(FS_OPT_MAX_NODES)},
     DATA(fs_linear_rule, .counts_noise = true), .on = {[FS_BLOCKS] = &fs_sphere}},
    {{.name = "dfe", "MMSE decision feedback; for lti and delay"},
     .on = {[FS_BAND] = &fs_decision_feedback}},
    {{.name = "classical", "the combiner on a block's mean gains, where they change within it"},
     .on = {[FS_BLOCKS] = &fs_mean_combiner}},
    {{"lms", "an equaliser that learns by normalised least mean squares; for lti and delay",
      TAKES(FS_OPT_TRAINING, FS_OPT_TAPS, FS_OPT_STEP), .aliases = {"nlms"}},
     .on = {[FS_HEARD] = &fs_lms_equaliser}},
    {{"rls", "an equaliser that learns by recursive least squares; for lti and delay",
      TAKES(FS_OPT_TRAINING, FS_OPT_TAPS, FS_OPT_FORGETTING)},
     .on = {[FS_HEARD] = &fs_rls_equaliser}},
    END,
};

static const fs_row samplings[] = {
    {{.name = "plain", "count the errors as they come"}, .part = &fs_plain_sampling,
     .on_grid = &fs_plain_sampling},
    {{.name = "importance",
      "draw deep fades and large noise on purpose, and weigh them; for rare errors"},
     .part = &fs_importance_sampling},
    END,
};
/* clang-format on */

static const struct {
    fs_option_id option;
    const fs_row *rows;
} slots[FS_SLOTS] = {
    [FS_STANDARD] = {FS_OPT_LINK, standards},     [FS_CODE] = {FS_OPT_FEC, codes},
    [FS_SCHEME] = {FS_OPT_SCHEME, schemes},       [FS_CHANNEL] = {FS_OPT_CHANNEL, channels},
    [FS_RECEIVER] = {FS_OPT_DETECTOR, detectors}, [FS_SAMPLING] = {FS_OPT_SAMPLING, samplings},
};

static fs_choices choices_of(const fs_option *option)
{
    for (fs_slot slot = 0; slot < FS_SLOTS; slot++)
        if (option == &fs_option_table[slots[slot].option])
            return (fs_choices){slots[slot].rows, sizeof(fs_row)};
    if (option == &fs_option_table[FS_OPT_CAPACITY])
        return (fs_choices)FS_CHOICES(capacities);
    return option == &fs_option_table[FS_OPT_QUANTITY] ? (fs_choices)FS_CHOICES(fs_quantities)
                                                       : option->choices;
}

const fs_choice *fs_choice_at(const fs_option *option, int i)
{
    const fs_choices choices = choices_of(option);
    if (!choices.rows || i < 0)
        return NULL;
    const fs_choice *choice =
        (const void *)((const char *)choices.rows + (size_t)i * choices.row_size);
    return choice->name ? choice : NULL;
}

fs_option_id fs_option_of(fs_slot slot)
{
    return slots[slot].option;
}

const fs_row *fs_row_at(fs_slot slot, int i)
{
    return slots[slot].rows[i].choice.name ? &slots[slot].rows[i] : NULL;
}

static const fs_row *row_named(const fs_row *rows, const char *name)
{
    while (name && rows->choice.name && strcmp(rows->choice.name, name) != 0)
        rows++;
    return name && rows->choice.name ? rows : NULL;
}

/* An orthogonal code keeps its combiner when the gains change inside a block, as receivers do. */
static const char *default_detector(const fs_link *link)
{
    if (link->rows[FS_STANDARD]->detector)
        return link->rows[FS_STANDARD]->detector;
    if (link->channel.changes == FS_INSIDE_BLOCKS && link->scheme.groups.orthogonal)
        return "classical";
    return link->rows[FS_SCHEME]->detector;
}

const fs_row *fs_chosen_row(const fs_link *link, fs_slot slot)
{
    const fs_value *value = &link->options[slots[slot].option];
    if (slot == FS_CODE && link->options[FS_OPT_CAPACITY].set)
        return &capacities[fs_link_choice(link, FS_OPT_CAPACITY)];
    if (slot == FS_RECEIVER && link->code.gaussian_symbols)
        return &meter;
    if (slot == FS_CODE && link->rows[FS_STANDARD]->code)
        return row_named(codes, link->rows[FS_STANDARD]->code);
    if (slot == FS_CHANNEL && link->decoding.active)
        return &given_signals;
    if (slot == FS_CHANNEL && link->options[FS_OPT_CHANNEL_FILE].set)
        return &channel_file;
    if (slot == FS_RECEIVER && !value->set)
        return row_named(detectors, default_detector(link));
    return &slots[slot].rows[value->choice];
}
