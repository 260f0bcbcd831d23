#include "mpi/module.h"

#include <mpi.h>
#include <time.h>

enum { EAGER_TESTS = 50, FIRST_NAP_NS = 20000, LONGEST_NAP_NS = 1000000 };

static bool join(size_t *rank, size_t *ranks)
{
    int threading = 0;
    int own = 0;
    int all = 0;
    if (MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &threading) != MPI_SUCCESS)
        return false;
    MPI_Comm_rank(MPI_COMM_WORLD, &own);
    MPI_Comm_size(MPI_COMM_WORLD, &all);
    *rank = (size_t)own;
    *ranks = (size_t)all;
    return true;
}

/* NOLINTBEGIN(clang-analyzer-optin.mpi.MPI-Checker): it knows only of MPI_Wait */
/* MPI's own wait would spin, on a core that a CPU device needs for the next launch. */
static bool add_up(uint64_t *words, size_t count, bool (*give_up)(void))
{
    MPI_Request request = MPI_REQUEST_NULL;
    int result = MPI_Iallreduce(MPI_IN_PLACE, words, (int)count, MPI_UINT64_T, MPI_SUM,
                                MPI_COMM_WORLD, &request);
    int done = 0;
    for (long nap = FIRST_NAP_NS; result == MPI_SUCCESS && !done;
         nap += nap < LONGEST_NAP_NS ? nap / 4 : 0) {
        for (int test = 0; test < EAGER_TESTS && result == MPI_SUCCESS && !done; test++)
            result = MPI_Test(&request, &done, MPI_STATUS_IGNORE);
        if (!done && give_up())
            return false;
        if (!done)
            nanosleep(&(struct timespec){.tv_nsec = nap}, NULL);
    }
    return result == MPI_SUCCESS;
}

/* NOLINTEND(clang-analyzer-optin.mpi.MPI-Checker) */

static void leave(void)
{
    MPI_Finalize();
}

const fs_mpi_module fadesim_mpi_module = {join, add_up, leave};
