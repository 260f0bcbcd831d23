#include "config/config.h"

#include "config/numbers.h"

#include <string.h>

static bool keep(fs_arena *arena, const char **text)
{
    return !*text || (*text = fs_arena_copy(arena, *text, strlen(*text))) != NULL;
}

fadesim_status fs_config_add(fs_config *config, fs_settings *level, fs_setting setting,
                             fadesim_error *error)
{
    fs_arena *arena = &config->arena;
    fs_setting *copy = FS_NEW(arena, fs_setting, 1);
    if (!copy || !keep(arena, &setting.name) || !keep(arena, &setting.value) ||
        !keep(arena, &setting.file) || !keep(arena, &setting.content))
        return fs_no_memory(error);
    *copy = setting;
    copy->next = NULL;
    *(level->last ? &level->last->next : &level->first) = copy;
    level->last = copy;
    return FADESIM_OK;
}

fadesim_status fs_config_add_all(fs_config *config, fs_settings *level, const fs_settings *settings,
                                 fadesim_error *error)
{
    for (const fs_setting *setting = settings->first; setting; setting = setting->next)
        FS_TRY(fs_config_add(config, level, *setting, error));
    return FADESIM_OK;
}

fadesim_status fs_config_set(fs_config *config, const char *name, const char *value,
                             fadesim_error *error)
{
    return fs_config_add(config, &config->overrides, (fs_setting){.name = name, .value = value},
                         error);
}

fadesim_status fs_config_override(fs_config *config, const fs_settings *overrides,
                                  fadesim_error *error)
{
    return fs_config_add_all(config, &config->overrides, overrides, error);
}

fadesim_status fs_config_add_curve(fs_config *config, fs_settings **curve, fadesim_error *error)
{
    if (config->curve_count == FS_MAX_LIST)
        return fs_refuse(error, "a run may have at most %d points, so no more curves", FS_MAX_LIST);
    fs_settings *curves =
        fs_arena_grow(&config->arena, config->curves, config->curve_count, sizeof *curves);
    if (!curves)
        return fs_no_memory(error);
    config->curves = curves;
    *curve = &curves[config->curve_count++];
    return FADESIM_OK;
}

fadesim_status fs_config_add_file(fs_config *config, const char *noun, const char *path,
                                  fadesim_error *error)
{
    return fs_add_given_file(&config->files, noun, path, &config->arena, error);
}

fadesim_status fs_config_adopt_files(fs_config *config, const fs_config *other,
                                     fadesim_error *error)
{
    for (size_t i = 0; i < other->files.count; i++)
        FS_TRY(fs_config_add_file(config, other->files.items[i].noun, other->files.items[i].path,
                                  error));
    return FADESIM_OK;
}

void fs_config_free(fs_config *config)
{
    fs_arena_free(&config->arena);
    *config = (fs_config){0};
}

fadesim_status fs_blame(const fs_setting *setting, fadesim_status status, fadesim_error *error)
{
    enum { SHOWN = 80 };
    if (status != FADESIM_ERROR_INPUT)
        return status;
    const char *value = *setting->value ? setting->value : "''";
    fs_add_context(error, "%s%.40s %.*s%s: ", setting->file ? "" : "--", setting->name, SHOWN,
                   value, strlen(value) > SHOWN ? "..." : "");
    if (setting->file && setting->line > 0)
        fs_add_context(error, "%s:%zu: ", setting->file, setting->line);
    else if (setting->file)
        fs_add_context(error, "%s: ", setting->file);
    return status;
}

const char *fs_setting_path(const fs_setting *setting, fs_arena *arena)
{
    const char *slash = setting->file ? strrchr(setting->file, '/') : NULL;
    if (!slash || setting->value[0] == '/')
        return setting->value;
    return fs_arena_printf(arena, "%.*s/%s", (int)(slash - setting->file), setting->file,
                           setting->value);
}
