/* A user's convolutional code, in the terms of MATLAB's poly2trellis. */
#ifndef FS_FEC_OWN_GENERATORS_H
#define FS_FEC_OWN_GENERATORS_H

#include "fec/codes.h"

/* From --generators, --constraint-length and --recursive. */
fadesim_status fs_take_generators(fs_link *link, fs_generators *generators, fadesim_error *error);

#endif
