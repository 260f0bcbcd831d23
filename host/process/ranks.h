/* The program under mpirun: every rank runs the command, and only the first prints and writes. */
#ifndef FS_PROCESS_RANKS_H
#define FS_PROCESS_RANKS_H

#include "run/cluster.h"

bool fs_is_first_rank(void); /* true without mpirun */

/* Silences all ranks but the first. Call it before anything is printed. */
void fs_hush_other_ranks(void);

/* Refuses one of several tasks that cannot share a job. */
fadesim_status fs_check_launcher(fadesim_error *error);

/* After that check. A single task's cluster stays one process. */
fadesim_status fs_join_ranks(fs_cluster *cluster, fadesim_error *error);

/* Tells the others how this rank ended, and waits for them. Returns how the run ended. */
fadesim_status fs_leave_ranks(fs_cluster *cluster, fadesim_status status, fadesim_error *error);

#endif
