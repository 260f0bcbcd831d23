#include "device/launch.h"

#include "base/clock.h"
#include "device/source.h"

#include <math.h>
#include <stdlib.h>

#define LARGEST_SIGMA 0x1p30 /* every decision is a guess by then, and more would overflow */

static cl_int enqueue_kernel(const fs_program *program, const fs_batch *batch, cl_uint points)
{
    cl_int cl_status = fs_set_batch_arguments(program->kernel, batch);
    if (cl_status == CL_SUCCESS)
        cl_status =
            clSetKernelArg(program->kernel, FS_COUNT_ARGUMENT, sizeof batch->count, &batch->count);
    if (cl_status == CL_SUCCESS)
        cl_status = clSetKernelArg(program->kernel, FS_POINTS_ARGUMENT, sizeof points, &points);
    if (cl_status == CL_SUCCESS && program->product.draw)
        cl_status = fs_product_enqueue(&program->product, program->device, &program->form, batch,
                                       program->buffers[FS_BUFFER_GIVEN]);
    if (cl_status != CL_SUCCESS)
        return cl_status;
    const size_t needed = batch->count > 0
                              ? (batch->count - 1) / fs_group_frames(&program->form) + 1
                              : program->form.groups;
    const size_t local = program->form.group_size;
    const size_t global = local * (needed < program->form.groups ? needed : program->form.groups);
    return clEnqueueNDRangeKernel(program->device->queue, program->kernel, 1, NULL, &global, &local,
                                  0, NULL, NULL);
}

/* The queue keeps its order, so launches can share the device's buffers. */
static cl_int enqueue(fs_launch *launch, const fs_batch *batch)
{
    const fs_program *program = launch->program;
    cl_command_queue queue = program->device->queue;
    cl_mem tallies = program->buffers[FS_BUFFER_TALLIES];
    const size_t bytes = program->tally_words * sizeof(uint32_t);
    cl_int cl_status =
        clEnqueueWriteBuffer(queue, program->buffers[FS_BUFFER_SIGMA], CL_FALSE, 0,
                             launch->points * sizeof(float), launch->sigma, 0, NULL, NULL);
    if (cl_status == CL_SUCCESS)
        cl_status = clEnqueueWriteBuffer(queue, tallies, CL_FALSE, 0, bytes, launch->tallies, 0,
                                         NULL, &launch->first);
    if (cl_status == CL_SUCCESS)
        cl_status = enqueue_kernel(program, batch, (cl_uint)launch->points);
    if (cl_status == CL_SUCCESS)
        cl_status = clEnqueueReadBuffer(queue, tallies, CL_FALSE, 0, bytes, launch->tallies, 0,
                                        NULL, &launch->last);
    return cl_status == CL_SUCCESS ? clFlush(queue) : cl_status;
}

static void release(fs_launch *launch)
{
    if (launch->first)
        clReleaseEvent(launch->first);
    if (launch->last)
        clReleaseEvent(launch->last);
    free(launch->tallies);
    *launch = (fs_launch){0};
}

fadesim_status fs_launch_start(fs_launch *launch, const fs_program *program, const fs_batch *batch,
                               const double *snr_db, size_t points, fadesim_error *error)
{
    uint32_t *zeros = calloc(program->tally_words, sizeof *zeros);
    if (!zeros)
        return fs_no_memory(error);
    *launch = (fs_launch){program, points, .tallies = zeros, .started = fs_wall_seconds()};
    for (size_t i = 0; i < points; i++)
        launch->sigma[i] =
            (float)fmin(ldexp(pow(10, -snr_db[i] / 20), program->boost_bits), LARGEST_SIGMA);
    const cl_int cl_status = enqueue(launch, batch);
    if (cl_status != CL_SUCCESS)
        fs_launch_abandon(launch);
    return fs_check_cl(cl_status, "running the kernel", error);
}

/* By the device's own clock, which leaves out the wait in the queue; some drivers have none. */
static double seconds_taken(const fs_launch *launch)
{
    cl_ulong start = 0;
    cl_ulong end = 0;
    clGetEventProfilingInfo(launch->first, CL_PROFILING_COMMAND_START, sizeof start, &start, NULL);
    clGetEventProfilingInfo(launch->last, CL_PROFILING_COMMAND_END, sizeof end, &end, NULL);
    const double waited = fs_wall_seconds() - launch->started;
    return start > 0 && end > start + 1000 ? fmin((double)(end - start) * 1e-9, waited) : waited;
}

/* kernels/results/tally.cl keeps each sum in two words, low first. */
static uint64_t take_sum(const uint32_t **words)
{
    *words += 2;
    return (uint64_t)(*words)[-1] << 32 | (*words)[-2];
}

static void add_tallies(const fs_launch *launch, fs_launch_sums *sums, uint64_t *histograms)
{
    const size_t slot_words = launch->program->points * sizeof *sums / sizeof(uint32_t);
    for (size_t slot = 0; slot < FS_TALLY_SLOTS; slot++) {
        const uint32_t *words = launch->tallies + slot * slot_words;
        for (fs_launch_sums *point = sums; point < sums + launch->points; point++) {
            point->frame_errors += take_sum(&words);
            point->bit_errors += take_sum(&words);
            point->bit_error_squares += take_sum(&words);
            point->symbol_errors += take_sum(&words);
            point->symbol_error_squares += take_sum(&words);
        }
    }
    for (size_t i = FS_TALLY_SLOTS * slot_words; i < launch->program->tally_words; i++)
        *histograms++ += launch->tallies[i];
}

fadesim_status fs_launch_finish(fs_launch *launch, fs_launch_sums *sums, uint64_t *histograms,
                                double *seconds, fadesim_error *error)
{
    const cl_int cl_status = clWaitForEvents(1, &launch->last);
    if (cl_status == CL_SUCCESS) {
        add_tallies(launch, sums, histograms);
        *seconds = seconds_taken(launch);
    } else {
        clFinish(launch->program->device->queue);
    }
    release(launch);
    return fs_check_cl(cl_status, "running the kernel", error);
}

void fs_launch_abandon(fs_launch *launch)
{
    if (launch->program)
        clFinish(launch->program->device->queue);
    release(launch);
}

fadesim_status fs_warm_up(const fs_program *program, fadesim_error *error)
{
    fs_launch launch = {0};
    FS_TRY(fs_launch_start(&launch, program, &(fs_batch){0}, &(double){0}, 1, error));
    fs_launch_abandon(&launch);
    return FADESIM_OK;
}
