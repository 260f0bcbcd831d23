#include "store/moved_gains.h"

#include "inputs/gains_file.h"
#include "link/options.h"

#include <limits.h>
#include <sha2.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* A file that is where it was need not be read here: a run checks it anyway. */
static bool is_the_file(const char *path, const char *old_path, const char *sha256)
{
    struct stat about;
    char digest[SHA256_DIGEST_STRING_LENGTH];
    if (stat(path, &about) != 0 || !S_ISREG(about.st_mode))
        return false;
    return strcmp(path, old_path) == 0 || (SHA256File(path, digest) && strcmp(digest, sha256) == 0);
}

static fadesim_status follow(fs_setting *setting, fs_arena *arena, fadesim_error *error)
{
    const char *old_path = setting->value;
    fs_gains_summary summary;
    char folder[PATH_MAX];
    if (!fs_parse_gains_summary(setting->content, &summary) || strlen(old_path) >= PATH_MAX ||
        !realpath(setting->file, folder))
        return FADESIM_OK;
    for (char *slash = NULL; (slash = strrchr(folder, '/'));) {
        *slash = '\0';
        for (const char *ending = old_path + strlen(old_path);
             (ending = memrchr(old_path, '/', (size_t)(ending - old_path)));) {
            char path[2 * PATH_MAX];
            snprintf(path, sizeof path, "%s%s", folder, ending);
            if (!is_the_file(path, old_path, summary.sha256))
                continue;
            setting->value = fs_arena_copy(arena, path, strlen(path));
            return setting->value ? FADESIM_OK : fs_no_memory(error);
        }
    }
    return FADESIM_OK;
}

/* Curves mostly share a file, which is then hashed only once. */
fadesim_status fs_follow_moved_gains(fs_config *config, fadesim_error *error)
{
    const fs_setting *last = NULL;
    const char *last_old_path = NULL;
    for (size_t i = 0; i < config->curve_count; i++)
        for (fs_setting *setting = config->curves[i].first; setting; setting = setting->next) {
            if (!setting->content || fs_find_option(setting->name) != FS_OPT_CHANNEL_FILE)
                continue;
            if (last && strcmp(setting->value, last_old_path) == 0 &&
                strcmp(setting->content, last->content) == 0) {
                setting->value = last->value;
                continue;
            }
            last = setting;
            last_old_path = setting->value;
            FS_TRY(follow(setting, &config->arena, error));
        }
    return FADESIM_OK;
}
