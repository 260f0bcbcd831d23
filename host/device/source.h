/* The OpenCL C of a recipe in one form: generated definitions, then the stages' files. */
#ifndef FS_DEVICE_SOURCE_H
#define FS_DEVICE_SOURCE_H

#include "device/form.h"

/* Work-groups spread their sums over this many copies, to keep atomic additions apart. */
enum { FS_TALLY_SLOTS = 32 };

/* Chooses the form too. Values, and tables too large for constant memory, are appended to `tables`,
 * for the buffer of that name. */
fs_kernel_form fs_write_source(const fs_recipe *recipe, const fs_device_info *device,
                               const fs_tuning *tuning, fs_text *source, fs_text *tables);

#endif
