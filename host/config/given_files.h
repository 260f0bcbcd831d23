/* The files that a command was given, so that it writes over none of them. */
#ifndef FS_CONFIG_GIVEN_FILES_H
#define FS_CONFIG_GIVEN_FILES_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct {
    const char *noun; /* static text, such as "scenario" */
    const char *path; /* absolute, so that it holds after a change of folder */
} fs_given_file;

/* A zeroed list is empty. */
typedef struct {
    fs_given_file *items;
    size_t count;
} fs_given_files;

/* Passes over a path that names no file, as that of a shipped one does. */
fadesim_status fs_add_given_file(fs_given_files *given, const char *noun, const char *path,
                                 fs_arena *arena, fadesim_error *error);

/* By any names or links. False if either is missing. */
bool fs_is_same_file(const char *path, const char *other);

#endif
