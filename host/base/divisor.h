#ifndef FS_BASE_DIVISOR_H
#define FS_BASE_DIVISOR_H

#include <stdint.h>

/* The greatest; that of 0 and b is b. */
static inline uint64_t fs_common_divisor(uint64_t a, uint64_t b)
{
    return b == 0 ? a : fs_common_divisor(b, a % b);
}

#endif
