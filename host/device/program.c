#include "device/program.h"

#include "device/build.h"
#include "device/source.h"
#include "stats/tally.h"

#include <string.h>

static cl_int create_buffer(fs_program *program, fs_buffer which, size_t bytes, void *content)
{
    cl_int cl_status = CL_SUCCESS;
    if (program->buffers[which])
        clReleaseMemObject(program->buffers[which]);
    program->buffers[which] =
        clCreateBuffer(program->device->context, content ? CL_MEM_COPY_HOST_PTR : CL_MEM_READ_WRITE,
                       bytes > 0 ? bytes : sizeof(uint32_t), content, &cl_status);
    return cl_status == CL_SUCCESS
               ? clSetKernelArg(program->kernel, FS_FIRST_BUFFER_ARGUMENT + which, sizeof(cl_mem),
                                &program->buffers[which])
               : cl_status;
}

size_t fs_stretch_words(const fs_program *program, size_t points)
{
    return FS_STRETCH_HEAD + FS_TALLY_SLOTS * points * sizeof(fs_launch_sums) / sizeof(uint32_t) +
           program->histogram_words;
}

/* A launch's trace must fit its buffer, and llvmpipe's loops must stay short. */
static cl_int create_group_buffers(fs_program *program)
{
    const fs_kernel_form *form = &program->form;
    const size_t frames = form->groups * fs_group_frames(form);
    if ((program->trace_words > 0 || program->device->info.cuts_loops) &&
        frames < program->most_frames)
        program->most_frames = (uint32_t)frames;
    const cl_int cl_status = create_buffer(program, FS_BUFFER_TRACE,
                                           frames * program->trace_words * sizeof(uint32_t), NULL);
    return cl_status == CL_SUCCESS ? create_buffer(program, FS_BUFFER_SCRATCH,
                                                   form->groups * form->group_scratch_bytes, NULL)
                                   : cl_status;
}

cl_int fs_program_shrink(fs_program *program, cl_int failure)
{
    fs_kernel_form *form = &program->form;
    const size_t units = program->device->info.compute_units;
    while (fs_may_lack_memory(failure) && form->groups > 1 &&
           form->group_scratch_bytes + program->trace_words > 0) {
        form->groups /= 2;
        form->groups -= form->groups > units ? form->groups % units : 0;
        failure = create_group_buffers(program);
    }
    return failure;
}

static cl_int create_parcels(fs_program *program, size_t bytes)
{
    cl_int cl_status = CL_SUCCESS;
    for (size_t i = 0; i < FS_QUEUE_DEPTH && cl_status == CL_SUCCESS; i++) {
        program->parcels[i].buffer = clCreateBuffer(program->device->context, CL_MEM_ALLOC_HOST_PTR,
                                                    bytes, NULL, &cl_status);
        if (cl_status == CL_SUCCESS)
            program->parcels[i].mapped =
                clEnqueueMapBuffer(program->device->queue, program->parcels[i].buffer, CL_TRUE,
                                   CL_MAP_READ | CL_MAP_WRITE, 0, bytes, 0, NULL, NULL, &cl_status);
    }
    return cl_status;
}

static void release_parcels(const fs_program *program)
{
    for (size_t i = 0; i < FS_QUEUE_DEPTH && program->parcels[i].buffer; i++) {
        if (program->parcels[i].mapped)
            clEnqueueUnmapMemObject(program->device->queue, program->parcels[i].buffer,
                                    program->parcels[i].mapped, 0, NULL, NULL);
        clFinish(program->device->queue);
        clReleaseMemObject(program->parcels[i].buffer);
    }
}

/* The work-groups' buffers come last, and make do with what is left. */
static fadesim_status create_buffers(fs_program *program, const fs_text *tables,
                                     size_t given_floats, fadesim_error *error)
{
    const size_t sizes[FS_BUFFERS] = {
        [FS_BUFFER_SIGMA] = program->points * sizeof(float),
        [FS_BUFFER_TALLIES] =
            FS_MAX_STRETCHES * fs_stretch_words(program, program->points) * sizeof(uint32_t),
        [FS_BUFFER_TABLES] = tables->length,
        [FS_BUFFER_GIVEN] = given_floats * sizeof(float),
    };
    cl_int cl_status = create_parcels(program, sizeof(fs_parcel) + sizes[FS_BUFFER_TALLIES]);
    for (fs_buffer i = 0; i < FS_BUFFERS && cl_status == CL_SUCCESS; i++)
        cl_status =
            create_buffer(program, i, sizes[i], i == FS_BUFFER_TABLES ? tables->data : NULL);
    if (cl_status == CL_SUCCESS)
        cl_status = fs_program_shrink(program, create_group_buffers(program));
    return fs_check_cl(cl_status, "allocating device memory", error);
}

