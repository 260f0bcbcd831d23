#include "process/ranks.h"

#include "base/clock.h"
#include "mpi/module.h"
#include "process/launcher.h"
#include "process/process.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* How long an interrupted rank waits for the others. The first saves at once. The rest outlast it,
 * because mpirun kills all as soon as one has ended. */
#define PATIENCE_SECONDS (fs_is_first_rank() ? 0 : 2)

static const fs_mpi_module *mpi;
static bool gave_up;
static int own_messages = STDERR_FILENO;

bool fs_is_first_rank(void)
{
    const fs_launcher launcher = fs_find_launcher();
    return !launcher.is_open_mpi || launcher.rank == 0;
}

void fs_hush_other_ranks(void)
{
    const int nowhere = fs_is_first_rank() ? -1 : open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (nowhere < 0)
        return;
    own_messages = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    close(nowhere);
}

static bool out_of_patience(void)
{
    static double interrupted_at;
    if (interrupted_at == 0 && fs_interrupt())
        interrupted_at = fs_wall_seconds();
    gave_up = interrupted_at > 0 && fs_wall_seconds() - interrupted_at >= PATIENCE_SECONDS;
    return gave_up;
}

static bool add_up(uint64_t *words, size_t count)
{
    return mpi->add_up(words, count, out_of_patience);
}

/* From beside the program, as in a build, or from where it is installed. */
static fadesim_status load_module(fadesim_error *error)
{
    static const char *const places[] = {"", "../lib/fadesim/"};
    char folder[PATH_MAX] = "";
    if (readlink("/proc/self/exe", folder, sizeof folder - 1) > 0)
        *strrchr(folder, '/') = '\0';
    for (size_t i = 0; i < FS_LENGTH(places); i++) {
        char path[PATH_MAX + 64];
        snprintf(path, sizeof path, "%s/%sfadesim-mpi.so", folder, places[i]);
        if (access(path, F_OK) != 0)
            continue;
        void *module =
            dlopen(path, RTLD_NOW | RTLD_GLOBAL); /* Open MPI's own modules need its symbols */
        mpi = module ? dlsym(module, "fadesim_mpi_module") : NULL;
        return mpi ? FADESIM_OK
                   : fs_fail(error, FADESIM_ERROR_DEVICE, "cannot load MPI: %s", dlerror());
    }
    return fs_fail(
        error, FADESIM_ERROR_DEVICE,
        "this fadesim was built without MPI, so it cannot share a run under mpirun. "
        "Install Open MPI's headers (Debian: apt install libopenmpi-dev) and build again");
}

fadesim_status fs_check_launcher(fadesim_error *error)
{
    const fs_launcher launcher = fs_find_launcher();
    if (launcher.tasks < 2 || launcher.is_open_mpi)
        return FADESIM_OK;
    return fs_refuse(error,
                     "%s has started several tasks, and each would do the whole job. Share it with "
                     "Open MPI's mpirun, or start one task; if each task has options and files of "
                     "its own, set FADESIM_SEPARATE_TASKS=1",
                     launcher.name);
}

fadesim_status fs_join_ranks(fs_cluster *cluster, fadesim_error *error)
{
    size_t ranks = 0;
    const fs_launcher launcher = fs_find_launcher();
    if (launcher.tasks < 2)
        return FADESIM_OK;
    fs_catch_interrupts(); /* before MPI starts threads */
    FS_TRY(load_module(error));
    if (!mpi->join(&cluster->rank, &ranks))
        return fs_fail(error, FADESIM_ERROR_DEVICE, "MPI did not start");
    if (ranks != (size_t)launcher.tasks) {
        mpi->leave();
        return fs_fail(error, FADESIM_ERROR_DEVICE,
                       "mpirun has started %ld ranks, but they cannot reach each other; use "
                       "the mpirun of the Open MPI that fadesim was built with",
                       launcher.tasks);
    }
    cluster->others = ranks - 1;
    cluster->add_up = add_up;
    return FADESIM_OK;
}

fadesim_status fs_leave_ranks(fs_cluster *cluster, fadesim_status status, fadesim_error *error)
{
    if (cluster->others == 0) /* a rank that ends in failure makes mpirun kill the first */
        return fs_is_first_rank() ? status : FADESIM_OK;
    const fadesim_status ended = fs_cluster_sum(cluster, status, NULL, 0, error);
    if (cluster->own_fault)
        dprintf(own_messages, "fadesim: rank %zu: %s\n", cluster->rank, error->message);
    if (!gave_up)
        mpi->leave();
    return cluster->rank == 0 ? ended : FADESIM_OK;
}
