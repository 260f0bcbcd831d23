/* The modulation, code rate and transport block size of 3GPP TS 38.214, 5.1.3. */
#ifndef FS_STANDARDS_NR_SIZES_H
#define FS_STANDARDS_NR_SIZES_H

#include "link/link.h"

enum { FS_NR_MOST_SMALL_BLOCK = 3824 };

/* Sets the modulation and the target rate. */
fadesim_status fs_nr_look_up_mcs(fs_link *link, fadesim_error *error);

/* The size that the standard rounds so many information bits to. */
unsigned fs_nr_block_size(double bits, double rate);

#endif
