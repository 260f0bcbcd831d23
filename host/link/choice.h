/* The options by name, and the choices that decide which of them apply. */
#ifndef FS_LINK_CHOICE_H
#define FS_LINK_CHOICE_H

#include <stdbool.h>
#include <stddef.h>

/* In a product of lists, the first option here changes slowest. A choice decides only
 * about options that come after its own. */
typedef enum {
    FS_OPT_QUANTITY,
    FS_OPT_CAPACITY,
    FS_OPT_RATE,
    FS_OPT_OUTAGE,
    FS_OPT_LINK,
    FS_OPT_PRBS,
    FS_OPT_MCS_TABLE,
    FS_OPT_MCS,
    FS_OPT_CONTROL_SYMBOLS,
    FS_OPT_DMRS_SYMBOLS,
    FS_OPT_CDM_GROUPS,
    FS_OPT_BUNDLE,
    FS_OPT_ESTIMATOR,
    FS_OPT_ESTIMATOR_DELAY,
    FS_OPT_TRANSMISSIONS,
    FS_OPT_HARQ,
    FS_OPT_HARQ_DELAY,
    FS_OPT_HARQ_SLOTS,
    FS_OPT_SCHEME,
    FS_OPT_MATRIX,
    FS_OPT_BASE,
    FS_OPT_TX,
    FS_OPT_RX,
    FS_OPT_MOD,
    FS_OPT_CONSTELLATION,
    FS_OPT_DOMAIN,
    FS_OPT_BRANCH_DELAY,
    FS_OPT_ROTATION,
    FS_OPT_STATES,
    FS_OPT_SIGNATURE,
    FS_OPT_ECHOES,
    FS_OPT_LAYERS,
    FS_OPT_CYCLIC_DELAY,
    FS_OPT_PMI,
    FS_OPT_FEEDBACK,
    FS_OPT_FEEDBACK_BITS,
    FS_OPT_FEEDBACK_DELAY,
    FS_OPT_FEEDBACK_ERROR,
    FS_OPT_DETECTOR,
    FS_OPT_LINEARITY,
    FS_OPT_MAX_NODES,
    FS_OPT_TRAINING,
    FS_OPT_TAPS,
    FS_OPT_STEP,
    FS_OPT_FORGETTING,
    FS_OPT_COMBINING,
    FS_OPT_FEC,
    FS_OPT_GENERATORS,
    FS_OPT_CONSTRAINT_LENGTH,
    FS_OPT_RECURSIVE,
    FS_OPT_INFO_BITS,
    FS_OPT_CODE_RATE,
    FS_OPT_PUNCTURE,
    FS_OPT_DECISIONS,
    FS_OPT_BASE_GRAPH,
    FS_OPT_POLAR_FORMAT,
    FS_OPT_LIST_SIZE,
    FS_OPT_ITERATIONS,
    FS_OPT_INTERLEAVER,
    FS_OPT_DETECTOR_ITERATIONS,
    FS_OPT_FRAME_SYMBOLS,
    FS_OPT_HS_CODES,
    FS_OPT_EC_IOR,
    FS_OPT_RV,
    FS_OPT_SOFT_BITS,
    FS_OPT_CHANNEL_FILE,
    FS_OPT_CHANNEL_VARIABLE,
    FS_OPT_CHANNEL_AXES,
    FS_OPT_CHANNEL_ORDER,
    FS_OPT_NORMALIZE,
    FS_OPT_CHANNEL,
    FS_OPT_RICE_K,
    FS_OPT_NAKAGAMI_M,
    FS_OPT_DOPPLER,
    FS_OPT_DOPPLER_HZ,
    FS_OPT_SPEED,
    FS_OPT_CARRIER,
    FS_OPT_SYMBOL_RATE,
    FS_OPT_PROFILE,
    FS_OPT_DELAY_SPREAD,
    FS_OPT_SPACING,
    FS_OPT_GEMM,
    FS_OPT_COHERENCE,
    FS_OPT_CORRELATION,
    FS_OPT_TX_CORR_MATRIX,
    FS_OPT_RX_CORR_MATRIX,
    FS_OPT_TX_CORR,
    FS_OPT_RX_CORR,
    FS_OPT_CSI_ERROR,
    FS_OPT_PILOTS,
    FS_OPT_FAIL_TX,
    FS_OPT_SAMPLING,
    FS_LINK_OPTIONS, /* those above make the link, and a list in them gives curves */

    FS_OPT_LABEL = FS_LINK_OPTIONS,
    FS_OPT_SNR,
    FS_OPT_EBN0,
    FS_OPT_IOR_IOC,
    FS_OPT_BER,
    FS_OPT_SER,
    FS_OPT_FER,
    FS_OPT_REL_ERROR,
    FS_OPT_FRAME_ERRORS,
    FS_OPT_BIT_ERRORS,
    FS_OPT_FRAMES,
    FS_OPT_MIN_BITS,
    FS_OPT_MAX_BITS,
    FS_OPT_MAX_FRAMES,
    FS_OPT_MAX_TIME,
    FS_OPT_MIN_BER,
    FS_OPT_MIN_FER,
    FS_OPT_SEED,
    FS_CURVE_OPTIONS, /* those above may differ from curve to curve */

    FS_OPT_DEVICE = FS_CURVE_OPTIONS,
    FS_OPT_LANES,
    FS_OPT_BATCH,
    FS_OPT_LAYOUT,
    FS_OPT_FORMAT,
    FS_OPT_OUT,
    FS_OPT_RESUME,
    FS_OPT_DIR,
    FS_OPT_NOISE,
    FS_OPT_TOLERANCE,
    FS_OPT_TOLERANCE_DB,
    FS_OPT_STRICT,
    FS_OPT_BASELINE,
    FS_OPT_FROM,
    FS_OPT_REPEATS,
    FS_OPT_TITLE,
    FS_OPT_X,
    FS_OPT_Y,
    FS_OPT_XMIN,
    FS_OPT_XMAX,
    FS_OPT_YMIN,
    FS_OPT_YMAX,
    FS_OPT_XSCALE,
    FS_OPT_SIZE,
    FS_OPT_FONT_SIZE,
    FS_OPT_LEGEND,
    FS_OPT_CAPTION,
    FS_OPT_RENAME,
    FS_OPTIONS
} fs_option_id;

/* A list of options, for a table's row. NULL is the empty list. */
#define FS_IDS(...) ((const fs_option_id[]){__VA_ARGS__, FS_OPTIONS})

static inline bool fs_is_listed(const fs_option_id *list, fs_option_id id)
{
    while (list && *list != FS_OPTIONS && *list != id)
        list++;
    return list && *list != FS_OPTIONS;
}

/* A name that an option takes as its value. It heads each row of a list such as the schemes'. */
typedef struct {
    const char *name;
    const char *help;
    const fs_option_id *takes; /* the conditional options that apply because of it */
    const char *aliases[2];
    const fs_option_id *excludes; /* options that then do not apply, whatever else takes them */
} fs_choice;

/* The rows of such a list, the last with a NULL name. */
typedef struct {
    const void *rows;
    size_t row_size;
} fs_choices;

#define FS_CHOICES(list)                                                                           \
    {                                                                                              \
        list, sizeof((list)[0])                                                                    \
    }

#endif
