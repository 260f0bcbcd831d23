#include "cli/rescue.h"

#include "process/launcher.h"
#include "process/process.h"
#include "process/ranks.h"

#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

enum { POLL_MICROSECONDS = 10000, GRACE_MICROSECONDS = 300000 };

/* The main thread holds it to the end, except while it waits for a device. */
static pthread_mutex_t counts = PTHREAD_MUTEX_INITIALIZER;

static fs_delivery *delivery;

static void lend_counts(bool waiting)
{
    (waiting ? pthread_mutex_unlock : pthread_mutex_lock)(&counts);
}

/* Under mpirun there is no grace: Open MPI 5 kills its ranks 0.25 s after it asks them to end. */
static void *rescue(void *user)
{
    fs_call *call = user;
    while (!fs_interrupt())
        usleep(POLL_MICROSECONDS);
    if (!fs_find_launcher().is_open_mpi)
        usleep(GRACE_MICROSECONDS);
    pthread_mutex_lock(&counts);
    fadesim_error error = {"interrupted"};
    const fadesim_status status = delivery(call, FADESIM_CANCELLED, &error);
    fprintf(stderr, "fadesim: %s\n", error.message);
    _exit(status == FADESIM_CANCELLED ? FS_EXIT_BY_SIGNAL + fs_interrupt() : FS_EXIT_FAILED);
}

void fs_arm_rescue(fs_call *call, fs_delivery *deliver)
{
    pthread_t thread;
    delivery = deliver;
    pthread_mutex_lock(&counts);
    if (!fs_is_first_rank() || pthread_create(&thread, NULL, rescue, call) != 0)
        return;
    pthread_detach(thread);
    call->runner.on_wait = lend_counts;
}
