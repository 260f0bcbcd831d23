#include "plan/plan.h"

#include "chain/design.h"
#include "chain/registry.h"
#include "plan/labels.h"
#include "plan/lookup.h"
#include "plan/option_help.h"

#include <math.h>
#include <string.h>

/* A curve before its link is made. All are listed first, so that too many are refused quickly. */
typedef struct {
    const fs_value *of[FS_CURVE_OPTIONS];
    fs_values points;
    fs_option_id axis;
} draft;

typedef struct {
    fs_plan *plan;
    unsigned purposes;
    fs_chosen chosen;
    struct {
        const fs_setting *setting;
        fs_values values;
    } parsed[FS_OPTIONS][2]; /* the default, and the last setting */
    draft current;
    fs_choice effects[FS_CURVE_OPTIONS]; /* of the current draft's values */
    draft *drafts;
    size_t draft_count, points;
} expansion;

static fadesim_status remember_files(fs_config *config, fs_option_id id, fs_setting setting,
                                     const fs_values *values, fadesim_error *error)
{
    const fs_option *option = &fs_option_table[id];
    for (size_t i = 0; option->kind >= FS_KIND_FILE && i < values->count; i++) {
        if (option->kind == FS_KIND_FILE && values->items[i].set)
            setting.value = values->items[i].text;
        const char *path = fs_setting_path(&setting, &config->arena);
        FS_TRY(path ? fs_config_add_file(config, option->name, path, error) : fs_no_memory(error));
    }
    return FADESIM_OK;
}

static fadesim_status values_of(expansion *x, fs_option_id id, fs_values *values,
                                fadesim_error *error)
{
    fs_arena *arena = &x->plan->config.arena;
    const fs_setting *setting = x->chosen.of[id];
    fs_values *known = &x->parsed[id][setting != NULL].values;
    if (!setting && !known->items)
        FS_TRY(fs_default_values(id, x->purposes, arena, known, error));
    if (setting && x->parsed[id][1].setting != setting) {
        FS_TRY(fs_parse_values(id, setting, arena, known, error));
        FS_TRY(remember_files(&x->plan->config, id, *setting, known, error));
        x->parsed[id][1].setting = setting;
    }
    *values = *known;
    return FADESIM_OK;
}

/* What an option's value takes and excludes, by its choice or by being set. */
static fs_choice effects_of(fs_option_id id, const fs_value *value)
{
    const fs_option *option = &fs_option_table[id];
    const fs_choice *choice = value->text ? fs_choice_at(option, value->choice) : NULL;
    if (choice || !value->set)
        return choice ? *choice : (fs_choice){0};
    return (fs_choice){.takes = option->takes, .excludes = option->excludes};
}

static void set_current(expansion *x, fs_option_id id, const fs_value *value)
{
    x->current.of[id] = value;
    x->effects[id] = effects_of(id, value);
}

/* The earlier option that rules this one out; the option itself if there is none. */
static fs_option_id excluder(const expansion *x, fs_option_id id)
{
    const bool needs_link = id < FS_LINK_OPTIONS && !fs_option_table[id].without_link;
    if (id > FS_OPT_QUANTITY && x->current.of[FS_OPT_QUANTITY]->set && needs_link)
        return FS_OPT_QUANTITY;
    fs_option_id earlier = 0;
    while (earlier < id && !fs_is_listed(x->effects[earlier].excludes, id))
        earlier++;
    return earlier;
}

static bool applies(const expansion *x, fs_option_id id)
{
    bool taken = !fs_option_table[id].conditional;
    for (fs_option_id earlier = 0; earlier < id && !taken; earlier++)
        taken = fs_is_listed(x->effects[earlier].takes, id);
    return taken && excluder(x, id) == id;
}

