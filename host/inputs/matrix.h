/* A space-time code's matrix as a paper prints it: a line per use, a column per antenna. */
#ifndef FS_INPUTS_MATRIX_H
#define FS_INPUTS_MATRIX_H

#include "config/textfile.h"
#include "inputs/expression.h"

enum { FS_MAX_MATRIX_ANTENNAS = 16, FS_MAX_MATRIX_USES = 32 };

typedef struct {
    unsigned uses, antennas, symbols;
    fs_expression *entries; /* by use, then antenna */
} fs_matrix;

extern const fs_file_kind fs_matrix_file;

/* `name` stands in messages, with the line and column. */
fadesim_status fs_parse_matrix(const char *text, const char *name, fs_arena *arena,
                               fs_matrix *matrix, fadesim_error *error);

/* A result may hold a text that was read without a doubt when it was written, and is now refused
 * as ambiguous. This spells it so that it keeps that reading. NULL if memory runs out. */
const char *fs_stored_matrix(const char *text, fs_arena *arena);

#endif
