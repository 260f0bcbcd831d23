#include "studies/study.h"

#include "config/names.h"
#include "config/numbers.h"
#include "config/scenario.h"
#include "studies/claims.h"

#include <math.h>
#include <string.h>

static const fs_file_kind study_file = {"study", FS_STUDY_FOLDER, 1 << 20};

typedef struct {
    const char *path;
    const fs_settings *overrides;
} origin;

static fadesim_status text_of(const fs_node *map, const char *key, const origin *from,
                              const char **text, fadesim_error *error)
{
    const fs_node *node = map->kind == FS_NODE_MAP ? fs_node_find(map, key) : NULL;
    if (!node || node->kind != FS_NODE_TEXT || *node->text == '\0')
        return fs_refuse(error, "%s:%zu: this entry needs '%s:' with a value", from->path,
                         map->line, key);
    *text = node->text;
    return FADESIM_OK;
}

static fadesim_status load_plan(fs_plan *plan, const fs_node *map, const char *const *own_keys,
                                const origin *from, unsigned purposes, fadesim_error *error)
{
    FS_TRY(fs_add_scenario(&plan->config, map, from->path, own_keys, error));
    FS_TRY(fs_config_override(&plan->config, from->overrides, error));
    return fs_plan_resolve(plan, purposes | FS_FOR_REPRODUCE, error);
}

static fadesim_status load_figure(fs_figure *figure, const fs_node *map, const origin *from,
                                  fadesim_error *error)
{
    static const char *const own_keys[] = {"file", NULL};
    FS_TRY(text_of(map, "file", from, &figure->file, error));
    if (strchr(figure->file, '/'))
        return fs_refuse(error, "%s:%zu: a figure's file is a plain name; --dir gives the folder",
                         from->path, map->line);
    figure->job.kind = fs_run_job;
    return load_plan(&figure->job.plan, map, own_keys, from, FS_FOR_RUN, error);
}

static bool parse_limit(const fs_node *node, double *limit)
{
    if (!node || node->kind != FS_NODE_TEXT)
        return false;
    *limit = node->text[0] == '-' ? -INFINITY : INFINITY;
    return fs_same_name(node->text + (node->text[0] == '-'), "inf") ||
           fs_parse_real(node->text, limit);
}

static fadesim_status load_comparison(fs_claim *claim, const fs_node *map, const origin *from,
                                      fadesim_error *error)
{
    const fs_node *level = fs_node_find(map, "level");
    claim->level = NAN;
    if (level && !(parse_limit(level, &claim->level) && claim->level > 0 && isfinite(claim->level)))
        return fs_refuse(error, "%s:%zu: level must be a number above 0", from->path, level->line);
    const fs_node *against = fs_node_find(map, "against");
    const char *base = against && against->kind == FS_NODE_TEXT ? against->text : "";
    claim->against_previous = fs_same_name(base, "previous");
    if (against && !claim->against_previous && !fs_same_name(base, "first"))
        return fs_refuse(error, "%s:%zu: against must be first or previous", from->path,
                         against->line);
    return FADESIM_OK;
}

static fadesim_status load_claim(fs_claim *claim, const fs_node *map, const origin *from,
                                 fadesim_error *error)
{
    static const char *const own_keys[] = {"claim", "published", "measure", "accept",
                                           "level", "against",   NULL};
    const char *measure = NULL;
    FS_TRY(text_of(map, "claim", from, &claim->text, error));
    FS_TRY(text_of(map, "published", from, &claim->published, error));
    FS_TRY(text_of(map, "measure", from, &measure, error));
    const fs_node *accept = fs_node_find(map, "accept");
    const fs_node *least = accept && accept->kind == FS_NODE_LIST ? accept->first : NULL;
    if (!parse_limit(least, &claim->least) || !parse_limit(least->next, &claim->most) ||
        least->next->next || claim->least > claim->most)
        return fs_refuse(error, "%s:%zu: a claim needs 'accept: [least, most]'", from->path,
                         map->line);
    FS_TRY(load_comparison(claim, map, from, error));
    FS_TRY(load_plan(&claim->plan, map, own_keys, from, FS_FOR_SOLVE | FS_FOR_RUN, error));
    const fadesim_status status = fs_choose_measure(claim, measure, error);
    if (status != FADESIM_OK)
        fs_add_context(error, "%s:%zu: ", from->path, map->line);
    return status;
}

static size_t entries_of(const fs_node *list)
{
    size_t count = 0;
    for (const fs_node *entry = list ? list->first : NULL; entry; entry = entry->next)
        count++;
    return count;
}

static fadesim_status check_keys(const fs_node *root, const char *path, fadesim_error *error)
{
    for (const fs_node *entry = root->first; entry; entry = entry->next)
        if (entry->kind != FS_NODE_LIST ||
            (!fs_same_name(entry->key, "figures") && !fs_same_name(entry->key, "claims")))
            return fs_refuse(error,
                             "%s:%zu: a study has the lists 'figures' and 'claims', and no "
                             "'%.40s' like this",
                             path, entry->line, entry->key);
    return FADESIM_OK;
}

fadesim_status fs_study_load(fs_study *study, const char *path, const fs_settings *overrides,
                             fadesim_error *error)
{
    const origin from = {path, overrides};
    const char *text = NULL;
    const fs_node *root = NULL;
    FS_TRY(fs_read_text(path, &study_file, &study->arena, &text, error));
    FS_TRY(fs_parse_yaml(text, path, &study->arena, &root, error));
    FS_TRY(check_keys(root, path, error));

    const fs_node *figures = fs_node_find(root, "figures");
    const fs_node *claims = fs_node_find(root, "claims");
    size_t length = 0;
    const char *stem = fs_stem(path, &length);
    study->name = fs_arena_copy(&study->arena, stem, length);
    study->figures = FS_NEW(&study->arena, fs_figure, entries_of(figures));
    study->claims = FS_NEW(&study->arena, fs_claim, entries_of(claims));
    if (!study->name || !study->figures || !study->claims)
        return fs_no_memory(error);
    for (const fs_node *entry = figures ? figures->first : NULL; entry; entry = entry->next)
        FS_TRY(load_figure(&study->figures[study->figure_count++], entry, &from, error));
    for (const fs_node *entry = claims ? claims->first : NULL; entry; entry = entry->next)
        FS_TRY(load_claim(&study->claims[study->claim_count++], entry, &from, error));
    return FADESIM_OK;
}

void fs_study_free(fs_study *study)
{
    for (size_t i = 0; i < study->figure_count; i++)
        fs_job_free(&study->figures[i].job);
    for (size_t i = 0; i < study->claim_count; i++)
        fs_plan_free(&study->claims[i].plan);
    fs_arena_free(&study->findings.arena);
    fs_arena_free(&study->arena);
    *study = (fs_study){0};
}
