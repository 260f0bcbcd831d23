/* What libmatio leaves unchecked in .mat files of versions 5 to 7: it fills one that is cut short
 * with zeros, and reads damaged compressed data as it comes, or for ever. */
#ifndef FS_ARRAYS_MAT_FRAMING_H
#define FS_ARRAYS_MAT_FRAMING_H

#include "base/error.h"

#include <stddef.h>

/* Refuses such a file unless each variable is whole, and matches any checksum. Others pass. */
fadesim_status fs_check_mat_framing(const unsigned char *bytes, size_t size, fadesim_error *error);

#endif
