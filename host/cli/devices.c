#include "cli/output.h"
#include "cli/process.h"

#include <stdio.h>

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
    fs_device_info devices[FS_MAX_DEVICES];
    size_t count = 0;
    fs_prepare_driver_cache();
    FS_TRY(fs_list_devices(devices, &count, error));
    for (size_t i = 0; i < count; i++) {
        const char *type = devices[i].is_cpu ? "CPU" : "other";
        type = devices[i].is_gpu ? "GPU" : type;
        fs_table_add_row(&call->job.table);
        fs_table_count(&call->job.table, "number", i);
        fs_table_text(&call->job.table, "type", devices[i].is_emulated ? "emulated" : type);
        fs_table_text(&call->job.table, "name", devices[i].name);
        fs_table_count(&call->job.table, "units", devices[i].compute_units);
        fs_table_count(&call->job.table, "memory", devices[i].memory_bytes >> 20);
        fs_table_text(&call->job.table, "driver", devices[i].driver);
        fs_table_text(&call->job.table, "default",
                      i == fs_best_device(devices, count) ? "yes" : "no");
    }
    return fs_deliver(call, fs_table_check(&call->job.table, error),
                      "Choose one with --device, by its number or part of its name.\n", columns,
                      error);
}
