#include "config/scenario.h"

#include "base/text.h"
#include "config/names.h"
#include "config/textfile.h"

#include <string.h>

static const fs_file_kind scenario_file = {"scenario", "data/scenarios", 1 << 20};

/* Labels and file names keep their commas, so their lists cannot be joined into one. */
static bool keeps_commas(const char *key)
{
    return fs_same_name(key, "label") || fs_same_name(key, "title") ||
           fs_same_name(key, "channel-file");
}

static fadesim_status add_list(fs_config *config, fs_settings *level, const fs_node *list,
                               fs_setting setting, fadesim_error *error)
{
    for (const fs_node *item = list->first; item; item = item->next)
        if (item->kind != FS_NODE_TEXT || keeps_commas(list->key))
            return fs_refuse(error, "%s:%zu: %.40s takes %s", setting.file, item->line, list->key,
                             keeps_commas(list->key) ? "one value; quote it if it has brackets"
                                                     : "a value, or a list of values like [1, 2]");
    if (fs_same_name(list->key, "out")) {
        for (const fs_node *item = list->first; item; item = item->next) {
            setting.value = item->text;
            FS_TRY(fs_config_add(config, level, setting, error));
        }
        return FADESIM_OK;
    }
    fs_text joined = {0};
    for (const fs_node *item = list->first; item; item = item->next)
        fs_text_printf(&joined, "%s%s", item->text, item->next ? "," : "");
    setting.value = fs_text_string(&joined);
    const fadesim_status status =
        joined.failed ? fs_no_memory(error) : fs_config_add(config, level, setting, error);
    fs_text_free(&joined);
    return status;
}

static fadesim_status add_entry(fs_config *config, fs_settings *level, const fs_node *entry,
                                const char *path, fadesim_error *error)
{
    const fs_setting setting = {
        .name = entry->key, .value = entry->text, .file = path, .line = entry->line};
    if (entry->kind == FS_NODE_MAP)
        return fs_refuse(error, "%s:%zu: %.40s takes a value or a list, not further keys", path,
                         entry->line, entry->key);
    if (entry->kind == FS_NODE_LIST)
        return add_list(config, level, entry, setting, error);
    return fs_config_add(config, level, setting, error);
}

static fadesim_status add_curves(fs_config *config, const fs_node *list, const char *path,
                                 fadesim_error *error)
{
    if (list->kind != FS_NODE_LIST || !list->first)
        return fs_refuse(error, "%s:%zu: curves takes a list, each line like '- {scheme: siso}'",
                         path, list->line);
    for (const fs_node *item = list->first; item; item = item->next) {
        if (item->kind != FS_NODE_MAP)
            return fs_refuse(error, "%s:%zu: a curve is a set of options, like {scheme: siso}",
                             path, item->line);
        fs_settings *curve = NULL;
        FS_TRY(fs_config_add_curve(config, &curve, error));
        for (const fs_node *entry = item->first; entry; entry = entry->next)
            FS_TRY(add_entry(config, curve, entry, path, error));
    }
    return FADESIM_OK;
}

static bool is_among(const char *key, const char *const *keys)
{
    while (keys && *keys && !fs_same_name(*keys, key))
        keys++;
    return keys && *keys;
}

fadesim_status fs_add_scenario(fs_config *config, const fs_node *map, const char *path,
                               const char *const *own_keys, fadesim_error *error)
{
    for (const fs_node *entry = map->first; entry; entry = entry->next)
        if (fs_same_name(entry->key, "curves"))
            FS_TRY(add_curves(config, entry, path, error));
        else if (!is_among(entry->key, own_keys))
            FS_TRY(add_entry(config, &config->common, entry, path, error));
    return FADESIM_OK;
}

fadesim_status fs_parse_scenario(fs_config *config, const char *text, const char *path,
                                 fadesim_error *error)
{
    const fs_node *root = NULL;
    FS_TRY(fs_parse_yaml(text, path, &config->arena, &root, error));
    return fs_add_scenario(config, root, path, NULL, error);
}

fadesim_status fs_load_scenario(fs_config *config, const char *path, fadesim_error *error)
{
    const char *text = NULL;
    FS_TRY(fs_read_text(path, &scenario_file, &config->arena, &text, error));
    FS_TRY(fs_config_add_file(config, scenario_file.noun, path, error));
    return fs_parse_scenario(config, text, path, error);
}
