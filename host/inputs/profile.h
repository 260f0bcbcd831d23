/* A power delay profile: a CSV file with a column of delays and one of powers in dB. */
#ifndef FS_INPUTS_PROFILE_H
#define FS_INPUTS_PROFILE_H

#include "config/textfile.h"

#include <stdbool.h>

enum { FS_MAX_TAPS = 256 };

typedef struct {
    double seconds, power; /* the powers sum to 1 */
    bool direct;           /* a line of sight, which does not fade */
} fs_tap;

typedef struct {
    fs_tap *taps;
    unsigned count;
    /* The delays are multiples of a spread, here of 1 ns. Only such a profile has direct taps. */
    bool normalised;
} fs_profile;

extern const fs_file_kind fs_profile_file;

fadesim_status fs_parse_profile(const char *text, const char *name, fs_arena *arena,
                                fs_profile *profile, fadesim_error *error);

/* A result may hold a text that is now refused as cut short, and whose taps were simulated all the
 * same. This ends it, so that it keeps its reading. NULL if memory runs out. */
const char *fs_stored_profile(const char *text, fs_arena *arena);

#endif
