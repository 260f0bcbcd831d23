/* Links with parts that are not in the registry. A stage called own/NAME is the file
 * tests/data/stages/NAME.cl. */
#ifndef TESTS_SUPPORT_OWN_PARTS_H
#define TESTS_SUPPORT_OWN_PARTS_H

#include "run/job.h"

const fs_row *registered(fs_slot slot, const char *name);

/* Plans `options` into a zeroed job, and makes its one link again with the rows of `own`. */
fadesim_status plan_with(const fs_row *const own[FS_SLOTS], const char *options, fs_job *job,
                         fadesim_error *error);

/* The bit errors at the first point of such a link. */
uint64_t bit_errors_with(const fs_row *const own[FS_SLOTS], const char *options);

#endif
