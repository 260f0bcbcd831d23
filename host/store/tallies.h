/* A point's exact counts in a JSON result (docs/files.md). */
#ifndef FS_STORE_TALLIES_H
#define FS_STORE_TALLIES_H

#include "plan/plan.h"

#include <jansson.h>

json_t *fs_point_to_json(const fs_link *link, const fs_point *point); /* NULL if memory runs out */

/* Into a point that has counted nothing. False if the counts are damaged. */
bool fs_point_from_json(const fs_link *link, json_t *saved, fs_point *point, fs_arena *arena);

#endif
