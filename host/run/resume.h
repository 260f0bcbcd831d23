/* Going on from a saved result, to the very counts that an unbroken run would end with. */
#ifndef FS_RUN_RESUME_H
#define FS_RUN_RESUME_H

#include "plan/plan.h"
#include "run/cluster.h"

/* Gives a plan that has counted nothing the counts in the file, if there is one; only the leader
 * reads it. Refuses a file with counts that the plan would drop or could not have made. */
fadesim_status fs_resume(fs_plan *plan, const char *path, fs_cluster *cluster,
                         fadesim_error *error);

#endif
