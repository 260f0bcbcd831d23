#include "api/config.h"

#include "api/guest.h"
#include "plan/lookup.h"
#include "store/gains_image.h"
#include "store/options_file.h"

#include <stdlib.h>
#include <string.h>

/* Each option has its own memory, so that setting it again and again takes no more. */
typedef struct {
    fs_arena arena;
    fs_setting setting; /* unset if it has no name */
} option_slot;

struct fadesim_config {
    option_slot options[FS_OPTIONS];
    fs_config loaded, added; /* of `added`, only the curves are used */
};

fadesim_status fadesim_config_create(fadesim_config **config, fadesim_error *error)
{
    if (!config)
        return fs_refuse_null(error);
    *config = calloc(1, sizeof **config);
    return *config ? FADESIM_OK : fs_no_memory(error);
}

void fadesim_config_destroy(fadesim_config *config)
{
    if (!config)
        return;
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        fs_arena_free(&config->options[id].arena);
    fs_config_free(&config->loaded);
    fs_config_free(&config->added);
    free(config);
}

const char *fs_replacement_for(fs_option_id id)
{
    switch (id) {
    case FS_OPT_DEVICE:
        return "choose the devices when the context is made";
    case FS_OPT_FORMAT:
    case FS_OPT_OUT:
        return "save the result";
    case FS_OPT_RESUME:
        return "call fadesim_resume";
    case FS_OPT_FROM:
        return "load the result and solve that, or decode arrays";
    case FS_OPT_DIR:
        return "signals go into buffers";
    default:
        return NULL;
    }
}

static fadesim_status find_option(const char *name, fs_option_id *id, fadesim_error *error)
{
    fs_setting setting = {.name = name, .value = ""};
    fs_chosen chosen = {0};
    FS_TRY(fs_choose_level(&chosen, &(fs_settings){&setting, &setting}, false, ~0U, error));
    *id = fs_find_option(name);
    if (fs_replacement_for(*id))
        return fs_refuse(error, "--%s belongs to the command line; here, %s",
                         fs_option_table[*id].name, fs_replacement_for(*id));
    return FADESIM_OK;
}

/* Takes over the slot's memory, and keeps the slot if it was filled without a failure. */
static fadesim_status replace(fadesim_config *config, fs_option_id id, option_slot *slot,
                              fadesim_status status)
{
    if (status == FADESIM_OK) {
        const option_slot older = config->options[id];
        config->options[id] = *slot;
        *slot = older;
    }
    fs_arena_free(&slot->arena);
    return status;
}

/* Files are left until a run reads them. */
static fadesim_status check_value(fs_option_id id, const fs_setting *setting, fadesim_error *error)
{
    if (fs_option_table[id].kind == FS_KIND_FILE || fs_option_table[id].kind == FS_KIND_GAINS)
        return FADESIM_OK;
    fs_arena arena = {0};
    fs_values values;
    const fadesim_status status = fs_parse_values(id, setting, &arena, &values, error);
    fs_arena_free(&arena);
    return status;
}

static fadesim_status set_value(fadesim_config *config, const char *name, const char *value,
                                fadesim_error *error)
{
    fs_option_id id = 0;
    option_slot slot = {0};
    FS_TRY(find_option(name, &id, error));
    if (!value)
        return replace(config, id, &slot, FADESIM_OK);
    slot.setting.name = fs_option_table[id].name;
    slot.setting.value = fs_arena_copy(&slot.arena, value, strlen(value));
    return replace(config, id, &slot,
                   slot.setting.value ? check_value(id, &slot.setting, error)
                                      : fs_no_memory(error));
}

fadesim_status fadesim_config_set(fadesim_config *config, const char *name, const char *value,
                                  fadesim_error *error)
{
    if (!config || !name)
        return fs_refuse_null(error);
    const locale_t callers = fs_enter_c_locale();
    return fs_leave_c_locale(callers, set_value(config, name, value, error));
}

static fadesim_status set_text(fadesim_config *config, const char *name, const char *content,
                               fadesim_error *error)
{
    fs_option_id id = 0;
    FS_TRY(find_option(name, &id, error));
    const fs_option *option = &fs_option_table[id];
    if (option->kind != FS_KIND_FILE)
        return fs_refuse(error, "--%s names no text file, as --matrix does", option->name);
    /* Messages and labels call the text by the option's name. */
    option_slot slot = {.setting = {.name = option->name, .value = option->name}};
    return replace(config, id, &slot,
                   fs_clean_text(content, option->file, &slot.arena, &slot.setting.content, error));
}

