#include "store/locks.h"

#include "config/given_files.h"
#include "store/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

struct fs_lock {
    struct fs_lock *older;
    int descriptor;
    char path[];
};

/* Its last holder may have removed the file between our opening and our locking it. */
static bool was_removed(const struct fs_lock *lock)
{
    struct stat opened;
    struct stat named;
    return fstat(lock->descriptor, &opened) != 0 || lstat(lock->path, &named) != 0 ||
           opened.st_ino != named.st_ino;
}

/* Some clusters' file systems have no locks at all, and must still take results. */
static fadesim_status take(struct fs_lock *lock, const char *path, const char *target,
                           fadesim_error *error)
{
    for (;; close(lock->descriptor)) {
        lock->descriptor = open(lock->path, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
        if (lock->descriptor < 0 && errno == EACCES && access(lock->path, R_OK) == 0)
            lock->descriptor =
                open(lock->path, O_RDONLY | O_NOFOLLOW | O_CLOEXEC); /* another user's */
        if (lock->descriptor < 0)
            return fs_fail_writing(access(lock->path, F_OK) == 0 ? lock->path : path, errno, error);
        if (flock(lock->descriptor, LOCK_EX | LOCK_NB) != 0)
            break;
        if (!was_removed(lock)) {
            fs_remove_unfinished(target);
            return FADESIM_OK;
        }
    }
    if (errno != EWOULDBLOCK)
        return FADESIM_OK;
    close(lock->descriptor);
    return fs_refuse(error, "another run is writing %.300s; wait for it, or choose another name",
                     path);
}

fadesim_status fs_lock_file(fs_locks *locks, const char *path, fadesim_error *error)
{
    if (!fs_can_be_replaced(path))
        return FADESIM_OK;
    char target[PATH_MAX];
    FS_TRY(fs_find_target(path, target, error));
    const char *name = strrchr(target, '/') + 1;
    const size_t room = strlen(target) + sizeof "..lock";
    struct fs_lock *lock = malloc(sizeof *lock + room);
    if (!lock)
        return fs_no_memory(error);
    snprintf(lock->path, room, "%.*s.%s.lock", (int)(name - target), target, name);

    const struct fs_lock *held = locks->newest;
    while (held && !fs_is_same_file(held->path, lock->path))
        held = held->older;
    const fadesim_status status = held ? FADESIM_OK : take(lock, path, target, error);
    if (held || status != FADESIM_OK) {
        free(lock);
        return status;
    }
    lock->older = locks->newest;
    locks->newest = lock;
    return FADESIM_OK;
}

void fs_unlock_files(fs_locks *locks)
{
    while (locks->newest) {
        struct fs_lock *lock = locks->newest;
        locks->newest = lock->older;
        if (!was_removed(lock))
            unlink(lock->path);
        close(lock->descriptor);
        free(lock);
    }
}
