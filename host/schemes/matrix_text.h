/* A linear code written out as a paper would print it. */
#ifndef FS_SCHEMES_MATRIX_TEXT_H
#define FS_SCHEMES_MATRIX_TEXT_H

#include "link/link.h"

/* A part's `describe`. */
void fs_describe_matrix(const fs_link *link, fs_text *text, fs_table *table);

#endif
