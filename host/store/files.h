/* Writing files so that nothing is lost: a file is written aside and renamed, so at every moment
 * it is either the old one or the new one, whole. */
#ifndef FS_STORE_FILES_H
#define FS_STORE_FILES_H

#include "base/text.h"

#include <limits.h>
#include <stdio.h>

typedef struct {
    FILE *file;
    char path[PATH_MAX];
    char aside[PATH_MAX + 32]; /* empty for a pipe or a device, which is written in place */
} fs_new_file;

/* False for a pipe or a device. */
bool fs_can_be_replaced(const char *path);

/* The full name of the file that writing replaces or makes: through a link, that is its target. */
fadesim_status fs_find_target(const char *path, char target[PATH_MAX], fadesim_error *error);

/* Removes what killed writers have left beside a target. Only for the holder of its lock. */
void fs_remove_unfinished(const char *target);

fadesim_status fs_fail_writing(const char *path, int cause, fadesim_error *error);

fadesim_status fs_begin_file(const char *path, fs_new_file *out, fadesim_error *error);

/* Each closes the file. Committing reports any earlier write that failed. */
fadesim_status fs_commit_file(fs_new_file *out, fadesim_error *error);
void fs_abandon_file(fs_new_file *out); /* accepts a zeroed or closed one */

/* For a file of a set whose others have been replaced. It need not exist. */
fadesim_status fs_remove_outdated(const char *path, fadesim_error *error);

fadesim_status fs_write_file(const char *path, const fs_text *content, fadesim_error *error);

/* For checks before any work; these refuse the path as bad input. */
fadesim_status fs_check_writable(const char *path, fadesim_error *error);
fadesim_status fs_make_folder(const char *path, fadesim_error *error); /* and its parents */

#endif
