/* The named arrays of a .mat or .npz file, and the choice of one. */
#ifndef FS_ARRAYS_VARIABLES_H
#define FS_ARRAYS_VARIABLES_H

#include "arrays/array.h"
#include "base/arena.h"

typedef struct {
    const char *name;
    fs_numbers array;
} fs_variable;

/* A zeroed list is empty. */
typedef struct {
    fs_variable *items;
    size_t count;
} fs_variables;

/* Copies the name. Refuses a file with more variables than anyone would choose from. */
fadesim_status fs_add_variable(fs_variables *list, fs_variable variable, fs_arena *arena,
                               fadesim_error *error);

/* The place of the one named, or for NULL of the one that looks more like gains than any other.
 * It holds numbers, and its size is within the limit. */
fadesim_status fs_choose_variable(const fs_variables *list, const char *name, size_t *place,
                                  fadesim_error *error);

#endif
