#include "readout/device_list.h"

#include "device/device.h"

fadesim_status fs_put_devices(fs_table *table, fadesim_error *error)
{
    fs_device_info devices[FS_MAX_DEVICES];
    size_t count = 0;
    FS_TRY(fs_list_devices(devices, &count, error));
    for (size_t i = 0; i < count; i++) {
        const char *type = devices[i].is_cpu ? "CPU" : "other";
        type = devices[i].is_gpu ? "GPU" : type;
        fs_table_add_row(table);
        fs_table_count(table, "number", i);
        fs_table_text(table, "type", devices[i].is_emulated ? "emulated" : type);
        fs_table_text(table, "name", devices[i].name);
        fs_table_count(table, "units", devices[i].compute_units);
        fs_table_count(table, "memory", devices[i].memory_bytes >> 20);
        fs_table_text(table, "driver", devices[i].driver);
        fs_table_text(table, "default", i == fs_best_device(devices, count) ? "yes" : "no");
    }
    return fs_table_check(table, error);
}
