#include "arrays/array_file.h"

#include "arrays/mat.h"
#include "arrays/mat_framing.h"
#include "arrays/npy.h"
#include "arrays/npz.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <strings.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static fadesim_status map_file(const char *path, fs_array_file *file, fadesim_error *error)
{
    struct stat about;
    if (stat(path, &about) != 0)
        return fs_refuse(error, "cannot read it: %s", strerror(errno));
    if (!S_ISREG(about.st_mode) || about.st_size == 0)
        return fs_refuse(error,
                         S_ISREG(about.st_mode) ? "the file is empty" : "this is not a plain file");
    if (about.st_size > FS_MOST_ARRAY_BYTES + FS_NPY_HEADER_ROOM)
        return fs_refuse(error, "it is too large: the limit is 1 GiB");
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return fs_refuse(error, "cannot read it: %s", strerror(errno));
    file->size = (size_t)about.st_size;
    const void *bytes = mmap(NULL, file->size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    close(descriptor);
    if (bytes == MAP_FAILED)
        return fs_no_memory(error);
    file->bytes = bytes;
    file->mapped = true;
    return FADESIM_OK;
}

static bool starts_with(const fs_array_file *file, const char *magic)
{
    return file->size >= strlen(magic) && memcmp(file->bytes, magic, strlen(magic)) == 0;
}

/* Only its name tells a .mat file of version 4. */
static bool is_mat(const fs_array_file *file, const char *path)
{
    return starts_with(file, "MATLAB") ||
           (strcasecmp(fs_extension(path), "mat") == 0 && !starts_with(file, FS_NPY_MAGIC));
}

fadesim_status fs_open_array_file(const char *path, const char *name, fs_array_file *file,
                                  fadesim_error *error)
{
    if (!file->bytes)
        FS_TRY(map_file(path, file, error));
    if (starts_with(file, "PK"))
        return fs_read_npz(path, name, &file->arena, &file->variable, error);
    if (is_mat(file, path)) {
        FS_TRY(fs_check_mat_framing(file->bytes, file->size, error));
        return fs_read_mat(path, name, &file->arena, &file->variable, error);
    }
    FS_TRY(fs_read_npy(file->bytes, file->size, &file->variable.array, error));
    return name ? fs_refuse(error, "its one array has no name, so --channel-variable must be none")
                : FADESIM_OK;
}

void fs_close_array_file(fs_array_file *file)
{
    if (file->mapped)
        munmap((void *)file->bytes, file->size);
    fs_arena_free(&file->arena);
}
