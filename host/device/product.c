#include "device/product.h"

#include "base/on_demand.h"

#include <stdlib.h>

#define CLBLAST_LIBRARY "libclblast.so.1"

enum { COEFFICIENTS_ARGUMENT = 3, ROW_MAJOR = 101, NOT_TRANSPOSED = 111 };

/* The two functions of CLBlast's C interface that are needed. Each returns an OpenCL status. */
struct fs_clblast {
    cl_int (*sgemm)(int layout, int a_transposed, int b_transposed, size_t m, size_t n, size_t k,
                    float alpha, cl_mem a, size_t a_offset, size_t a_stride, cl_mem b,
                    size_t b_offset, size_t b_stride, float beta, cl_mem c, size_t c_offset,
                    size_t c_stride, cl_command_queue *queue, cl_event *event);
    cl_int (*clear_cache)(void);
};

static fadesim_status load_clblast(fs_product *product, fadesim_error *error)
{
    struct fs_clblast found = {0};
    const fs_wanted_function functions[] = {{"CLBlastSgemm", &found.sgemm},
                                            {"CLBlastClearCache", &found.clear_cache}};
    const char *failure = fs_load_functions(CLBLAST_LIBRARY, functions, FS_LENGTH(functions));
    if (failure)
        return fs_fail(
            error, FADESIM_ERROR_DEVICE,
            "--gemm clblast needs the CLBlast library (Debian: apt install libclblast1); "
            "--gemm own does not. Loading it failed: %s",
            failure);
    product->library = malloc(sizeof found);
    if (!product->library)
        return fs_no_memory(error);
    *product->library = found;
    return FADESIM_OK;
}

fadesim_status fs_product_open(fs_product *product, const fs_device *device, cl_kernel simulate,
                               const fs_product_shape *shape, fadesim_error *error)
{
    *product = (fs_product){.shape = *shape};
    product->shape.basis = NULL; /* it goes with the recipe */
    FS_TRY(load_clblast(product, error));
    cl_program program = NULL;
    cl_int cl_status =
        clGetKernelInfo(simulate, CL_KERNEL_PROGRAM, sizeof(cl_program), &program, NULL);
    if (cl_status == CL_SUCCESS)
        product->draw = clCreateKernel(program, "draw_coefficients", &cl_status);
    if (cl_status == CL_SUCCESS)
        product->basis =
            clCreateBuffer(device->context, CL_MEM_COPY_HOST_PTR, shape->basis->words.length,
                           shape->basis->words.data, &cl_status);
    if (cl_status == CL_SUCCESS)
        product->coefficients =
            clCreateBuffer(device->context, CL_MEM_READ_WRITE,
                           shape->terms * shape->columns * sizeof(float), NULL, &cl_status);
    if (cl_status == CL_SUCCESS)
        cl_status = clSetKernelArg(product->draw, COEFFICIENTS_ARGUMENT, sizeof(cl_mem),
                                   &product->coefficients);
    return fs_check_cl(cl_status, "preparing CLBlast's matrices", error);
}

void fs_product_close(fs_product *product)
{
    if (product->basis)
        clReleaseMemObject(product->basis);
    if (product->coefficients)
        clReleaseMemObject(product->coefficients);
    if (product->draw) {
        clReleaseKernel(product->draw);
        product->library->clear_cache(); /* its programs would keep the context alive */
    }
    free(product->library);
    *product = (fs_product){0};
}

cl_int fs_set_batch_arguments(cl_kernel kernel, const fs_batch *batch)
{
    cl_int cl_status = clSetKernelArg(kernel, 0, sizeof batch->seed, &batch->seed);
    if (cl_status == CL_SUCCESS)
        cl_status = clSetKernelArg(kernel, 1, sizeof batch->first, &batch->first);
    return cl_status == CL_SUCCESS ? clSetKernelArg(kernel, 2, sizeof batch->stride, &batch->stride)
                                   : cl_status;
}

cl_int fs_product_enqueue(const fs_product *product, const fs_device *device,
                          const fs_kernel_form *form, const fs_batch *batch, cl_mem gains)
{
    const fs_product_shape *shape = &product->shape;
    const size_t local = form->group_size;
    const size_t global = ((shape->frames - 1) / fs_group_frames(form) + 1) * local;
    cl_command_queue queue = device->queue;
    cl_int cl_status = fs_set_batch_arguments(product->draw, batch);
    if (cl_status == CL_SUCCESS)
        cl_status =
            clEnqueueNDRangeKernel(queue, product->draw, 1, NULL, &global, &local, 0, NULL, NULL);
    if (cl_status != CL_SUCCESS)
        return cl_status;
    return product->library->sgemm(ROW_MAJOR, NOT_TRANSPOSED, NOT_TRANSPOSED, shape->rows,
                                   shape->columns, shape->terms, 1, product->basis, 0, shape->terms,
                                   product->coefficients, 0, shape->columns, 0, gains, 0,
                                   shape->columns, &queue, NULL);
}
