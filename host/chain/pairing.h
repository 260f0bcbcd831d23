/* Whether a detector suits the rest of a link. The registry and the facts decide. */
#ifndef FS_CHAIN_PAIRING_H
#define FS_CHAIN_PAIRING_H

#include "link/link.h"

/* Designs the receiver; a refusal names the detectors that would do. `detector` is NULL if the
 * scheme has no default. */
fadesim_status fs_pair_receiver(fs_link *link, const fs_row *detector, fs_arena *arena,
                                fadesim_error *error);

#endif
