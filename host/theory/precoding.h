/* Capacities, outage and limits of linear precoding (docs/capacity.md). */
#ifndef FS_THEORY_PRECODING_H
#define FS_THEORY_PRECODING_H

#include "theory/gain_law.h"

/* The link is a --quantity. The grid is the part that does not depend on the SNR. */
fadesim_status fs_quantity_grid(const fs_link *link, fs_arena *arena, fs_gain_grid *grid,
                                fadesim_error *error);

double fs_quantity_at(const fs_link *link, const fs_gain_grid *grid, double snr_db);

#endif