fadesim_status fadesim_config_set_text(fadesim_config *config, const char *name,
                                       const char *content, fadesim_error *error)
{
    if (!config || !name || !content)
        return fs_refuse_null(error);
    const locale_t callers = fs_enter_c_locale();
    return fs_leave_c_locale(callers, set_text(config, name, content, error));
}

fadesim_status fadesim_config_set_gain_array(fadesim_config *config, const double *gains,
                                             const size_t *shape, size_t dimensions,
                                             fadesim_error *error)
{
    if (!config || !gains || !shape)
        return fs_refuse_null(error);
    option_slot slot = {.setting = {.name = fs_option_table[FS_OPT_CHANNEL_FILE].name,
                                    .value = FS_GAINS_IN_MEMORY}};
    return replace(
        config, FS_OPT_CHANNEL_FILE, &slot,
        fs_gains_image(gains, shape, dimensions, &slot.arena, &slot.setting.image, error));
}

fadesim_status fadesim_config_set_gains(fadesim_config *config, const double *gains, size_t fades,
                                        size_t uses, size_t rx, size_t tx, fadesim_error *error)
{
    const size_t shape[] = {fades, uses, rx, tx};
    return fadesim_config_set_gain_array(config, gains, shape, FS_LENGTH(shape), error);
}

fadesim_status fadesim_config_load(fadesim_config *config, const char *path, fadesim_error *error)
{
    if (!config || !path)
        return fs_refuse_null(error);
    fs_config loaded = {0};
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status = fs_load_options(&loaded, path, error);
    fs_config_free(status == FADESIM_OK ? &config->loaded : &loaded);
    if (status == FADESIM_OK)
        config->loaded = loaded;
    return fs_leave_c_locale(callers, status);
}

/* The curve outlives the config that it came from, so it cannot borrow that one's gains. */
static fadesim_status add_to_curve(fs_config *added, fs_settings *curve, fs_option_id id,
                                   fs_setting setting, fadesim_error *error)
{
    fs_bytes *image = &setting.image;
    if (id >= FS_CURVE_OPTIONS)
        return fs_refuse(error, "--%s holds for a whole run, and not for one curve", setting.name);
    if (image->data) {
        image->data = (void *)fs_arena_copy(&added->arena, (const char *)image->data, image->size);
        if (!image->data)
            return fs_no_memory(error);
    }
    return fs_config_add(added, curve, setting, error);
}

fadesim_status fadesim_config_add_curve(fadesim_config *config, const fadesim_config *curve,
                                        fadesim_error *error)
{
    if (!config || !curve)
        return fs_refuse_null(error);
    if (curve->added.curve_count || curve->loaded.curve_count || curve->loaded.common.first)
        return fs_refuse(error, "a curve is a set of options; it cannot load a file or add curves");
    fs_settings settings = {0};
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        if (curve->options[id].setting.name)
            FS_TRY(add_to_curve(&config->added, &settings, id, curve->options[id].setting, error));
    fs_settings *entry = NULL;
    FS_TRY(fs_config_add_curve(&config->added, &entry, error));
    *entry = settings;
    return FADESIM_OK;
}

static fadesim_status copy_curves(fs_config *to, const fs_config *from, fadesim_error *error)
{
    for (size_t i = 0; i < from->curve_count; i++) {
        fs_settings *curve = NULL;
        FS_TRY(fs_config_add_curve(to, &curve, error));
        FS_TRY(fs_config_add_all(to, curve, &from->curves[i], error));
    }
    return FADESIM_OK;
}

fadesim_status fs_plan_of_config(const fadesim_config *config, fs_purpose purpose, fs_plan *plan,
                                 fadesim_error *error)
{
    fs_config *copy = &plan->config;
    FS_TRY(fs_config_add_all(copy, &copy->common, &config->loaded.common, error));
    FS_TRY(fs_config_adopt_files(copy, &config->loaded, error));
    FS_TRY(copy_curves(copy, &config->loaded, error));
    FS_TRY(copy_curves(copy, &config->added, error));
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        if (config->options[id].setting.name)
            FS_TRY(fs_config_add(copy, &copy->overrides, config->options[id].setting, error));
    return fs_plan_resolve(plan, purpose, error);
}
