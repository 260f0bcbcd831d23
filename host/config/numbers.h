/* Numbers, ranges and comma lists, as users type them. */
#ifndef FS_CONFIG_NUMBERS_H
#define FS_CONFIG_NUMBERS_H

#include "base/arena.h"

#include <complex.h>
#include <stdbool.h>
#include <stdint.h>

enum { FS_MAX_LIST = 10000 };

/* Reads the unsigned decimal number that starts the text; returns its length, 0 if there is none.
 */
size_t fs_scan_decimal(const char *text, double *value);

/* Likewise a minus sign, which word processors turn into the Unicode minus or an en dash. */
size_t fs_scan_minus(const char *text);

/* Each reads the whole text, blanks around it aside, or returns false. */
bool fs_parse_real(const char *text, double *value);     /* finite: -2.5, 1e-3 */
bool fs_parse_decibels(const char *text, double *value); /* 6, 6dB: both give 6 */
bool fs_parse_ratio(const char *text, double *value);    /* linear: 4, 6dB */
bool fs_parse_count(const char *text, uint64_t *value);  /* exact: 1000000, 1e6, 2.5e3 */
bool fs_parse_fraction(const char *text, double *value); /* 3/4, 0.75 */

/* Reads 2, -1.5j, 0.3+0.6i, 1 - 2j or (1+0j) at the start of the text; returns its length, or 0.
 * As in MATLAB, 1 -2j is two numbers. */
size_t fs_scan_complex(const char *text, double complex *value);

typedef struct {
    uint64_t numerator, denominator;
} fs_fraction;

/* The simplest fraction that rounds to a value from 0 to 1, so 0.6666666666666666 is 2/3. Its
 * terms stay below 2^40. */
fs_fraction fs_fraction_of(double value);

typedef struct {
    const char **items;
    size_t count;
} fs_list;

/* Splits at commas, and inside [...] also at blanks and semicolons. With `ranges`, first:last and
 * first:step:last are spelt out, both ends included. More than FS_MAX_LIST items are refused. */
fadesim_status fs_split_list(const char *text, bool ranges, fs_arena *arena, fs_list *list,
                             fadesim_error *error);

#endif
