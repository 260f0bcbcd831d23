/* An OpenCL driver for LD_PRELOAD that runs nothing and only keeps time: cards of 108 units and
 * 80 GiB, whose frames have no errors. The clock is the driver's own, and moves only while the host
 * waits. Each launch of some frames adds a row to launches.csv.
 *
 *     GPU_COUNT=N        cards
 *     GPU_FRAME_S=T      what a frame takes at one point, however few run beside it
 *     GPU_CROWD=N        with more work-items than this, the time grows as their square
 *     GPU_FREE_MIB=N     larger buffers are refused; with GPU_LAZY=1, only by a launch
 *     GPU_FIRST_C=1.1    the first card's version of OpenCL C
 *     GPU_BUILD_LOG=...  builds fail, with this log */
#include <CL/cl.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"
/* NOLINTBEGIN: the names and the signatures are OpenCL's. */

#define ANSWER size_t room, void *value, size_t *size
#define EVENTS cl_uint waits, const cl_event *awaited, cl_event *event

enum { UNITS = 108, MOST_CARDS = 8, MOST_OBJECTS = 1024 };
enum { COUNT_ARGUMENT = 3, POINTS_ARGUMENT = 4, SCRATCH_ARGUMENT = 7 };

struct _cl_device_id {
    double busy_until;
};
struct _cl_event {
    double start, end;
};
struct _cl_mem {
    size_t bytes;
    char *pinned;
};
struct _cl_kernel {
    double team;
    bool spreads;
    cl_uint count, points;
    cl_mem scratch;
};

static double now = 1;
static struct _cl_device_id cards[MOST_CARDS];
static struct _cl_mem buffers[MOST_OBJECTS];
static struct _cl_kernel kernels[MOST_OBJECTS];
static size_t buffer_count, kernel_count;

static double setting(const char *name, double otherwise)
{
    const char *text = getenv(name);
    return text ? strtod(text, NULL) : otherwise;
}

int clock_gettime(clockid_t clock, struct timespec *time)
{
    if (clock != CLOCK_MONOTONIC)
        return (int)syscall(SYS_clock_gettime, clock, time);
    *time = (struct timespec){(time_t)now, (long)(fmod(now, 1) * 1e9)};
    return 0;
}

static cl_int wait_until(double time)
{
    now = fmax(now, time);
    return CL_SUCCESS;
}

/* A card is its own queue. */
static cl_int occupy(cl_command_queue queue, double seconds, cl_event *event)
{
    cl_device_id card = (cl_device_id)queue;
    const double start = fmax(now, card->busy_until);
    card->busy_until = start + seconds;
    if (event && (*event = malloc(sizeof **event)))
        **event = (struct _cl_event){start, card->busy_until};
    return CL_SUCCESS;
}

static void *created(void *object, cl_int *status)
{
    *status = object ? CL_SUCCESS : CL_MEM_OBJECT_ALLOCATION_FAILURE;
    return object;
}

static cl_int say_text(const char *text, ANSWER)
{
    if (size)
        *size = strlen(text) + 1;
    if (value)
        snprintf(value, room, "%s", text);
    return CL_SUCCESS;
}

static cl_int say_number(cl_ulong number, size_t room, void *value)
{
    if (room == sizeof(cl_uint))
        *(cl_uint *)value = (cl_uint)number;
    else
        *(cl_ulong *)value = number;
    return CL_SUCCESS;
}

cl_int clGetPlatformIDs(cl_uint room, cl_platform_id *platforms, cl_uint *count)
{
    *platforms = NULL;
    *count = 1;
    return CL_SUCCESS;
}

cl_int clGetPlatformInfo(cl_platform_id platform, cl_platform_info what, ANSWER)
{
    return say_text("Timekeeper", room, value, size);
}

cl_int clGetDeviceIDs(cl_platform_id platform, cl_device_type type, cl_uint room, cl_device_id *ids,
                      cl_uint *count)
{
    *count = (cl_uint)fmin(setting("GPU_COUNT", 1), MOST_CARDS);
    for (cl_uint i = 0; i < *count; i++)
        ids[i] = &cards[i];
    return CL_SUCCESS;
}

