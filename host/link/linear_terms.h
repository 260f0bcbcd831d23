/* A linear code as kernels read it: lists of the non-zero terms of real matrices. */
#ifndef FS_LINK_LINEAR_TERMS_H
#define FS_LINK_LINEAR_TERMS_H

#include "link/linear_code.h"

/* How far loops over the terms, the coordinates and the ports are worth unrolling. */
fs_loops fs_linear_loops(const fs_linear_code *linear);

/* From the coordinates to the parts of the block; and from the ports' couplings to R. */
void fs_add_encoder_terms(const fs_linear_code *linear, fs_recipe *recipe);
void fs_add_gram_terms(const fs_linear_code *linear, fs_recipe *recipe);

/* An array that only those loops index, so that a small one can live in registers. */
void fs_add_working_array(fs_recipe *recipe, fs_loops loops, fs_array array);

#endif
