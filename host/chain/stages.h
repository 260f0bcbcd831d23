/* A program is a choice of stages: this puts a link's in order. */
#ifndef FS_CHAIN_STAGES_H
#define FS_CHAIN_STAGES_H

#include "link/link.h"

enum { FS_MAX_FRAME_MIB = 256 };

/* The parts of a frame's trace record: a 32-bit word for each bit, two for a complex number. */
typedef enum {
    FS_TRACE_BITS,
    FS_TRACE_DECIDED,
    FS_TRACE_TX,
    FS_TRACE_CHANNEL,
    FS_TRACE_RX,
    FS_TRACE_ESTIMATE, /* empty if the gains are known */
    FS_TRACE_PARTS
} fs_trace_part;

/* How many of them the link has. */
static inline fs_trace_part fs_trace_parts(const fs_link *link)
{
    return link->channel.known ? FS_TRACE_ESTIMATE : FS_TRACE_PARTS;
}

/* The word at which a part starts; for FS_TRACE_PARTS, the record's length. */
size_t fs_trace_offset(const fs_link *link, fs_trace_part part);

/* A link that decodes has these parts instead. The host fills the last two, or else the LLRs. */
typedef enum {
    FS_DECODED_BITS,
    FS_DECODED_LLRS, /* times N0; empty if the detector gives none */
    FS_GIVEN_GAINS,
    FS_GIVEN_SAMPLES,
    FS_DECODING_PARTS
} fs_decoding_part;

size_t fs_decoding_offset(const fs_link *link, fs_decoding_part part);

/* What a kernel is for. All three compute the same bits; one for a single point is the leanest. */
typedef enum { FS_FOR_SWEEPS, FS_FOR_ONE_POINT, FS_FOR_TRACES } fs_kernel_use;

/* The caller frees the recipe, whatever the status. A link that needs more than FS_MAX_FRAME_MIB
 * for one frame is refused. */
fadesim_status fs_link_recipe(const fs_link *link, fs_kernel_use use, fs_recipe *recipe,
                              fadesim_error *error);

/* The same, onto a recipe that is empty but for its `fixes`, and with nothing checked. */
void fs_add_link(const fs_link *link, fs_kernel_use use, fs_recipe *recipe);

/* kernels/lib alone. */
void fs_library_stages(fs_recipe *recipe);

#endif
