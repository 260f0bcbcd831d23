/* What `decode` leaves in its --dir. */
#ifndef FS_DECODE_FILES_H
#define FS_DECODE_FILES_H

#include "decode/job.h"

typedef enum { FS_OUT_DECIDED, FS_OUT_LLRS, FS_DECODED_FILES } fs_decoded_file;

/* NULL if memory runs out. */
const char *fs_decoded_path(fs_plan *plan, fs_decoded_file file);

/* As fs_job_work, into those files. Unless every frame is decoded, the folder stays as it was. A
 * link without LLRs removes an older file of them. */
fadesim_status fs_decode_to_files(fs_job *job, fs_runner *runner, fadesim_error *error);

#endif