cl_int clGetDeviceInfo(cl_device_id card, cl_device_info what, ANSWER)
{
    static const cl_ulong numbers[][2] = {
        {CL_DEVICE_TYPE, CL_DEVICE_TYPE_GPU},    {CL_DEVICE_MAX_COMPUTE_UNITS, UNITS},
        {CL_DEVICE_GLOBAL_MEM_SIZE, 80UL << 30}, {CL_DEVICE_MAX_MEM_ALLOC_SIZE, 20UL << 30},
        {CL_DEVICE_LOCAL_MEM_SIZE, 48 << 10},    {CL_DEVICE_MAX_WORK_GROUP_SIZE, 1024},
    };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (numbers[i][0] == what)
            return say_number(numbers[i][1], room, value);
    if (what == CL_DEVICE_NAME)
        snprintf(value, room, "card %td", card - cards);
    else if (what == CL_DEVICE_OPENCL_C_VERSION)
        snprintf(value, room, "OpenCL C %.1f ", card == cards ? setting("GPU_FIRST_C", 1.2) : 1.2);
    else
        return CL_INVALID_VALUE;
    return CL_SUCCESS;
}

cl_context clCreateContext(const cl_context_properties *properties, cl_uint count,
                           const cl_device_id *ids,
                           void (*notify)(const char *, const void *, size_t, void *), void *user,
                           cl_int *status)
{
    return created(*ids, status);
}

cl_command_queue clCreateCommandQueue(cl_context context, cl_device_id card,
                                      cl_command_queue_properties properties, cl_int *status)
{
    return created(card, status);
}

/* A program is its own kernel. */
cl_program clCreateProgramWithSource(cl_context context, cl_uint count, const char **sources,
                                     const size_t *lengths, cl_int *status)
{
    static const char team[] = "#define TEAM ";
    cl_kernel kernel = &kernels[kernel_count++ % MOST_OBJECTS];
    kernel->team = strtod(strstr(*sources, team) + strlen(team), NULL);
    kernel->spreads = strstr(*sources, "#define SPREADS 1") != NULL;
    return created(kernel, status);
}

cl_int clBuildProgram(cl_program program, cl_uint count, const cl_device_id *ids,
                      const char *options, void (*notify)(cl_program, void *), void *user)
{
    return getenv("GPU_BUILD_LOG") ? CL_BUILD_PROGRAM_FAILURE : CL_SUCCESS;
}

cl_int clGetProgramBuildInfo(cl_program program, cl_device_id card, cl_program_build_info what,
                             ANSWER)
{
    return say_text(getenv("GPU_BUILD_LOG"), room, value, size);
}

cl_kernel clCreateKernel(cl_program program, const char *name, cl_int *status)
{
    return created(program, status);
}

cl_int clSetKernelArg(cl_kernel kernel, cl_uint index, size_t size, const void *value)
{
    if (index == COUNT_ARGUMENT || index == POINTS_ARGUMENT)
        memcpy(index == COUNT_ARGUMENT ? &kernel->count : &kernel->points, value, size);
    if (index == SCRATCH_ARGUMENT)
        memcpy(&kernel->scratch, value, size);
    return CL_SUCCESS;
}

static bool fits(size_t bytes)
{
    return (double)bytes <= setting("GPU_FREE_MIB", INFINITY) * 0x1p20;
}

cl_mem clCreateBuffer(cl_context context, cl_mem_flags flags, size_t bytes, void *content,
                      cl_int *status)
{
    if (!fits(bytes) && !getenv("GPU_LAZY"))
        return created(NULL, status);
    cl_mem buffer = &buffers[buffer_count++ % MOST_OBJECTS];
    *buffer = (struct _cl_mem){bytes, flags & CL_MEM_ALLOC_HOST_PTR ? calloc(1, bytes) : NULL};
    return created(buffer, status);
}

