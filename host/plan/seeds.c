#include "plan/seeds.h"

bool fs_has_seed(fs_seeds seeds, uint64_t seed)
{
    for (size_t i = 0; i < seeds.count; i++)
        if (seeds.of[i] == seed)
            return true;
    return false;
}

fadesim_status fs_add_seed(fs_seeds *seeds, uint64_t seed, fs_arena *arena, fadesim_error *error)
{
    uint64_t *longer = fs_arena_grow(arena, seeds->of, seeds->count, sizeof seed);
    if (!longer)
        return fs_no_memory(error);
    seeds->of = longer;
    longer[seeds->count++] = seed;
    return FADESIM_OK;
}
