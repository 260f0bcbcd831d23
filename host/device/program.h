/* A recipe's kernel, built on a device, with its buffers. Frames never leave the device. */
#ifndef FS_DEVICE_PROGRAM_H
#define FS_DEVICE_PROGRAM_H

#include "device/product.h"

/* The arguments of kernels/simulate.cl, after those of a batch. */
enum { FS_COUNT_ARGUMENT = 3, FS_POINTS_ARGUMENT, FS_FIRST_BUFFER_ARGUMENT };

/* A launch's frames fall into stretches, each with its own tallies (kernels/results/tally.cl). */
enum { FS_MAX_STRETCHES = 64 };
enum { FS_STRETCH_END, FS_STRETCH_WORDS, FS_STRETCH_HEAD };

/* Launches that may be under way at once. */
enum { FS_QUEUE_DEPTH = 2 };

/* What a launch sends and gets back. */
typedef struct {
    float sigma[FS_MAX_POINTS];
    uint32_t tallies[];
} fs_parcel;

typedef enum {
    FS_BUFFER_SIGMA,
    FS_BUFFER_TALLIES,
    FS_BUFFER_SCRATCH,
    FS_BUFFER_TABLES,
    FS_BUFFER_TRACE,
    FS_BUFFER_GIVEN,
    FS_BUFFER_BIAS,
    FS_BUFFERS
} fs_buffer;

typedef struct {
    fs_device *device;
    fs_kernel_form form;
    uint64_t source_hash;
    cl_kernel kernel;
    fs_product product;
    cl_mem buffers[FS_BUFFERS]; /* in the order of the kernel's arguments */
    unsigned points;            /* most in a launch */
    uint32_t most_frames;       /* in a launch */
    size_t trace_words;         /* per frame */
    size_t histogram_words;     /* per stretch */
    /* Memory that the driver has pinned: NVIDIA's copies into any other make the host wait. */
    struct {
        cl_mem buffer;
        fs_parcel *mapped;
    } parcels[FS_QUEUE_DEPTH];
    size_t launches;
    int boost_bits; /* of the given gains */
} fs_program;

/* The device must outlive the program. On failure nothing is left to close. */
fadesim_status fs_program_open(fs_device *device, const fs_recipe *recipe, const fs_tuning *tuning,
                               fs_program *program, fadesim_error *error);
void fs_program_close(fs_program *program); /* accepts a zeroed one */

/* After a `failure` that a lack of memory may explain, halves the work-groups until their buffers
 * can be had. Returns the failure if that cannot help. */
cl_int fs_program_shrink(fs_program *program, cl_int failure);

size_t fs_stretch_words(const fs_program *program, size_t points);

/* For the launches from now on: the words of sampling/bias.h. */
fadesim_status fs_program_set_bias(fs_program *program, const fs_text *words, fadesim_error *error);

/* The records (chain/stages.h) of the last launch's first frames, at its first point. */
fadesim_status fs_program_read_trace(fs_program *program, size_t frames, uint32_t *records,
                                     fadesim_error *error);

/* The other way, for the launches from now on. */
fadesim_status fs_program_write_trace(fs_program *program, size_t frames, const uint32_t *records,
                                      fadesim_error *error);

#endif
