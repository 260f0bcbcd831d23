#include "base/on_demand.h"

#include <dlfcn.h>
#include <string.h>

const char *fs_load_functions(const char *library, const fs_wanted_function *functions,
                              size_t count)
{
    void *handle = dlopen(library, RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
    if (!handle)
        return dlerror();
    for (size_t i = 0; i < count; i++) {
        const void *address = dlsym(handle, functions[i].name);
        if (!address)
            return dlerror();
        memcpy(functions[i].pointer, &address, sizeof address);
    }
    dlclose(handle);
    return NULL;
}
