/* The seeds of the runs that a merge has pooled. */
#ifndef FS_PLAN_SEEDS_H
#define FS_PLAN_SEEDS_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

/* A zeroed list is empty. */
typedef struct {
    uint64_t *of;
    size_t count;
} fs_seeds;

bool fs_has_seed(fs_seeds seeds, uint64_t seed);
fadesim_status fs_add_seed(fs_seeds *seeds, uint64_t seed, fs_arena *arena, fadesim_error *error);

#endif