void *clEnqueueMapBuffer(cl_command_queue queue, cl_mem buffer, cl_bool waiting, cl_map_flags flags,
                         size_t offset, size_t bytes, EVENTS, cl_int *status)
{
    return created(buffer->pinned, status);
}

cl_int clFinish(cl_command_queue queue)
{
    return wait_until(((cl_device_id)queue)->busy_until);
}

cl_int clEnqueueWriteBuffer(cl_command_queue queue, cl_mem buffer, cl_bool waiting, size_t offset,
                            size_t bytes, const void *from, EVENTS)
{
    return offset + bytes > buffer->bytes ? CL_INVALID_VALUE : occupy(queue, 5e-6, event);
}

/* As with NVIDIA's driver, the host waits unless the memory is pinned. */
cl_int clEnqueueReadBuffer(cl_command_queue queue, cl_mem buffer, cl_bool waiting, size_t offset,
                           size_t bytes, void *to, EVENTS)
{
    bool pinned = false;
    for (cl_mem other = buffers; other < buffers + MOST_OBJECTS; other++)
        pinned |= other->pinned && (size_t)to - (size_t)other->pinned < other->bytes;
    memset(to, 0, bytes);
    occupy(queue, 5e-6, event);
    return waiting || !pinned ? clFinish(queue) : CL_SUCCESS;
}

/* The frames that the busiest work-item, or team, takes one after another. */
static double frames_in_series(cl_kernel kernel, double items)
{
    if (kernel->spreads)
        return ceil(kernel->count *kernel->team / items);
    return ceil(kernel->count / items) * fmin(kernel->team, kernel->count);
}

cl_int clEnqueueNDRangeKernel(cl_command_queue queue, cl_kernel kernel, cl_uint dimensions,
                              const size_t *offset, const size_t *items, const size_t *group,
                              EVENTS)
{
    static FILE *log;
    if (!fits(kernel->scratch->bytes))
        return CL_MEM_OBJECT_ALLOCATION_FAILURE;
    if (!log && (log = fopen("launches.csv", "w")))
        fputs("card,items,frames,points,scratch_mib,seconds,end\n", log);
    const double crowding = fmax((double)*items / setting("GPU_CROWD", INFINITY), 1);
    const double seconds = setting("GPU_FRAME_S", 0.06) *kernel->points *
                           frames_in_series(kernel, (double)*items) * crowding * crowding;
    cl_device_id card = (cl_device_id)queue;
    occupy(queue, seconds, event);
    if (log && kernel->count > 0)
        fprintf(log, "%td,%zu,%u,%u,%zu,%g,%g\n", card - cards, *items, kernel->count,
                kernel->points, kernel->scratch->bytes >> 20, seconds, card->busy_until - 1);
    return CL_SUCCESS;
}

cl_int clWaitForEvents(cl_uint count, const cl_event *events)
{
    return wait_until(events[count - 1]->end);
}

cl_int clGetEventProfilingInfo(cl_event event, cl_profiling_info what, ANSWER)
{
    const double time = what == CL_PROFILING_COMMAND_END ? event->end : event->start;
    return say_number((cl_ulong)(time * 1e9), room, value);
}

cl_int clReleaseEvent(cl_event event)
{
    free(event);
    return CL_SUCCESS;
}

#define SUCCEEDS(name, ...)                                                                        \
    cl_int name(__VA_ARGS__)                                                                       \
    {                                                                                              \
        return CL_SUCCESS;                                                                         \
    }

SUCCEEDS(clEnqueueUnmapMemObject, cl_command_queue queue, cl_mem buffer, void *mapped, EVENTS)
SUCCEEDS(clFlush, cl_command_queue queue)
SUCCEEDS(clReleaseMemObject, cl_mem buffer)
SUCCEEDS(clReleaseKernel, cl_kernel kernel)
SUCCEEDS(clReleaseProgram, cl_program program)
SUCCEEDS(clReleaseCommandQueue, cl_command_queue queue)
SUCCEEDS(clReleaseContext, cl_context context)
/* NOLINTEND */
