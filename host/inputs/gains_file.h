/* Measured gains: checking and summarising a file of them, and copying them out. A record is what
 * the manual calls a fade: the gains of one frame. */
#ifndef FS_INPUTS_GAINS_FILE_H
#define FS_INPUTS_GAINS_FILE_H

#include "config/config.h"
#include "inputs/gains_axes.h"

/* What results call gains that came from memory, in the place of a path. */
#define FS_GAINS_IN_MEMORY "(array)"

typedef struct {
    const char *path;
    fs_bytes image;       /* read instead of the path, if it has data */
    const char *variable; /* NULL for the one array that can be gains */
    fs_wanted_gains wanted;
} fs_gains_source;

typedef struct {
    char sha256[65];
    uint64_t records, uses, rx, tx; /* uses is 0 if a record holds for a whole frame */
    uint64_t held_uses;             /* the gains change only at multiples of this; 0 if never */
    double mean_power;
} fs_gains_summary;

/* The last reading of a file. A zeroed one has none. */
typedef struct {
    fs_gains_summary summary;
    char variable[256]; /* empty if the array has no name */
    bool variable_was_named;
    fs_shape shape;
    fs_gains_axes axes;
} fs_gains_memo;

/* Checks the whole file and describes it in the memo, unless that holds this reading already. */
fadesim_status fs_summarise_gains(const fs_gains_source *source, fs_gains_memo *memo,
                                  fadesim_error *error);

/* As a line of text that results keep. NULL if memory runs out. */
const char *fs_write_gains_summary(const fs_gains_summary *summary, fs_arena *arena);
bool fs_parse_gains_summary(const char *text, fs_gains_summary *summary);

typedef struct {
    uint64_t use_step; /* every so many uses of a record are copied */
    double scale;
    bool scale_each; /* record, to mean power 1, instead */
    bool shuffled;
} fs_gains_copy;

/* Refuses a file that is no longer the one summarised, or that cannot be copied so. */
fadesim_status fs_check_gains(const fs_gains_source *source, const fs_gains_summary *summary,
                              fs_gains_copy how, fadesim_error *error);

/* As pairs of floats, by record, use, rx and tx. */
fadesim_status fs_copy_gains(const fs_gains_source *source, const fs_gains_summary *summary,
                             fs_gains_copy how, float *gains, fadesim_error *error);

#endif
