/* What `verify` holds the kernels of `decode` to. */
#ifndef FS_CHECKS_DECODED_TRACE_H
#define FS_CHECKS_DECODED_TRACE_H

#include "run/runner.h"

/* Traces the family, decodes the samples, and under a code the LLRs that came of them. Adds the
 * decisions and the LLRs to the hash. */
fadesim_status fs_hash_decoded_trace(fs_runner *runner, const fs_curve *family, uint64_t *hash,
                                     fadesim_error *error);

#endif
