#include "device/build.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static fadesim_status explain_build(const fs_device *device, cl_program program, cl_int cl_status,
                                    fadesim_error *error)
{
    size_t size = 0;
    clGetProgramBuildInfo(program, device->info.id, CL_PROGRAM_BUILD_LOG, 0, NULL, &size);
    char *log = calloc(size + 1, 1);
    if (!log)
        return fs_no_memory(error);
    clGetProgramBuildInfo(program, device->info.id, CL_PROGRAM_BUILD_LOG, size, log, NULL);
    const char *first = strstr(log, "error") ? strstr(log, "error") : log;
    while (first > log && first[-1] != '\n')
        first--;
    const char *cause = "its compiler rejects it";
    if (fs_may_lack_memory(cl_status))
        cause = "its compiler ran out of memory";
    else if (cl_status == CL_INVALID_BUILD_OPTIONS)
        cause = "its compiler does not take the options of OpenCL C 1.2";
    else if (device->info.is_pocl && !strstr(first, "error:"))
        cause = "check that PoCL's cache, POCL_CACHE_DIR, is writable and has room";
    fs_explain(error, "the kernel did not build on %s (%d): %s. Another --device may do.%s%.*s",
               device->info.name, cl_status, cause, *first ? " The compiler said: " : "",
               (int)strcspn(first, "\n"), first);
    free(log);
    return FADESIM_ERROR_DEVICE;
}

static fadesim_status build(const fs_device *device, const char *source, const fs_kernel_form *form,
                            cl_program *program, fadesim_error *error)
{
    char options[128];
    snprintf(options, sizeof options, "-cl-std=CL1.2 -cl-denorms-are-zero -w%s%s%s",
             device->info.has_exact_root ? " -cl-fp32-correctly-rounded-divide-sqrt" : "",
             form->optimised && !form->quick ? "" : " -cl-opt-disable",
             form->quick ? " -D_OPENCL_H_" : "");
    cl_int cl_status = CL_SUCCESS;
    *program = clCreateProgramWithSource(device->context, 1, &source, NULL, &cl_status);
    FS_TRY(fs_check_cl(cl_status, "loading the kernel", error));
    cl_status = clBuildProgram(*program, 1, &device->info.id, options, NULL, NULL);
    if (cl_status == CL_SUCCESS)
        return FADESIM_OK;
    const fadesim_status status = explain_build(device, *program, cl_status, error);
    clReleaseProgram(*program);
    return status;
}

fadesim_status fs_build_kernel(fs_device *device, const fs_text *source, const char *name,
                               const fs_kernel_form *form, cl_kernel *kernel, fadesim_error *error)
{
    if (source->failed)
        return fs_no_memory(error);
    const uint64_t hash = fs_hash(FS_HASH_START, source->data, source->length);
    cl_program program = NULL;
    for (size_t i = 0; i < FS_KEPT_PROGRAMS && !program; i++)
        program = device->kept[i].source_hash == hash ? device->kept[i].program : NULL;
    if (!program) {
        FS_TRY(build(device, fs_text_string(source), form, &program, error));
        const size_t place = device->builds++ % FS_KEPT_PROGRAMS;
        if (device->kept[place].program)
            clReleaseProgram(device->kept[place].program);
        device->kept[place].source_hash = hash;
        device->kept[place].program = program;
    }
    cl_int cl_status = CL_SUCCESS;
    *kernel = clCreateKernel(program, name, &cl_status);
    return fs_check_cl(cl_status, "creating the kernel", error);
}
