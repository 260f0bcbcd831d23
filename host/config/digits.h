/* Rows of digits, as users type them or paste them from MATLAB. Each reader gives the one spelling
 * that results keep. */
#ifndef FS_CONFIG_DIGITS_H
#define FS_CONFIG_DIGITS_H

#include "base/arena.h"
#include "base/error.h"
#include <stdbool.h>

enum { FS_MOST_ROW_BITS = 256 };

/* Whether brackets enclose it all. It is then one row, and no list. */
bool fs_is_one_vector(const char *text);

/* 1110, [1 1 1 0] and [1;1;1;0] all give "1110". */
fadesim_status fs_tidy_bits(const char *text, fs_arena *arena, const char **tidy,
                            fadesim_error *error);

/* 171/133, "171 133" and [0171 0133] all give "171/133". */
fadesim_status fs_tidy_octals(const char *text, fs_arena *arena, const char **tidy,
                              fadesim_error *error);

#endif
