#include "device/launch.h"

#include "base/clock.h"
#include "device/source.h"

#include <math.h>
#include <string.h>

#define LARGEST_SIGMA 0x1p30 /* every decision is a guess by then, and more would overflow */

static size_t groups_for(const fs_kernel_form *form, const fs_order *order)
{
    const size_t frames =
        order->batch.count < order->in_flight ? order->batch.count : order->in_flight;
    const size_t needed =
        frames > 0 ? (frames - 1) / fs_least_group_frames(form) + 1 : form->groups;
    return needed < form->groups ? needed : form->groups;
}

static cl_int enqueue_kernel(const fs_program *program, const fs_order *order)
{
    const fs_batch *batch = &order->batch;
    const cl_uint points = (cl_uint)order->points;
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
    const size_t local = program->form.group_size;
    const size_t global = local * groups_for(&program->form, order);
    return clEnqueueNDRangeKernel(program->device->queue, program->kernel, 1, NULL, &global, &local,
                                  0, NULL, NULL);
}

/* The queue keeps its order, so launches can share the device's buffers. */
static cl_int enqueue(fs_launch *launch, const fs_order *order)
{
    const fs_program *program = launch->program;
    fs_parcel *parcel = launch->parcel;
    cl_command_queue queue = program->device->queue;
    cl_mem tallies = program->buffers[FS_BUFFER_TALLIES];
    const size_t bytes =
        order->stretches * fs_stretch_words(program, order->points) * sizeof(uint32_t);
    cl_int cl_status =
        clEnqueueWriteBuffer(queue, program->buffers[FS_BUFFER_SIGMA], CL_FALSE, 0,
                             order->points * sizeof(float), parcel->sigma, 0, NULL, NULL);
    if (cl_status == CL_SUCCESS)
        cl_status = clEnqueueWriteBuffer(queue, tallies, CL_FALSE, 0, bytes, parcel->tallies, 0,
                                         NULL, &launch->first);
    if (cl_status == CL_SUCCESS)
        cl_status = enqueue_kernel(program, order);
    if (cl_status == CL_SUCCESS)
        cl_status = clEnqueueReadBuffer(queue, tallies, CL_FALSE, 0, bytes, parcel->tallies, 0,
                                        NULL, &launch->last);
    return cl_status == CL_SUCCESS ? clFlush(queue) : cl_status;
}

static void release(fs_launch *launch)
{
    if (launch->first)
        clReleaseEvent(launch->first);
    if (launch->last)
        clReleaseEvent(launch->last);
    *launch = (fs_launch){0};
}

static void pack(fs_parcel *parcel, const fs_program *program, const fs_order *order)
{
    for (size_t i = 0; i < order->points; i++)
        parcel->sigma[i] =
            (float)fmin(ldexp(pow(10, -order->snr_db[i] / 20), program->boost_bits), LARGEST_SIGMA);
    const size_t words = fs_stretch_words(program, order->points);
    memset(parcel->tallies, 0, order->stretches * words * sizeof(uint32_t));
    for (size_t i = 0; i < order->stretches; i++) {
        parcel->tallies[i * words + FS_STRETCH_END] = order->ends[i];
        parcel->tallies[i * words + FS_STRETCH_WORDS] = (uint32_t)words;
    }
}

static cl_int start(fs_launch *launch, fs_program *program, const fs_order *order)
{
    *launch = (fs_launch){program, order->points, order->stretches,
                          program->parcels[program->launches++ % FS_QUEUE_DEPTH].mapped,
                          .started = fs_wall_seconds()};
    pack(launch->parcel, program, order);
    const cl_int cl_status = enqueue(launch, order);
    if (cl_status != CL_SUCCESS)
        fs_launch_abandon(launch);
    return cl_status;
}

fadesim_status fs_launch_start(fs_launch *launch, fs_program *program, const fs_order *order,
                               fadesim_error *error)
{
    return fs_check_cl(start(launch, program, order), "running the kernel", error);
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

static void add_tallies(const fs_launch *launch, uint64_t *sums)
{
    const size_t sum_count = launch->points * sizeof(fs_launch_sums) / sizeof *sums;
    const uint32_t *words = launch->parcel->tallies;
    for (size_t stretch = 0; stretch < launch->stretches; stretch++) {
        words += FS_STRETCH_HEAD;
        for (size_t slot = 0; slot < FS_TALLY_SLOTS; slot++)
            for (size_t i = 0; i < sum_count; i++)
                sums[i] += take_sum(&words);
        sums += sum_count;
        for (size_t i = 0; i < launch->program->histogram_words; i++)
            *sums++ += *words++;
    }
}

fadesim_status fs_launch_finish(fs_launch *launch, uint64_t *sums, double *seconds,
                                fadesim_error *error)
{
    const cl_int cl_status = clWaitForEvents(1, &launch->last);
    if (cl_status == CL_SUCCESS) {
        add_tallies(launch, sums);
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

static cl_int await_empty(fs_launch *launch, cl_int started)
{
    const cl_int cl_status = started == CL_SUCCESS ? clWaitForEvents(1, &launch->last) : started;
    fs_launch_abandon(launch);
    return cl_status;
}

fadesim_status fs_warm_up(fs_program *programs, size_t count, fadesim_error *error)
{
    const fs_order empty = {
        .snr_db = &(double){0}, .points = 1, .ends = &(uint32_t){0}, .stretches = 1};
    fs_launch launches[FS_MAX_DEVICES];
    cl_int started[FS_MAX_DEVICES];
    cl_int failure = CL_SUCCESS;
    for (size_t i = 0; i < count; i++)
        started[i] = start(&launches[i], &programs[i], &empty);
    for (size_t i = 0; i < count; i++) {
        cl_int cl_status = await_empty(&launches[i], started[i]);
        while (cl_status != CL_SUCCESS && fs_program_shrink(&programs[i], cl_status) == CL_SUCCESS)
            cl_status = await_empty(&launches[i], start(&launches[i], &programs[i], &empty));
        failure = failure == CL_SUCCESS ? cl_status : failure;
    }
    return fs_check_cl(failure, "running the kernel", error);
}
