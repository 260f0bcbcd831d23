/* The rate matching, collection, interleaving and rearrangement of an HS-DSCH frame. */
#ifndef FS_STANDARDS_HSDPA_BITS_H
#define FS_STANDARDS_HSDPA_BITS_H

#include "link/link.h"

enum { FS_HSDPA_USES = 480 }; /* on each spreading code */

/* The standard's place_bits. */
bool fs_hsdpa_place_bits(const fs_link *link, uint32_t *placements);

#endif
