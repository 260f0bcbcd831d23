/* One writer for each file. A file is replaced as it is written, so its lock is on another beside
 * it, .NAME.lock, which lasts as long as the lock. The system frees that of a killed process. */
#ifndef FS_STORE_LOCKS_H
#define FS_STORE_LOCKS_H

#include "base/error.h"

#include <stdbool.h>

/* A zeroed set holds none. */
typedef struct {
    struct fs_lock *newest;
} fs_locks;

/* Refuses a file that another set holds, in this process or any other, and clears away what killed
 * writers have left of it. A pipe or a device needs no lock. */
fadesim_status fs_lock_file(fs_locks *locks, const char *path, fadesim_error *error);

void fs_unlock_files(fs_locks *locks);

#endif
