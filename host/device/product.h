/* The gains of a varying channel as a matrix product in CLBlast. Every product has the same size,
 * whatever the batch, so that one device always gives the same bits. The library is loaded only
 * when a link asks for it. */
#ifndef FS_DEVICE_PRODUCT_H
#define FS_DEVICE_PRODUCT_H

#include "device/form.h"

typedef struct {
    fs_product_shape shape;
    cl_kernel draw; /* NULL if the link has no such product */
    cl_mem basis, coefficients;
    struct fs_clblast *library;
} fs_product;

/* The frames first + i stride, for i < count. */
typedef struct {
    uint64_t seed, first;
    uint32_t stride, count;
} fs_batch;

/* Takes its kernel from the program of `simulate`. Close it whatever the status. */
fadesim_status fs_product_open(fs_product *product, const fs_device *device, cl_kernel simulate,
                               const fs_product_shape *shape, fadesim_error *error);
void fs_product_close(fs_product *product); /* accepts a zeroed one */

/* Queues the draw of the batch's coefficients, and the product into `gains`. */
cl_int fs_product_enqueue(const fs_product *product, const fs_device *device,
                          const fs_kernel_form *form, const fs_batch *batch, cl_mem gains);

/* Sets the first arguments of either kernel: the batch's seed, first frame and stride. */
cl_int fs_set_batch_arguments(cl_kernel kernel, const fs_batch *batch);

#endif
