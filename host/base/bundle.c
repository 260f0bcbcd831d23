#include "base/bundle.h"

#include <string.h>
#include <strings.h>

static bool is_named(const fs_bundled_file *file, const char *name)
{
    const size_t stem = strlen(file->name);
    return strncasecmp(name, file->name, stem) == 0 &&
           (name[stem] == '\0' || strcasecmp(name + stem, file->extension) == 0);
}

const char *fs_bundle_find(const char *folder, const char *name)
{
    if (!folder)
        return NULL;
    for (const fs_bundled_file *file = fs_bundle; file->folder; file++)
        if (strcmp(file->folder, folder) == 0 && is_named(file, name))
            return file->content;
    return NULL;
}

void fs_bundle_list(const char *folder, fs_text *names)
{
    const char *separator = "";
    for (const fs_bundled_file *file = fs_bundle; file->folder; file++)
        if (strcmp(file->folder, folder) == 0) {
            fs_text_printf(names, "%s%s", separator, file->name);
            separator = ", ";
        }
}
