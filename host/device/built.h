/* Which programs PoCL has in its cache. It cannot be asked without building them, so each leaves an
 * empty file there, which goes when the cache does. */
#ifndef FS_DEVICE_BUILT_H
#define FS_DEVICE_BUILT_H

#include "device/program.h"

/* True also where that cannot be known, as on any other driver. */
bool fs_may_be_built(const fs_device_info *device, const fs_recipe *recipe,
                     const fs_tuning *tuning);

/* After its first launch. A failure only costs time later, and so is not reported. */
void fs_mark_built(const fs_program *program);

#endif
