#include "cli/rescue.h"

#include "cli/output.h"
#include "cli/process.h"
#include "cli/ranks.h"

#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

enum { POLL_MICROSECONDS = 50000, GRACE_MICROSECONDS = 300000 };

/* The main thread holds it to the end, except while it waits for a device. */
static pthread_mutex_t counts = PTHREAD_MUTEX_INITIALIZER;

static void lend_counts(bool waiting)
{
    (waiting ? pthread_mutex_unlock : pthread_mutex_lock)(&counts);
}

static void *rescue(void *call)
{
    while (!fs_interrupt())
        usleep(POLL_MICROSECONDS);
    usleep(GRACE_MICROSECONDS);
    pthread_mutex_lock(&counts);
    fadesim_error error = {"interrupted"};
    const fadesim_status status = fs_deliver_counts(call, FADESIM_CANCELLED, &error);
    fflush(stdout);
    fprintf(stderr, "fadesim: %s\n", error.message);
    _exit(status == FADESIM_CANCELLED ? FS_EXIT_BY_SIGNAL + fs_interrupt() : FS_EXIT_FAILED);
}

void fs_arm_rescue(fs_call *call)
{
    pthread_t thread;
    pthread_mutex_lock(&counts);
    if (!fs_is_first_rank() || pthread_create(&thread, NULL, rescue, call) != 0)
        return;
    pthread_detach(thread);
    call->runner.on_wait = lend_counts;
}
