/* From source to a kernel. A device keeps the programs that it built last. */
#ifndef FS_DEVICE_BUILD_H
#define FS_DEVICE_BUILD_H

#include "base/text.h"
#include "device/form.h"

/* Builds the source, unless the device has it already, and creates one of its kernels. */
fadesim_status fs_build_kernel(fs_device *device, const fs_text *source, const char *name,
                               const fs_kernel_form *form, cl_kernel *kernel, fadesim_error *error);

#endif
