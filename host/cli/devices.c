#include "cli/output.h"
#include "process/process.h"
#include "readout/device_list.h"

static const fs_listed_column columns[] = {
    {"number", "number", FS_AS_FIGURE, NULL},
    {"type", "type", FS_AS_IS, NULL},
    {"name", "name", FS_AS_IS, NULL},
    {"units", "units", FS_AS_FIGURE, NULL},
    {"memory MiB", "memory", FS_AS_FIGURE, NULL},
    {"driver", "driver", FS_AS_IS, NULL},
    {"default", "default", FS_AS_IS, NULL},
    {0},
};

fadesim_status fs_devices_command(fs_call *call, fadesim_error *error)
{
    fs_prepare_driver_cache();
    FS_TRY(fs_put_devices(&call->job.table, error));
    return fs_deliver(call, FADESIM_OK,
                      "Choose one with --device, by its number or part of its name.\n", columns,
                      error);
}
