/* One table holds all interleaving and rate matching (kernels/fec/coded_source.cl). */
#ifndef FS_FEC_PLACEMENTS_H
#define FS_FEC_PLACEMENTS_H

#include "link/link.h"

void fs_add_placements(const fs_link *link, fs_recipe *recipe);

#endif
