/* Between a user's arrays and a frame's record (chain/stages.h). */
#ifndef FS_DECODE_RECORDS_H
#define FS_DECODE_RECORDS_H

#include "decode/decoding.h"

fadesim_status fs_fill_record(fs_decoding *decoding, const fs_link *link, uint64_t frame,
                              uint32_t *record, fadesim_error *error);

/* Hands the next frame to the sink, and counts its errors if the bits are given. `decided` and
 * `llrs` are room for one frame. */
fadesim_status fs_empty_record(fs_decoding *decoding, const fs_curve *curve, const uint32_t *record,
                               uint8_t *decided, float *llrs, fadesim_error *error);

#endif
