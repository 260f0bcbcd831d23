/* One entry of a code's matrix: an expression that is linear in the symbols' two parts. */
#ifndef FS_INPUTS_EXPRESSION_H
#define FS_INPUTS_EXPRESSION_H

#include "base/error.h"

#include <complex.h>
#include <stdbool.h>
#include <stddef.h>

#define FS_SYMBOL_LETTERS "sxczSXCZ"

enum { FS_MAX_MATRIX_SYMBOLS = 16 };

/* constant + sum over k of (of[2k] re(s) + of[2k + 1] im(s)), s being symbol k + 1. */
typedef struct {
    double complex constant;
    double complex of[2 * FS_MAX_MATRIX_SYMBOLS];
    unsigned symbols; /* bit k: symbol k + 1 is named */
} fs_expression;

/* What the entries of one matrix share. */
typedef struct {
    enum { FS_BLANKS_ALIGN, FS_BLANKS_SEPARATE, FS_BLANKS_MULTIPLY } blanks;
    char letter;    /* of the symbols; the first one sets it */
    bool from_zero; /* a symbol 0 sets it, and the entries before it must then be read again */
} fs_spelling;

/* Moves *text to the next entry, if blanks separate entries, or to its end; or to the fault. */
fadesim_status fs_parse_expression(const char **text, fs_spelling *spelling, fs_expression *value,
                                   fadesim_error *error);

#endif
