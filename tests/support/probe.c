#include "support/probe.h"

#include "chain/stages.h"
#include "device/build.h"
#include "device/source.h"
#include "support/suite.h"

#define PROBE_KERNEL                                                                               \
    "kernel void probe(ulong seed, global uint *cases) {\n"                                        \
    "  frame f; f.seed = seed; OPEN_FRAME_ARRAYS(f, cases, 0)\n"                                   \
    "  const uint words = INPUTS + OUTPUTS; cases += get_global_id(0) * LANES * words;\n"          \
    "  vuint in[INPUTS], out[OUTPUTS] = {0}; uint column[LANES];\n"                                \
    "  for (uint w = 0; w < INPUTS; w++) {\n"                                                      \
    "    for (uint l = 0; l < LANES; l++) column[l] = cases[l * words + w];\n"                     \
    "    in[w] = load_lanes(column); }\n"                                                          \
    "  { %s }\n"                                                                                   \
    "  for (uint w = 0; w < OUTPUTS; w++) {\n"                                                     \
    "    store_lanes(out[w], column);\n"                                                           \
    "    for (uint l = 0; l < LANES; l++) cases[l * words + INPUTS + w] = column[l]; }\n"          \
    "}\n"

static cl_kernel build(fs_device *device, const char *body, unsigned lanes, fs_kernel_form *form)
{
    fs_recipe recipe = {0};
    fs_library_stages(&recipe);
    fs_recipe_int(&recipe, "INPUTS", PROBE_INPUTS);
    fs_recipe_int(&recipe, "OUTPUTS", PROBE_OUTPUTS);
    fs_recipe_array(&recipe, "normals", FS_COMPLEXES, FS_OWN, PROBE_NORMALS);

    fs_text source = {0};
    fs_text tables = {0};
    *form = fs_write_source(&recipe, &device->info, &(fs_tuning){.lanes = lanes}, &source, &tables);
    fs_text_printf(&source, PROBE_KERNEL, body);
    cl_kernel kernel = NULL;
    fadesim_error error = {""};
    const fadesim_status status = fs_build_kernel(device, &source, "probe", form, &kernel, &error);
    fs_text_free(&source);
    fs_text_free(&tables);
    fs_recipe_free(&recipe);
    cr_assert(status == FADESIM_OK, "%s", error.message);
    return kernel;
}

void run_probe(const char *body, unsigned lanes, uint64_t seed, probe_case *cases, size_t count)
{
    fs_device device = {0};
    fadesim_error error = {""};
    fs_device_info best[FS_MAX_DEVICES];
    size_t chosen = 0;
    cr_assert(fs_choose_devices(NULL, best, &chosen, &error) == FADESIM_OK, "%s", error.message);
    cr_assert(fs_device_open(best, &device, &error) == FADESIM_OK, "%s", error.message);
    device.info.has_exact_root = false;
    device.info.native_lanes = lanes == 1 ? 1 : 8; /* so that both forms of Philox run anywhere */
    fs_kernel_form form;
    cl_kernel kernel = build(&device, body, lanes, &form);

    const size_t bytes = count * sizeof *cases;
    const size_t global = count / form.lanes;
    const size_t local = form.group_size;
    cl_int code = CL_SUCCESS;
    cl_mem buffer = clCreateBuffer(device.context, CL_MEM_COPY_HOST_PTR, bytes, cases, &code);
    code |= clSetKernelArg(kernel, 0, sizeof seed, &seed);
    code |= clSetKernelArg(kernel, 1, sizeof(cl_mem), &buffer);
    code |= clEnqueueNDRangeKernel(device.queue, kernel, 1, NULL, &global, &local, 0, NULL, NULL);
    code |= clEnqueueReadBuffer(device.queue, buffer, CL_TRUE, 0, bytes, cases, 0, NULL, NULL);
    clReleaseMemObject(buffer);
    clReleaseKernel(kernel);
    fs_device_close(&device);
    cr_assert(code == CL_SUCCESS, "the probe did not run");
}
