/* A row of real numbers in one value, where commas would give curves. */
#ifndef FS_CONFIG_AMPLITUDES_H
#define FS_CONFIG_AMPLITUDES_H

#include "base/arena.h"
#include "base/error.h"

enum { FS_MOST_AMPLITUDES = 64 };

typedef struct {
    unsigned count;
    double of[FS_MOST_AMPLITUDES];
} fs_amplitudes;

/* From 0.4/0.8, 0.4 0.8 or [0.4 0.8]. Not all may be 0. */
fadesim_status fs_parse_amplitudes(const char *text, fs_amplitudes *amplitudes,
                                   fadesim_error *error);

/* The one spelling that results keep: "0.4/0.8". */
fadesim_status fs_tidy_amplitudes(const char *text, fs_arena *arena, const char **tidy,
                                  fadesim_error *error);

#endif
