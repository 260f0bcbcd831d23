/* The noise, and what the receive antennas hear. */
#ifndef FS_CHANNEL_AIR_H
#define FS_CHANNEL_AIR_H

#include "link/link.h"

void fs_air_stage(const fs_link *link, fs_recipe *recipe);

#endif
