#include "device/device.h"

#include "base/text.h"
#include "config/names.h"
#include "config/numbers.h"

#include <CL/cl_ext.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_PLATFORMS = 16 };

#define NAMED(cl_status)                                                                           \
    {                                                                                              \
        cl_status, #cl_status                                                                      \
    }

bool fs_may_lack_memory(cl_int cl_status)
{
    return cl_status == CL_MEM_OBJECT_ALLOCATION_FAILURE || cl_status == CL_OUT_OF_RESOURCES ||
           cl_status == CL_OUT_OF_HOST_MEMORY || cl_status == CL_INVALID_BUFFER_SIZE;
}

static const char *advice_on(cl_int cl_status)
{
    if (cl_status == CL_OUT_OF_RESOURCES || cl_status == CL_INVALID_COMMAND_QUEUE ||
        cl_status == CL_EXEC_STATUS_ERROR_FOR_EVENTS_IN_WAIT_LIST)
        return "memory may have run out, or a display's watchdog ended a launch. Try shorter "
               "frames, or";
    return fs_may_lack_memory(cl_status) ? "free some of its memory, or try shorter frames or"
                                         : "try";
}

fadesim_status fs_check_cl(cl_int cl_status, const char *doing, fadesim_error *error)
{
    static const struct {
        cl_int cl_status;
        const char *name;
    } names[] = {
        NAMED(CL_DEVICE_NOT_AVAILABLE),  NAMED(CL_COMPILER_NOT_AVAILABLE),
        NAMED(CL_OUT_OF_RESOURCES),      NAMED(CL_MEM_OBJECT_ALLOCATION_FAILURE),
        NAMED(CL_OUT_OF_HOST_MEMORY),    NAMED(CL_EXEC_STATUS_ERROR_FOR_EVENTS_IN_WAIT_LIST),
        NAMED(CL_BUILD_PROGRAM_FAILURE), NAMED(CL_INVALID_BUILD_OPTIONS),
        NAMED(CL_INVALID_VALUE),         NAMED(CL_INVALID_COMMAND_QUEUE),
        NAMED(CL_INVALID_BUFFER_SIZE),   NAMED(CL_INVALID_WORK_GROUP_SIZE),
    };
    if (cl_status == CL_SUCCESS)
        return FADESIM_OK;
    const char *name = "OpenCL error";
    for (size_t i = 0; i < FS_LENGTH(names); i++)
        name = names[i].cl_status == cl_status ? names[i].name : name;
    return fs_fail(error, FADESIM_ERROR_DEVICE,
                   "%s failed with %s (%d); %s another --device from 'fadesim devices'", doing,
                   name, cl_status, advice_on(cl_status));
}

/* A field that the driver does not know stays 0. */
#define ASK(id, what, field) clGetDeviceInfo(id, what, sizeof(field), &(field), NULL)

static unsigned nvidia_arch_of(cl_device_id id)
{
    cl_uint major = 0;
    cl_uint minor = 0;
    ASK(id, CL_DEVICE_COMPUTE_CAPABILITY_MAJOR_NV, major);
    ASK(id, CL_DEVICE_COMPUTE_CAPABILITY_MINOR_NV, minor);
    return 10 * major + minor;
}

/* Only NVIDIA's driver tells. */
static bool has_watchdog(const fs_device_info *info)
{
    cl_bool limited = info->is_gpu && !info->is_emulated;
    if (info->nvidia_arch > 0)
        ASK(info->id, CL_DEVICE_KERNEL_EXEC_TIMEOUT_NV, limited);
    return limited;
}

static const char *why_unfit(cl_device_id id)
{
    char language[1024] = "";
    cl_bool available = CL_TRUE;
    cl_bool compiles = CL_TRUE;
    ASK(id, CL_DEVICE_OPENCL_C_VERSION, language);
    ASK(id, CL_DEVICE_AVAILABLE, available);
    ASK(id, CL_DEVICE_COMPILER_AVAILABLE, compiles);
    if (strstr(language, "OpenCL C 1.0"))
        return "its driver has only OpenCL C 1.0, and the kernels need 1.2";
    if (strstr(language, "OpenCL C 1.1"))
        return "its driver has only OpenCL C 1.1, and the kernels need 1.2";
    if (!available)
        return "its driver says that it is not available";
    return compiles ? NULL : "its driver has no compiler";
}

