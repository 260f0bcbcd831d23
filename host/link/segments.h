/* A search that goes forwards and then backwards needs every step's metrics twice. It keeps those
 * at the start of each segment, and works out the others again. */
#ifndef FS_LINK_SEGMENTS_H
#define FS_LINK_SEGMENTS_H

#include <math.h>
#include <stddef.h>

typedef struct {
    size_t steps, count;
} fs_segments;

/* One segment if all fits a processor's cache, and otherwise what takes the least memory. */
static inline fs_segments fs_segments_of(size_t steps, size_t states)
{
    enum { MOST_KEPT_METRICS = 1 << 16 };
    const size_t each =
        steps * states <= MOST_KEPT_METRICS ? steps : (size_t)ceil(sqrt((double)steps));
    return (fs_segments){each, (steps + each - 1) / each};
}

#endif
