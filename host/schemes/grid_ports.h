/* What the schemes share whose precoder changes from subcarrier to subcarrier. */
#ifndef FS_SCHEMES_GRID_PORTS_H
#define FS_SCHEMES_GRID_PORTS_H

#include "link/link.h"

/* Two or four antennas, and a port for each of the --layers. */
fadesim_status fs_design_layers(fs_link *link, fs_arena *arena, fadesim_error *error);

/* The scheme's linear code is sent into its ports, of so many antennas. */
fadesim_status fs_adopt_ports(fs_link *link, unsigned tx, fadesim_error *error);

/* `stage` defines precoder_entry and signature_begin. */
void fs_grid_port_stages(const fs_link *link, const char *stage, fs_recipe *recipe);

#endif
