/* Heavy libraries that few runs need, loaded when one does. */
#ifndef FS_BASE_ON_DEMAND_H
#define FS_BASE_ON_DEMAND_H

#include <stddef.h>

typedef struct {
    const char *name;
    void *pointer; /* the address of a pointer to such a function */
} fs_wanted_function;

/* Sets the pointers, and returns NULL or the loader's complaint. The library stays loaded, since
 * other threads may be using it. */
const char *fs_load_functions(const char *library, const fs_wanted_function *functions,
                              size_t count);

#endif
