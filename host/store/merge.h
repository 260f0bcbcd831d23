/* Pooling runs of the same links that were made with different seeds. */
#ifndef FS_STORE_MERGE_H
#define FS_STORE_MERGE_H

#include "plan/plan.h"

/* Adds the counts of `part`, and any points that only it has. Refuses other links, and a seed that
 * the total holds already; the total is then as it was. */
fadesim_status fs_merge_plan(fs_plan *total, const fs_plan *part, fadesim_error *error);

#endif
