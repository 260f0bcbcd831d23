/* Preloaded into the program, to make a launch or a write fail as a broken GPU or a full disk
 * would.
 *
 *     FAULT_LAUNCHES=N   launches fail after the first N; with FAULT_RANK, only on that rank
 *     FAULT_HANG=1       they then hang instead, after making the file "hanging"
 *     FAULT_BITS=1       the compiler gets one bit of a constant wrong
 *     FAULT_DISK=1       no file can be flushed to the disk */
#include <CL/cl.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool on_faulty_rank(void)
{
    const char *faulty = getenv("FAULT_RANK");
    const char *own = getenv("OMPI_COMM_WORLD_RANK");
    return !faulty || (own && strcmp(faulty, own) == 0);
}

cl_int clEnqueueNDRangeKernel(cl_command_queue queue, cl_kernel kernel, cl_uint dimensions,
                              const size_t *offset, const size_t *global, const size_t *local,
                              cl_uint waits, const cl_event *events, cl_event *event)
{
    static long launches;
    const char *allowed = getenv("FAULT_LAUNCHES");
    if (allowed && on_faulty_rank() && ++launches > strtol(allowed, NULL, 10)) {
        if (getenv("FAULT_HANG") && close(creat("hanging", 0600)) == 0)
            sleep(120);
        return CL_OUT_OF_RESOURCES;
    }
    __typeof__(clEnqueueNDRangeKernel) *real = dlsym(RTLD_NEXT, "clEnqueueNDRangeKernel");
    return real(queue, kernel, dimensions, offset, global, local, waits, events, event);
}

cl_program clCreateProgramWithSource(cl_context context, cl_uint count, const char **strings,
                                     const size_t *lengths, cl_int *errcode_ret)
{
    __typeof__(clCreateProgramWithSource) *real = dlsym(RTLD_NEXT, "clCreateProgramWithSource");
    for (cl_uint i = 0; i < count && getenv("FAULT_BITS"); i++) {
        char *factor = strstr(strings[i], "0xd2511f53U"); /* Philox's */
        if (factor)
            factor[2] = 'c';
    }
    return real(context, count, strings, lengths, errcode_ret);
}

int fsync(int file)
{
    if (!getenv("FAULT_DISK"))
        return fdatasync(file);
    errno = ENOSPC;
    return -1;
}