static fadesim_status add_draft(expansion *x, fadesim_error *error)
{
    x->current.axis = x->chosen.of[FS_OPT_EBN0] ? FS_OPT_EBN0 : FS_OPT_SNR;
    if (applies(x, FS_OPT_IOR_IOC))
        x->current.axis = FS_OPT_IOR_IOC;
    FS_TRY(values_of(x, x->current.axis, &x->current.points, error));
    x->points += x->purposes & (FS_FOR_SOLVE | FS_FOR_DESCRIBE) ? 1 : x->current.points.count;
    if (x->points > FS_MAX_RUN_POINTS)
        return fs_refuse(error,
                         "the curves times their %zu points make more than %d, the limit for "
                         "a run",
                         x->current.points.count, FS_MAX_RUN_POINTS);
    x->drafts = fs_arena_grow(&x->plan->config.arena, x->drafts, x->draft_count, sizeof(draft));
    if (!x->drafts)
        return fs_no_memory(error);
    x->drafts[x->draft_count++] = x->current;
    return FADESIM_OK;
}

/* Adds a draft for each combination of the options from `id` on. */
static fadesim_status expand(expansion *x, fs_option_id id, fadesim_error *error)
{
    static const fs_value not_applicable = {0};
    if (id == FS_CURVE_OPTIONS)
        return add_draft(x, error);
    if (fs_option_table[id].kind == FS_KIND_DECIBELS || !applies(x, id)) {
        set_current(x, id, &not_applicable);
        return expand(x, id + 1, error);
    }
    fs_values values;
    FS_TRY(values_of(x, id, &values, error));
    for (size_t i = 0; i < values.count; i++) {
        set_current(x, id, &values.items[i]);
        FS_TRY(expand(x, id + 1, error));
    }
    return FADESIM_OK;
}

static fadesim_status choose(expansion *x, const fs_settings *entry, fadesim_error *error)
{
    const fs_config *config = &x->plan->config;
    x->chosen = (fs_chosen){0};
    FS_TRY(fs_choose_level(&x->chosen, &config->common, false, x->purposes, error));
    if (entry)
        FS_TRY(fs_choose_level(&x->chosen, entry, true, x->purposes, error));
    return fs_choose_level(&x->chosen, &config->overrides, false, x->purposes, error);
}

/* Notes, for each option, a setting that no curve has taken up so far. */
static fadesim_status expand_entry(expansion *x, const fs_settings *entry, const fs_setting **idle,
                                   bool *used, fadesim_error *error)
{
    FS_TRY(choose(x, entry, error));
    const size_t first = x->draft_count;
    FS_TRY(expand(x, 0, error));
    for (fs_option_id id = 0; id < FS_CURVE_OPTIONS; id++) {
        for (size_t i = first; i < x->draft_count; i++)
            used[id] = used[id] || x->drafts[i].of[id]->source || x->drafts[i].axis == id;
        idle[id] = idle[id] ? idle[id] : x->chosen.of[id];
    }
    return FADESIM_OK;
}

static fadesim_status list_drafts(expansion *x, fadesim_error *error)
{
    const fs_config *config = &x->plan->config;
    const fs_setting *idle[FS_CURVE_OPTIONS] = {0};
    bool used[FS_CURVE_OPTIONS] = {0};
    for (size_t i = 0; i == 0 || i < config->curve_count; i++)
        FS_TRY(expand_entry(x, config->curve_count ? &config->curves[i] : NULL, idle, used, error));
    for (fs_option_id id = 0; id < FS_CURVE_OPTIONS; id++) {
        if (!idle[id] || used[id])
            continue;
        const fs_option_id other = excluder(x, id);
        fs_text scope = {0};
        fs_text_printf(&scope, other < id ? "is not defined under " : "belongs to ");
        if (other < id)
            fs_text_printf(&scope, "--%s %s", fs_option_table[other].name,
                           x->current.of[other]->text);
        else
            fs_describe_scope(id, &scope);
        fs_explain(error, "applies to no curve of this run; it %s", fs_text_string(&scope));
        fs_text_free(&scope);
        return fs_blame(idle[id], FADESIM_ERROR_INPUT, error);
    }
    return FADESIM_OK;
}

