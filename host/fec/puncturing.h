/* Which of a convolutional code's bits are sent. */
#ifndef FS_FEC_PUNCTURING_H
#define FS_FEC_PUNCTURING_H

#include "fec/codes.h"

/* Once the codeword is sized: takes --code-rate or --puncture. */
fadesim_status fs_take_puncturing(fs_link *link, const fs_generators *generators,
                                  fadesim_error *error);

#endif
