/* What started this process, going by its environment. With FADESIM_SEPARATE_TASKS=1, it counts as
 * a single task under any launcher. */
#ifndef FS_PROCESS_LAUNCHER_H
#define FS_PROCESS_LAUNCHER_H

#include <stdbool.h>

typedef struct {
    const char *name; /* for messages */
    bool is_open_mpi;
    long rank;
    long tasks; /* at least */
} fs_launcher;

fs_launcher fs_find_launcher(void);

#endif
