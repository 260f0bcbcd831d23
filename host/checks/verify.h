/* Whether a device computes the recorded bits, in each family of kernels (docs/devices.md). */
#ifndef FS_CHECKS_VERIFY_H
#define FS_CHECKS_VERIFY_H

#include "base/table.h"
#include "run/runner.h"

/* The families are the curves of a shipped scenario, each labelled with its name. */
fadesim_status fs_load_families(fs_plan *plan, const fs_settings *overrides, fadesim_error *error);

/* False if its floats may differ between sound devices; only its bits and counts are recorded. */
bool fs_family_is_exact(const fs_curve *family);

/* Whether it stands for the kernels of `decode`. */
bool fs_family_decodes(const fs_curve *family);

/* Adds a row with the hashes that the runner's one device computes, and the first stage that
 * differs from the record, if any. */
fadesim_status fs_verify_family(fs_runner *runner, const fs_curve *family, fs_table *table,
                                fadesim_error *error);

#endif
