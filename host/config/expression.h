/* One entry of a code's matrix: an expression that is linear in the symbols' two parts. */
#ifndef FS_CONFIG_EXPRESSION_H
#define FS_CONFIG_EXPRESSION_H

#include "base/error.h"

#include <complex.h>
#include <stddef.h>

enum { FS_MAX_MATRIX_SYMBOLS = 16 };

/* constant + sum over k of (of[2k] re(s) + of[2k + 1] im(s)), s being symbol k + 1. */
typedef struct {
    double complex constant;
    double complex of[2 * FS_MAX_MATRIX_SYMBOLS];
    unsigned symbols; /* bit k: symbol k + 1 is named */
} fs_expression;

/* Parses the whole text. On failure, *fault points at the place. */
fadesim_status fs_parse_expression(const char *text, fs_expression *value, const char **fault,
                                   fadesim_error *error);

#endif
