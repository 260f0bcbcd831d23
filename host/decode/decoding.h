/* A user's signals, and the link that receives them. */
#ifndef FS_DECODE_DECODING_H
#define FS_DECODE_DECODING_H

#include "decode/survey.h"

/* Gets each frame in turn. `llrs` is NULL if the detector gives none. */
typedef struct {
    fadesim_status (*take)(void *user, const fs_link *link, const uint8_t *decided,
                           const float *llrs, fadesim_error *error);
    void *user;
} fs_decoded_sink;

/* Start from a zeroed one, and open its signals. */
typedef struct fs_decoding {
    fs_signals signals;
    fs_decoded_sink sink;
    int boost_bits; /* on a device, samples and gains are 2 to this times larger */
    double noise;   /* N0 at that level */
    uint64_t done;  /* frames that the sink has had */
} fs_decoding;

/* Refuses a plan that is not one curve. */
fadesim_status fs_check_decodable(const fs_plan *plan, fadesim_error *error);

/* Of what the curve makes of the signals; without buffers. */
fadesim_decoded fs_decoded_sizes(const fs_curve *curve, const fs_signals *signals);

/* Fills such buffers, and moves the pointers in `ends` along. */
fs_decoded_sink fs_sink_into(fadesim_decoded *ends);

/* Surveys the signals, and turns the curve into one that receives them: it gets their link, their
 * frames and one point. `noise` is the option's value, and the link lives in the arena. */
fadesim_status fs_prepare_decoding(fs_runner *runner, fs_decoding *decoding, fs_curve *curve,
                                   const fs_value *noise, fs_arena *arena, fadesim_error *error);

#endif
