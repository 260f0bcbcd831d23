/* A fixed, random-looking permutation of any number of items. */
#ifndef FS_BASE_SHUFFLE_H
#define FS_BASE_SHUFFLE_H

#include <stdint.h>

/* The item at `place`, of `count`. Stored counts depend on it, so it must never change. */
uint32_t fs_shuffled(uint32_t place, uint32_t count);

#endif
