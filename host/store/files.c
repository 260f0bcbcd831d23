#include "store/files.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

fadesim_status fs_fail_writing(const char *path, int cause, fadesim_error *error)
{
    return fs_fail(error, FADESIM_ERROR_FILE, "cannot write %.300s: %s", path, strerror(cause));
}

bool fs_can_be_replaced(const char *path)
{
    struct stat about;
    return stat(path, &about) != 0 || S_ISREG(about.st_mode);
}

/* realpath alone fails on a file that is yet to be made. Returns errno, or 0. */
static int follow_links(const char *path, int links_left, char target[PATH_MAX])
{
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    char folder[PATH_MAX];
    char next[2 * PATH_MAX];
    snprintf(next, sizeof next, "%.*s.", (int)(name - path), path);
    if (!realpath(next, folder))
        return errno;
    if (snprintf(target, PATH_MAX, "%s/%s", folder, name) >= PATH_MAX)
        return ENAMETOOLONG;
    char link[PATH_MAX] = "";
    if (readlink(target, link, sizeof link - 1) < 0)
        return 0;
    snprintf(next, sizeof next, "%s/%s", *link == '/' ? "" : folder, link);
    return links_left > 0 ? follow_links(next, links_left - 1, target) : ELOOP;
}

fadesim_status fs_find_target(const char *path, char target[PATH_MAX], fadesim_error *error)
{
    enum { MOST_LINKS = 40 };
    const int cause =
        strlen(path) < PATH_MAX ? follow_links(path, MOST_LINKS, target) : ENAMETOOLONG;
    return cause ? fs_fail_writing(path, cause, error) : FADESIM_OK;
}

static bool is_aside_of(const char *entry, const char *name)
{
    const size_t length = strlen(name);
    if (strncmp(entry, name, length) != 0 || entry[length] != '.')
        return false;
    const size_t digits = strspn(entry + length + 1, "0123456789");
    return digits > 0 && strcmp(entry + length + 1 + digits, ".part") == 0;
}

void fs_remove_unfinished(const char *target)
{
    const char *name = strrchr(target, '/') + 1;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%.*s", (int)(name - target), target);
    DIR *folder = opendir(path);
    if (!folder)
        return;
    for (const struct dirent *entry = NULL; (entry = readdir(folder));)
        if (is_aside_of(entry->d_name, name))
            unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
}

fadesim_status fs_begin_file(const char *path, fs_new_file *out, fadesim_error *error)
{
    *out = (fs_new_file){0};
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    FS_TRY(fs_find_target(path, out->path, error));
    if (exists && access(path, W_OK) != 0)
        return fs_fail_writing(path, errno, error);
    if (fs_can_be_replaced(path))
        snprintf(out->aside, sizeof out->aside, "%s.%ld.part", out->path, (long)getpid());
    out->file = fopen(*out->aside ? out->aside : path, "wb");
    if (!out->file)
        return fs_fail_writing(path, errno, error);
    if (exists && *out->aside)
        fchmod(fileno(out->file), old.st_mode & 0777);
    return FADESIM_OK;
}

fadesim_status fs_commit_file(fs_new_file *out, fadesim_error *error)
{
    const bool aside = *out->aside != '\0';
    const bool written =
        fflush(out->file) == 0 && !ferror(out->file) &&
        (!aside || (fsync(fileno(out->file)) == 0 && rename(out->aside, out->path) == 0));
    const int cause = errno;
    fs_abandon_file(out);
    return written ? FADESIM_OK : fs_fail_writing(out->path, cause, error);
}

void fs_abandon_file(fs_new_file *out)
{
    if (!out->file)
        return;
    fclose(out->file);
    out->file = NULL;
    if (*out->aside)
        unlink(out->aside);
}

fadesim_status fs_remove_outdated(const char *path, fadesim_error *error)
{
    return !fs_can_be_replaced(path) || unlink(path) == 0 || errno == ENOENT
               ? FADESIM_OK
               : fs_fail_writing(path, errno, error);
}

fadesim_status fs_write_file(const char *path, const fs_text *content, fadesim_error *error)
{
    if (content->failed)
        return fs_no_memory(error);
    fs_new_file out;
    FS_TRY(fs_begin_file(path, &out, error));
    fwrite(fs_text_string(content), 1, content->length, out.file);
    return fs_commit_file(&out, error);
}

fadesim_status fs_check_writable(const char *path, fadesim_error *error)
{
    struct stat old;
    if (stat(path, &old) == 0 && S_ISFIFO(old.st_mode)) /* opening it would end its reader */
        return FADESIM_OK;
    fs_new_file out;
    if (fs_begin_file(path, &out, error) != FADESIM_OK)
        return FADESIM_ERROR_INPUT;
    fs_abandon_file(&out);
    return FADESIM_OK;
}

fadesim_status fs_make_folder(const char *path, fadesim_error *error)
{
    char prefix[PATH_MAX];
    const size_t length = strlen(path);
    for (size_t end = 1; end <= length; end++) {
        if (end < length && path[end] != '/')
            continue;
        snprintf(prefix, sizeof prefix, "%.*s", (int)end, path);
        if (mkdir(prefix, 0777) != 0 && errno != EEXIST)
            return fs_refuse(error, "cannot make the folder %.300s: %s", prefix, strerror(errno));
    }
    struct stat about;
    if (stat(path, &about) != 0 || !S_ISDIR(about.st_mode) || access(path, W_OK) != 0)
        return fs_refuse(error, "%.300s is not a folder that can be written to", path);
    return FADESIM_OK;
}
