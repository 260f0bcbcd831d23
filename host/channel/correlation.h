/* Correlated antennas: Kronecker's model, with a factor for each side. */
#ifndef FS_CHANNEL_CORRELATION_H
#define FS_CHANNEL_CORRELATION_H

#include "link/link.h"

fadesim_status fs_design_correlation(fs_link *link, fs_arena *arena, fadesim_error *error);
void fs_correlation_stage(const fs_link *link, fs_recipe *recipe);

#endif
