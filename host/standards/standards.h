/* The parts for --link. */
#ifndef FS_STANDARDS_STANDARDS_H
#define FS_STANDARDS_STANDARDS_H

#include "link/link.h"

extern const fs_part fs_plain_link, fs_hsdpa_link, fs_nr_link;

#endif