static fs_device_info inspect(cl_platform_id platform, cl_device_id id)
{
    fs_device_info info = {.id = id};
    char name[1024] = "";
    char platform_name[1024] = "";
    char version[1024] = "";
    cl_device_type type = 0;
    cl_device_fp_config arithmetic = 0;
    cl_bool unified = CL_FALSE;
    clGetPlatformInfo(platform, CL_PLATFORM_NAME, sizeof platform_name, platform_name, NULL);
    ASK(id, CL_DEVICE_NAME, name);
    ASK(id, CL_DRIVER_VERSION, version);
    ASK(id, CL_DEVICE_TYPE, type);
    ASK(id, CL_DEVICE_SINGLE_FP_CONFIG, arithmetic);
    ASK(id, CL_DEVICE_HOST_UNIFIED_MEMORY, unified);
    ASK(id, CL_DEVICE_MAX_COMPUTE_UNITS, info.compute_units);
    ASK(id, CL_DEVICE_MAX_CLOCK_FREQUENCY, info.clock_mhz);
    ASK(id, CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT, info.native_lanes);
    ASK(id, CL_DEVICE_GLOBAL_MEM_SIZE, info.memory_bytes);
    ASK(id, CL_DEVICE_MAX_MEM_ALLOC_SIZE, info.largest_buffer);
    ASK(id, CL_DEVICE_LOCAL_MEM_SIZE, info.local_bytes);
    ASK(id, CL_DEVICE_MAX_WORK_GROUP_SIZE, info.largest_group);
    snprintf(info.name, sizeof info.name, "%.120s", name);
    snprintf(info.driver, sizeof info.driver, "%.90s %.90s", platform_name, version);
    info.is_pocl = strstr(platform_name, "Portable Computing") != NULL;
    info.is_simulator = strstr(platform_name, "Oclgrind") != NULL;
    info.cuts_loops = strstr(name, "llvmpipe") != NULL;
    info.is_emulated = info.is_simulator || info.cuts_loops;
    info.shuns_inlining = strcasestr(platform_name, "rusticl") != NULL;
    info.is_gpu = (type & CL_DEVICE_TYPE_GPU) != 0;
    info.is_cpu = (type & CL_DEVICE_TYPE_CPU) != 0 && !info.is_gpu && !info.is_emulated;
    info.has_exact_root = info.is_cpu && (arithmetic & CL_FP_CORRECTLY_ROUNDED_DIVIDE_SQRT) != 0;
    info.takes_quick_builds = info.is_pocl && info.is_cpu && strncmp(version, "3.1", 3) == 0 &&
                              !getenv("FADESIM_PLAIN_BUILDS");
    info.nvidia_arch = strstr(platform_name, "CUDA") ? nvidia_arch_of(id) : 0;
    info.has_watchdog = has_watchdog(&info);
    info.unfit = why_unfit(id);
    info.shares_host_memory = unified == CL_TRUE;
    info.compute_units += info.compute_units == 0;
    return info;
}

fadesim_status fs_list_devices(fs_device_info devices[FS_MAX_DEVICES], size_t *count,
                               fadesim_error *error)
{
    cl_platform_id platforms[MAX_PLATFORMS];
    cl_uint platform_count = 0;
    if (clGetPlatformIDs(MAX_PLATFORMS, platforms, &platform_count) != CL_SUCCESS)
        platform_count = 0;
    *count = 0;
    for (cl_uint p = 0; p < platform_count && p < MAX_PLATFORMS; p++) {
        cl_device_id ids[FS_MAX_DEVICES];
        cl_uint found = 0;
        if (clGetDeviceIDs(platforms[p], CL_DEVICE_TYPE_ALL, FS_MAX_DEVICES, ids, &found))
            continue;
        for (cl_uint i = 0; i < found && *count < FS_MAX_DEVICES; i++)
            devices[(*count)++] = inspect(platforms[p], ids[i]);
    }
    if (*count > 0)
        return FADESIM_OK;
    return fs_fail(
        error, FADESIM_ERROR_NO_DEVICE,
        "no OpenCL %s was found. Install your GPU's OpenCL driver, or PoCL to run on the "
        "CPU (Debian: apt install pocl-opencl-icd)%s",
        platform_count ? "device" : "platform",
        platform_count ? ". PoCL also needs POCL_CACHE_DIR, or HOME, to be writable" : "");
}

static double strength(const fs_device_info *device)
{
    if (device->unfit)
        return -1;
    if (device->is_emulated)
        return 0;
    const double rank = device->is_gpu ? 2 + !device->shares_host_memory : 1;
    return rank * 1e12 + (double)device->compute_units * device->clock_mhz;
}

