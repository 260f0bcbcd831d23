/* OpenCL devices of any vendor, through the ICD loader. */
#ifndef FS_DEVICE_DEVICE_H
#define FS_DEVICE_DEVICE_H

#include "base/error.h"

#include <CL/cl.h>
#include <stdbool.h>
#include <stdint.h>

enum { FS_MAX_DEVICES = 64, FS_KEPT_PROGRAMS = 32 };

typedef struct {
    cl_device_id id;
    char name[128], driver[192];
    bool is_cpu, is_gpu;
    bool is_pocl;
    bool takes_quick_builds; /* they rest on PoCL 3.1's internals */
    bool is_simulator;       /* Oclgrind, which claims to be everything */
    bool is_emulated;        /* a GPU in name only */
    bool shuns_inlining;     /* rusticl never finishes a kernel that forces it */
    bool cuts_loops;   /* llvmpipe ends them silently, after 65,535 turns in all for a work-item */
    bool has_watchdog; /* or may have: a display's driver ends launches after about 2 s */
    const char *unfit; /* why it cannot build the kernels; NULL if it can */
    bool has_exact_root;
    bool shares_host_memory;
    cl_uint compute_units, clock_mhz, native_lanes;
    cl_ulong memory_bytes, largest_buffer, local_bytes;
    size_t largest_group;
    unsigned nvidia_arch; /* 90 for an H100; 0 unless NVIDIA's own driver compiles */
} fs_device_info;

/* Fills `devices` with at least one, in the platforms' order; or fails with advice. */
fadesim_status fs_list_devices(fs_device_info devices[FS_MAX_DEVICES], size_t *count,
                               fadesim_error *error);

/* Of those that can build the kernels, the strongest real GPU, else the strongest CPU. */
size_t fs_best_device(const fs_device_info *devices, size_t count);

/* `choice` is NULL for the best, "all", or a list of numbers and parts of names. */
fadesim_status fs_choose_devices(const char *choice, fs_device_info chosen[FS_MAX_DEVICES],
                                 size_t *count, fadesim_error *error);

typedef struct {
    fs_device_info info;
    cl_context context;
    cl_command_queue queue;
    struct {
        uint64_t source_hash;
        cl_program program;
    } kept[FS_KEPT_PROGRAMS]; /* the last that were built */
    size_t builds;
} fs_device;

fadesim_status fs_device_open(const fs_device_info *info, fs_device *device, fadesim_error *error);
void fs_device_close(fs_device *device); /* accepts a zeroed one */

/* Drivers differ in how they say so. */
bool fs_may_lack_memory(cl_int cl_status);

/* FADESIM_OK for CL_SUCCESS; otherwise says what failed while `doing`, and what to try. */
fadesim_status fs_check_cl(cl_int cl_status, const char *doing, fadesim_error *error);

#endif
