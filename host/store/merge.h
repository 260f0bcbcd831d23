/* Pooling runs of the same links that were made with different seeds or at different points. */
#ifndef FS_STORE_MERGE_H
#define FS_STORE_MERGE_H

#include "plan/plan.h"

/* Adds the counts of `part`, and any points that only it has. Refuses other links, a seed that the
 * total holds already at the same point, and too many points; the total is then as it was. */
fadesim_status fs_merge_plan(fs_plan *total, const fs_plan *part, fadesim_error *error);

#endif