size_t fs_best_device(const fs_device_info *devices, size_t count)
{
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        best = strength(&devices[i]) > strength(&devices[best]) ? i : best;
    return best;
}

static bool answers_to(const fs_device_info *device, const char *word)
{
    return strcasestr(device->name, word) || strcasestr(device->driver, word) ||
           (device->is_cpu && strcasecmp(word, "cpu") == 0) ||
           (device->is_gpu && strcasecmp(word, "gpu") == 0) ||
           (device->is_pocl && strcasecmp(word, "pocl") == 0);
}

/* `count` if there is none. Two drivers may offer the same card, and only one be fit. */
static size_t find_device(const fs_device_info *devices, size_t count, const char *word)
{
    uint64_t number = 0;
    if (fs_parse_count(word, &number) && number < FS_MAX_DEVICES)
        return number < count ? number : count;
    size_t found = count;
    for (size_t i = 0; i < count && *word; i++)
        if (answers_to(&devices[i], word) &&
            (found == count || (devices[found].unfit && !devices[i].unfit)))
            found = i;
    return found;
}

static fadesim_status refuse_choice(const fs_device_info *devices, size_t count, const char *word,
                                    fadesim_error *error)
{
    fs_text list = {0};
    for (size_t i = 0; i < count; i++)
        fs_text_printf(&list, "%s%zu (%s)", i ? ", " : "", i, devices[i].name);
    fs_explain(error, "--device %.60s: no such device; give all, part of a name, or some of %s",
               word, fs_text_string(&list));
    fs_text_free(&list);
    return FADESIM_ERROR_INPUT;
}

/* A name may hold commas itself, so the whole is tried before its parts. */
static fadesim_status mark_listed(const fs_device_info *devices, size_t count, const char *list,
                                  bool *wanted, fadesim_error *error)
{
    size_t found = find_device(devices, count, list);
    for (bool more = found == count; more; list++) {
        char word[sizeof devices->name];
        list += strspn(list, " ");
        snprintf(word, sizeof word, "%.*s", (int)strcspn(list, ","), list);
        found = find_device(devices, count, word);
        if (found == count)
            return refuse_choice(devices, count, word, error);
        wanted[found] = true;
        list += strcspn(list, ",");
        more = *list == ',';
    }
    wanted[found] = true;
    return FADESIM_OK;
}

fadesim_status fs_choose_devices(const char *choice, fs_device_info chosen[FS_MAX_DEVICES],
                                 size_t *count, fadesim_error *error)
{
    size_t listed = 0;
    bool wanted[FS_MAX_DEVICES] = {0};
    FS_TRY(fs_list_devices(chosen, &listed, error));
    const bool all = choice && fs_same_name(choice, "all");
    if (choice && !all)
        FS_TRY(mark_listed(chosen, listed, choice, wanted, error));
    else
        wanted[fs_best_device(chosen, listed)] = true;
    *count = 0;
    for (size_t i = 0; i < listed; i++)
        if (wanted[i] || (all && !chosen[i].is_emulated && !chosen[i].unfit))
            chosen[(*count)++] = chosen[i];
    return FADESIM_OK;
}

fadesim_status fs_device_open(const fs_device_info *info, fs_device *device, fadesim_error *error)
{
    cl_int cl_status = CL_SUCCESS;
    *device = (fs_device){.info = *info};
    if (info->unfit)
        return fs_fail(error, FADESIM_ERROR_DEVICE,
                       "the kernels cannot be built on %s: %s. Choose another --device from "
                       "'fadesim devices', or install another driver, such as PoCL for the CPU",
                       info->name, info->unfit);
    device->context = clCreateContext(NULL, 1, &info->id, NULL, NULL, &cl_status);
    if (cl_status == CL_SUCCESS)
        device->queue =
            clCreateCommandQueue(device->context, info->id, CL_QUEUE_PROFILING_ENABLE, &cl_status);
    if (cl_status != CL_SUCCESS)
        fs_device_close(device);
    return fs_check_cl(cl_status, "opening the device", error);
}

void fs_device_close(fs_device *device)
{
    for (size_t i = 0; i < device->builds && i < FS_KEPT_PROGRAMS; i++)
        clReleaseProgram(device->kept[i].program);
    if (device->queue)
        clReleaseCommandQueue(device->queue);
    if (device->context)
        clReleaseContext(device->context);
    *device = (fs_device){0};
}
