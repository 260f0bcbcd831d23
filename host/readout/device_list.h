/* What `devices` says. */
#ifndef FS_READOUT_DEVICE_LIST_H
#define FS_READOUT_DEVICE_LIST_H

#include "base/table.h"

fadesim_status fs_put_devices(fs_table *table, fadesim_error *error);

#endif
