/* A matrix inside MATLAB's or NumPy's brackets, or in LaTeX. */
#ifndef FS_INPUTS_BRACKETS_H
#define FS_INPUTS_BRACKETS_H

#include "base/arena.h"

typedef enum { FS_BARE_ROWS, FS_MATLAB, FS_NESTED_LISTS, FS_LATEX } fs_matrix_style;

/* Leaves of a text without comments a line for each row, and moves no entry, so that a fault can
 * be placed in the file. Sets *fault if it fails. */
fadesim_status fs_unwrap_matrix(char *text, fs_arena *arena, fs_matrix_style *style,
                                const char **fault, fadesim_error *error);

#endif
