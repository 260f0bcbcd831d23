#include "config/given_files.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

fadesim_status fs_add_given_file(fs_given_files *given, const char *noun, const char *path,
                                 fs_arena *arena, fadesim_error *error)
{
    char full[PATH_MAX];
    if (!realpath(path, full))
        return FADESIM_OK;
    for (size_t i = 0; i < given->count; i++)
        if (strcmp(given->items[i].path, full) == 0)
            return FADESIM_OK;
    fs_given_file *items = fs_arena_grow(arena, given->items, given->count, sizeof *items);
    const char *copy = fs_arena_copy(arena, full, strlen(full));
    if (!items || !copy)
        return fs_no_memory(error);
    given->items = items;
    items[given->count++] = (fs_given_file){noun, copy};
    return FADESIM_OK;
}

bool fs_is_same_file(const char *path, const char *other)
{
    struct stat one;
    struct stat two;
    return stat(path, &one) == 0 && stat(other, &two) == 0 && one.st_dev == two.st_dev &&
           one.st_ino == two.st_ino;
}
