#include "device/built.h"

#include "device/source.h"

#include <fcntl.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* In the folder that PoCL's manual gives for POCL_CACHE_DIR and its defaults. */
static bool find_mark(const fs_device_info *device, uint64_t source_hash, char path[PATH_MAX])
{
    static const char *const folders[][2] = {{"POCL_CACHE_DIR", ""},
                                             {"XDG_CACHE_HOME", "/pocl/kcache"},
                                             {"HOME", "/.cache/pocl/kcache"}};
    if (!device->is_pocl || !device->is_cpu)
        return false;
    const uint64_t hash = fs_hash(fs_hash(source_hash, device->name, strlen(device->name)),
                                  device->driver, strlen(device->driver));
    for (size_t i = 0; i < FS_LENGTH(folders); i++) {
        const char *folder = getenv(folders[i][0]);
        if (folder && *folder)
            return snprintf(path, PATH_MAX, "%s%s/fadesim-%016" PRIx64, folder, folders[i][1],
                            hash) < PATH_MAX;
    }
    return false;
}

bool fs_may_be_built(const fs_device_info *device, const fs_recipe *recipe, const fs_tuning *tuning)
{
    fs_text source = {0};
    fs_text tables = {0};
    char path[PATH_MAX];
    fs_write_source(recipe, device, tuning, &source, &tables);
    const bool known = find_mark(device, fs_hash(FS_HASH_START, source.data, source.length), path);
    fs_text_free(&source);
    fs_text_free(&tables);
    return !known || access(path, F_OK) == 0;
}

void fs_mark_built(const fs_program *program)
{
    char path[PATH_MAX];
    if (!find_mark(&program->device->info, program->source_hash, path))
        return;
    const int mark = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (mark >= 0)
        close(mark);
}