/* Measured gains go straight into the buffer. CLBlast's starts as zeros, since it may read what it
 * overwrites. */
static fadesim_status fill_given(fs_program *program, const fs_given_gains *given,
                                 fadesim_error *error)
{
    cl_command_queue queue = program->device->queue;
    cl_mem buffer = program->buffers[FS_BUFFER_GIVEN];
    cl_int cl_status = CL_SUCCESS;
    float *gains = clEnqueueMapBuffer(queue, buffer, CL_TRUE, CL_MAP_WRITE_INVALIDATE_REGION, 0,
                                      given->floats * sizeof *gains, 0, NULL, NULL, &cl_status);
    FS_TRY(fs_check_cl(cl_status, "loading the gains", error));
    fadesim_status status = FADESIM_OK;
    if (given->load)
        status = given->load(given->source, gains, error);
    else
        memset(gains, 0, given->floats * sizeof *gains);
    cl_status = clEnqueueUnmapMemObject(queue, buffer, gains, 0, NULL, NULL);
    return status == FADESIM_OK ? fs_check_cl(cl_status, "loading the gains", error) : status;
}

static fadesim_status build(fs_program *program, const fs_recipe *recipe, const fs_tuning *tuning,
                            fadesim_error *error)
{
    fs_text source = {0};
    fs_text tables = {0};
    program->form = fs_write_source(recipe, &program->device->info, tuning, &source, &tables);
    program->source_hash = fs_hash(FS_HASH_START, source.data, source.length);
    /* A launch's gains must fit one product, and its scores 32-bit counters. */
    program->most_frames = recipe->product.basis ? (uint32_t)recipe->product.frames : 1U << 30;
    fadesim_status status = tables.failed
                                ? fs_no_memory(error)
                                : fs_build_kernel(program->device, &source, "simulate",
                                                  &program->form, &program->kernel, error);
    if (status == FADESIM_OK)
        status = create_buffers(program, &tables, recipe->given.floats, error);
    fs_text_free(&source);
    fs_text_free(&tables);
    FS_TRY(status);
    if (recipe->product.basis)
        FS_TRY(fs_product_open(&program->product, program->device, program->kernel,
                               &recipe->product, error));
    return recipe->given.floats > 0 ? fill_given(program, &recipe->given, error) : FADESIM_OK;
}

fadesim_status fs_program_open(fs_device *device, const fs_recipe *recipe, const fs_tuning *tuning,
                               fs_program *program, fadesim_error *error)
{
    *program = (fs_program){
        .device = device,
        .points = recipe->points,
        .boost_bits = recipe->given.boost_bits,
        .trace_words = recipe->trace_words,
        .histogram_words = recipe->histogram_words,
    };
    const fadesim_status status = build(program, recipe, tuning, error);
    if (status != FADESIM_OK)
        fs_program_close(program);
    return status;
}

void fs_program_close(fs_program *program)
{
    for (size_t i = 0; i < FS_BUFFERS; i++)
        if (program->buffers[i])
            clReleaseMemObject(program->buffers[i]);
    release_parcels(program);
    fs_product_close(&program->product);
    if (program->kernel)
        clReleaseKernel(program->kernel);
    *program = (fs_program){0};
}

fadesim_status fs_program_set_bias(fs_program *program, const fs_text *words, fadesim_error *error)
{
    return fs_check_cl(create_buffer(program, FS_BUFFER_BIAS, words->length, words->data),
                       "loading the biased law", error);
}

fadesim_status fs_program_read_trace(fs_program *program, size_t frames, uint32_t *records,
                                     fadesim_error *error)
{
    return fs_check_cl(clEnqueueReadBuffer(
                           program->device->queue, program->buffers[FS_BUFFER_TRACE], CL_TRUE, 0,
                           frames * program->trace_words * sizeof *records, records, 0, NULL, NULL),
                       "reading the trace", error);
}

fadesim_status fs_program_write_trace(fs_program *program, size_t frames, const uint32_t *records,
                                      fadesim_error *error)
{
    return fs_check_cl(clEnqueueWriteBuffer(
                           program->device->queue, program->buffers[FS_BUFFER_TRACE], CL_TRUE, 0,
                           frames * program->trace_words * sizeof *records, records, 0, NULL, NULL),
                       "loading the samples", error);
}
