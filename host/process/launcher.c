#include "process/launcher.h"

#include "base/error.h"

#include <stdlib.h>

/* Innermost first, since mpirun may start its helpers with srun. SLURM_NTASKS says nothing: a batch
 * script has it too, and is one task. */
static const struct {
    const char *name, *rank, *tasks;
} launchers[] = {
    {"Open MPI", "OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
    {"MPICH, srun or the like", "PMI_RANK", "PMI_SIZE"},
    {"MPICH", "PMI_ID", "MPI_LOCALNRANKS"},
    {"srun", "SLURM_PROCID", "SLURM_STEP_NUM_TASKS"},
};

static long number_in(const char *variable)
{
    const char *text = getenv(variable);
    return text ? strtol(text, NULL, 10) : 0;
}

fs_launcher fs_find_launcher(void)
{
    for (size_t i = 0; i < FS_LENGTH(launchers) && !number_in("FADESIM_SEPARATE_TASKS"); i++) {
        const long rank = number_in(launchers[i].rank);
        const long tasks = number_in(launchers[i].tasks);
        if (rank > 0 || tasks > 0)
            return (fs_launcher){launchers[i].name, i == 0, rank, tasks > rank ? tasks : rank + 1};
    }
    return (fs_launcher){.tasks = 1};
}
