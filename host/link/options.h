/* The one table of options. It drives the command line, scenario files, result files, refusals
 * and help. */
#ifndef FS_LINK_OPTIONS_H
#define FS_LINK_OPTIONS_H

#include "base/text.h"
#include "config/textfile.h"
#include "link/choice.h"

typedef enum {
    FS_FOR_RUN = 1 << 0,
    FS_FOR_SOLVE = 1 << 1,
    FS_FOR_THEORY = 1 << 2,
    FS_FOR_DESCRIBE = 1 << 3,
    FS_FOR_REPRODUCE = 1 << 4,
    FS_FOR_TRACE = 1 << 5,
    FS_FOR_PLOT = 1 << 6,
    FS_FOR_BENCH = 1 << 7,
    FS_FOR_MERGE = 1 << 8,
    FS_FOR_COMPARE = 1 << 9,
    FS_FOR_VERIFY = 1 << 10,
    FS_FOR_DECODE = 1 << 11,
} fs_purpose;

enum { FS_FOR_SIGNALS = FS_FOR_TRACE | FS_FOR_DECODE }; /* which handle each frame on the host */

typedef enum {
    FS_KIND_CHOICE,
    FS_KIND_INTEGER, /* or one of its choices */
    FS_KIND_COUNT,   /* unsigned, 64 bits */
    FS_KIND_REAL,
    FS_KIND_RATIO,    /* linear, or with "dB" */
    FS_KIND_FRACTION, /* 3/4 or 0.75; fs_fraction_of gives it exactly */
    FS_KIND_DECIBELS,
    FS_KIND_BITS,       /* a row of them, kept as text */
    FS_KIND_OCTALS,     /* likewise */
    FS_KIND_AMPLITUDES, /* likewise */
    FS_KIND_TEXT,
    FS_KIND_PATH,  /* of something to write */
    FS_KIND_FILE,  /* a text file that is part of the link */
    FS_KIND_GAINS, /* a file of measured gains */
} fs_option_kind;

typedef struct {
    const char *name;
    const char *help;
    const char *fallback; /* the default; "none" if it can be switched off; NULL: see help */
    fs_option_kind kind;
    unsigned purposes;
    double min, max;
    fs_choices choices; /* empty if chain/registry.c has them */
    const fs_file_kind *file;
    const char *alias;                    /* another name that the field uses */
    const char *column;                   /* in results, if a figure has its name */
    const char *trace_fallback;           /* the default of `trace`, if it has its own */
    const fs_option_id *takes, *excludes; /* once it is set, as a choice does */
    unsigned rivals;           /* a level that sets one of some rivals hides the rest below it */
    bool conditional;          /* it applies only where another option takes it */
    bool above_min, below_max; /* the ends are excluded */
    bool complex_too;          /* within a circle of radius `max`; such a value is kept as text */
    bool flag;                 /* on the command line it stands alone, and means yes */
    bool without_link;         /* it applies to a --quantity too */
    bool in_name;              /* a curve's made-up name says it already */
    bool quiet_default;        /* results have no column for it while it has its default */
    bool of_machine;           /* it changes no count, and may not suit another machine */
} fs_option;

extern const fs_option fs_option_table[FS_OPTIONS];

/* Each follows its list of choices in options.c. */
typedef enum { FS_IDENTITY, FS_DFT, FS_HADAMARD, FS_BANDPASS } fs_signature;
typedef enum { FS_QUADRANT, FS_ONE_BIT, FS_EXHAUSTIVE, FS_IDEAL } fs_feedback;
typedef enum { FS_GEMM_OWN, FS_GEMM_CLBLAST } fs_gemm;

typedef enum { FS_NO, FS_YES } fs_answer;
typedef enum { FS_NORMALIZE_NO, FS_NORMALIZE_FILE, FS_NORMALIZE_FADE } fs_normalisation;
typedef enum { FS_ORDER_SHUFFLED, FS_ORDER_FILE } fs_fade_order;
typedef enum { FS_INTERLEAVER_NONE, FS_INTERLEAVER_BLOCK } fs_interleaver;
typedef enum { FS_DECISIONS_SOFT, FS_DECISIONS_HARD } fs_decisions;
typedef enum { FS_LMMSE, FS_LEAST_SQUARES, FS_TRUE_GAINS } fs_estimator;
typedef enum { FS_INCREMENTAL, FS_CHASE } fs_harq_kind;
typedef enum { FS_PMI_RANDOM, FS_PMI_WIDEBAND, FS_PMI_SUBBAND } fs_pmi;
typedef enum { FS_UPLINK, FS_DOWNLINK } fs_polar_format;
typedef enum { FS_COMBINING_MRC, FS_COMBINING_EGC, FS_COMBINING_SELECTION } fs_combining;
typedef enum { FS_WIDE, FS_STRICT } fs_linearity;
typedef enum { FS_BASE_ALAMOUTI, FS_BASE_R34 } fs_base;
typedef enum { FS_DOMAIN_TIME, FS_DOMAIN_WALSH } fs_domain;
typedef enum { FS_COHERENCE_FRAME, FS_COHERENCE_BLOCK } fs_coherence;
typedef enum { FS_LAYOUT_FRAMES, FS_LAYOUT_STATES } fs_layout;
typedef enum {
    FS_FORMAT_TABLE,
    FS_FORMAT_CSV,
    FS_FORMAT_JSON,
    FS_FORMAT_BENCHMARK_ACTION
} fs_format;
typedef enum { FS_LINEAR_SCALE, FS_LOG_SCALE } fs_scale;
typedef enum {
    FS_TOP_RIGHT,
    FS_BOTTOM_LEFT,
    FS_BOTTOM_RIGHT,
    FS_TOP_LEFT,
    FS_BELOW,
    FS_NOWHERE
} fs_legend_place;

bool fs_names_choice(const char *text, const fs_choice *choice); /* by its name or an alias */

/* FS_OPTIONS if there is no such option. */
fs_option_id fs_find_option(const char *name);

/* The option's name in results and in Python: with '_' for '-'. */
typedef struct {
    char text[32];
} fs_column_name;
fs_column_name fs_option_column(fs_option_id id);

bool fs_takes_numbers(fs_option_id id);

#endif