static fadesim_status make_curve(const draft *from, unsigned purposes, fs_arena *arena,
                                 fs_curve *curve, fadesim_error *error)
{
    for (fs_option_id id = 0; id < FS_CURVE_OPTIONS; id++)
        curve->options[id] = *from->of[id];
    FS_TRY(fs_link_create(curve->options, arena, &curve->link, error));
    if (from->axis == FS_OPT_EBN0 && isnan(curve->link.bits_per_use))
        return fs_refuse_value(curve->options, FS_OPT_QUANTITY, error,
                               "has no bit rate, so give --snr, not --ebn0");
    if (from->axis == FS_OPT_EBN0 && curve->link.code.scores_capacity)
        return fs_refuse_value(curve->options, FS_OPT_CAPACITY, error,
                               "has no bit rate, so give --snr, not --ebn0");
    curve->revision = curve->link.revision;
    curve->axis = from->axis;
    curve->point_count = 0;
    for (size_t i = 0; i < from->points.count; i++)
        FS_TRY(fs_add_point(curve, from->points.items[i].number, arena, error));
    return fs_set_rule(curve, purposes, error);
}

/* Curves are twins only if their labels and points are the same too. */
static uint64_t fingerprint(const fs_curve *curve)
{
    const char *label = curve->options[FS_OPT_LABEL].set ? curve->options[FS_OPT_LABEL].text : "";
    uint64_t hash = fs_hash(fs_curve_identity(curve), label, strlen(label) + 1);
    for (size_t i = 0; i < curve->point_count; i++)
        hash = fs_hash(hash, &curve->points[i].snr_db, sizeof(double));
    return hash;
}

static fadesim_status make_curves(const expansion *x, fs_plan *plan, fadesim_error *error)
{
    fs_arena *arena = &plan->config.arena;
    uint64_t *fingerprints = FS_NEW(arena, uint64_t, x->draft_count);
    plan->curves = FS_NEW(arena, fs_curve, x->draft_count);
    if (!plan->curves || !fingerprints)
        return fs_no_memory(error);
    for (size_t i = 0; i < x->draft_count; i++) {
        FS_TRY(
            make_curve(&x->drafts[i], x->purposes, arena, &plan->curves[plan->curve_count], error));
        fingerprints[plan->curve_count] = fingerprint(&plan->curves[plan->curve_count]);
        size_t twin = 0;
        while (fingerprints[twin] != fingerprints[plan->curve_count])
            twin++;
        plan->curve_count += twin == plan->curve_count;
    }
    return fs_name_curves(plan->curves, plan->curve_count, arena, error);
}

/* --out may be repeated; the command line's replace a file's. */
static fadesim_status list_outputs(fs_plan *plan, const fs_setting *chosen, fadesim_error *error)
{
    fs_arena *arena = &plan->config.arena;
    fs_values *outputs = &plan->outputs;
    *outputs = (fs_values){0};
    const fs_settings *level = chosen->file ? &plan->config.common : &plan->config.overrides;
    for (const fs_setting *setting = level->first; setting; setting = setting->next) {
        if (fs_find_option(setting->name) != FS_OPT_OUT)
            continue;
        fs_values path;
        FS_TRY(fs_parse_values(FS_OPT_OUT, setting, arena, &path, error));
        outputs->items = fs_arena_grow(arena, outputs->items, outputs->count, sizeof(fs_value));
        if (!outputs->items)
            return fs_no_memory(error);
        outputs->items[outputs->count++] = path.items[0];
    }
    return FADESIM_OK;
}

fadesim_status fs_plan_resolve_run(fs_plan *plan, unsigned purposes, fadesim_error *error)
{
    expansion x = {.plan = plan, .purposes = purposes};
    FS_TRY(choose(&x, NULL, error));
    for (fs_option_id id = FS_CURVE_OPTIONS; id < FS_OPTIONS; id++) {
        fs_values values;
        FS_TRY(values_of(&x, id, &values, error));
        plan->options[id] = values.items[0];
    }
    return x.chosen.of[FS_OPT_OUT] ? list_outputs(plan, x.chosen.of[FS_OPT_OUT], error)
                                   : FADESIM_OK;
}

fadesim_status fs_plan_resolve(fs_plan *plan, unsigned purposes, fadesim_error *error)
{
    expansion x = {.plan = plan, .purposes = purposes};
    FS_TRY(fs_plan_resolve_run(plan, purposes, error));
    FS_TRY(list_drafts(&x, error));
    return make_curves(&x, plan, error);
}

void fs_plan_free(fs_plan *plan)
{
    fs_config_free(&plan->config);
    fs_notes_free(&plan->device_notes);
    *plan = (fs_plan){0};
}
