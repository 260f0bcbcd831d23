#include "store/result.h"

#include "config/numbers.h"
#include "inputs/matrix.h"
#include "inputs/profile.h"
#include "store/benchmark.h"
#include "store/checksum.h"
#include "store/result_text.h"
#include "store/tallies.h"

#include <math.h>
#include <string.h>

enum { MOST_DEVICE_NOTES = 100 };

static const char *text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static fadesim_status check_document(const json_t *document, const char *path, fadesim_error *error)
{
    const double version = json_number_value(json_object_get(document, "version"));
    if (strcmp(text_at(document, "format"), FS_RESULT_FORMAT) != 0 || version < 1)
        return fs_refuse(error, "%s is not a result that fadesim wrote", path);
    if (version > FS_RESULT_VERSION)
        return fs_refuse(error,
                         "%s has format version %g, and this release reads up to %d; use "
                         "fadesim %.20s or later",
                         path, version, FS_RESULT_VERSION, text_at(document, "release"));
    if (strcmp(text_at(document, "checksum"), fs_result_checksum(document).text) != 0)
        return fs_refuse(error,
                         "%s does not match its checksum: its options or counts were "
                         "changed. To change an option, give it on the command line",
                         path);
    return FADESIM_OK;
}

/* The caller releases *document, whatever the status. */
static fadesim_status read_any_document(const char *path, json_t **document, fadesim_error *error)
{
    fs_arena arena = {0};
    const char *text = NULL;
    fadesim_status status = fs_read_text(path, &fs_result_file, &arena, &text, error);
    if (status == FADESIM_OK)
        status = fs_parse_result(text, path, document, error);
    fs_arena_free(&arena);
    FS_TRY(status);
    return check_document(*document, path, error);
}

/* The same, for one that has curves. */
static fadesim_status read_document(const char *path, json_t **document, fadesim_error *error)
{
    FS_TRY(read_any_document(path, document, error));
    if (json_array_size(json_object_get(*document, "curves")) == 0)
        return fs_refuse(error, "%s holds no curves: it is the result of '%.20s'", path,
                         text_at(*document, "command"));
    return FADESIM_OK;
}

/* How the run was laid on its device changes no count, and may not suit this machine. */
static bool is_about_the_machine(const char *name)
{
    const fs_option_id id = fs_find_option(name);
    return id != FS_OPTIONS && fs_option_table[id].of_machine;
}

/* A text keeps the reading that it had when the result was written. */
static fadesim_status keep_reading(fs_setting *setting, fs_arena *arena, fadesim_error *error)
{
    if (!setting->content)
        return FADESIM_OK;
    if (strcmp(setting->name, "matrix") == 0)
        setting->content = fs_stored_matrix(setting->content, arena);
    else if (strcmp(setting->name, "profile") == 0)
        setting->content = fs_stored_profile(setting->content, arena);
    return setting->content ? FADESIM_OK : fs_no_memory(error);
}

/* A result that names no order took its fades in the file's. */
static fadesim_status keep_fade_order(fs_config *config, fs_settings *level, const json_t *options,
                                      const char *path, fadesim_error *error)
{
    const fs_setting order = {
        .name = "channel-order", .value = "file", .file = path, .stored = true};
    return json_object_get(options, "channel-file") && !json_object_get(options, order.name)
               ? fs_config_add(config, level, order, error)
               : FADESIM_OK;
}

/* A curve that names no --min-bits had none, whatever the default. */
static fadesim_status keep_minimum(fs_config *config, fs_settings *curve, const json_t *saved,
                                   const char *path, fadesim_error *error)
{
    const fs_setting none = {.name = "min-bits", .value = "0", .file = path, .stored = true};
    return json_object_get(json_object_get(saved, "options"), none.name)
               ? FADESIM_OK
               : fs_config_add(config, curve, none, error);
}

static fadesim_status add_options(fs_config *config, fs_settings *level, const json_t *owner,
                                  const char *path, fadesim_error *error)
{
    const char *name = NULL;
    const json_t *value = NULL;
    json_object_foreach(json_object_get(owner, "options"), name, value) {
        fs_setting setting = {
            .name = name,
            .value = json_is_string(value) ? json_string_value(value) : text_at(value, "name"),
            .content = json_string_value(json_object_get(value, "content")),
            .file = path,
            .stored = true,
        };
        FS_TRY(keep_reading(&setting, &config->arena, error));
        if (!is_about_the_machine(name))
            FS_TRY(fs_config_add(config, level, setting, error));
    }
    return keep_fade_order(config, level, json_object_get(owner, "options"), path, error);
}

static fadesim_status add_all_options(fs_config *config, const json_t *document, const char *path,
                                      fadesim_error *error)
{
    FS_TRY(add_options(config, &config->common, document, path, error));
    const json_t *curves = json_object_get(document, "curves");
    for (size_t i = 0; i < json_array_size(curves); i++) {
        fs_settings *curve = NULL;
        FS_TRY(fs_config_add_curve(config, &curve, error));
        FS_TRY(add_options(config, curve, json_array_get(curves, i), path, error));
        FS_TRY(keep_minimum(config, curve, json_array_get(curves, i), path, error));
    }
    return FADESIM_OK;
}

fadesim_status fs_load_result_options(fs_config *config, const char *path, fadesim_error *error)
{
    json_t *document = NULL;
    fadesim_status status = read_document(path, &document, error);
    if (status == FADESIM_OK && strcmp(text_at(document, "command"), "merge") == 0)
        status = fs_refuse(
            error, "%s pools several runs, so it is not one to repeat; use one of theirs", path);
    if (status == FADESIM_OK)
        status = add_all_options(config, document, path, error);
    json_decref(document);
    return status;
}

static fadesim_status restore_seeds(fs_curve *curve, const json_t *seeds, fs_arena *arena,
                                    fadesim_error *error)
{
    bool whole = json_array_size(seeds) > 0;
    for (size_t i = 0; i < json_array_size(seeds) && whole; i++) {
        const char *text = json_string_value(json_array_get(seeds, i));
        uint64_t seed = 0;
        whole = text && fs_parse_count(text, &seed);
        FS_TRY(fs_add_seed(&curve->seeds, seed, arena, error));
    }
    return whole ? FADESIM_OK : fs_refuse(error, "its list of seeds is damaged");
}

static fadesim_status restore_curve(fs_plan *plan, fs_curve *curve, const json_t *saved,
                                    fadesim_error *error)
{
    for (size_t i = 0; i < curve->point_count; i++)
        if (!fs_point_from_json(&curve->link, json_array_get(json_object_get(saved, "points"), i),
                                &curve->points[i], &plan->config.arena))
            return fs_refuse(error, "point %zu is damaged", i + 1);
    curve->revision = (unsigned)json_integer_value(json_object_get(saved, "revision"));
    return plan->merged
               ? restore_seeds(curve, json_object_get(saved, "seeds"), &plan->config.arena, error)
               : FADESIM_OK;
}

static void restore_device(fs_plan *plan, const json_t *document)
{
    const json_t *notes = json_object_get(document, "device_notes");
    for (size_t i = 0; i < json_array_size(notes) && i < MOST_DEVICE_NOTES; i++)
        if (json_is_string(json_array_get(notes, i)))
            fs_note_once(&plan->device_notes, "%s", json_string_value(json_array_get(notes, i)));
    if (*text_at(document, "device")) {
        plan->device = fs_arena_printf(&plan->config.arena, "%s", text_at(document, "device"));
        plan->driver = fs_arena_printf(&plan->config.arena, "%s", text_at(document, "driver"));
    }
}

static fadesim_status restore(fs_plan *plan, const json_t *document, const char *path,
                              bool *simulated, fadesim_error *error)
{
    const char *command = text_at(document, "command");
    plan->merged = strcmp(command, "merge") == 0;
    *simulated = plan->merged || strcmp(command, "run") == 0;
    if (!*simulated && strcmp(command, "theory") != 0)
        return fs_refuse(error,
                         "%s is the result of '%.20s'; only those of 'run', 'merge' and 'theory' "
                         "hold error-rate curves",
                         path, command);
    FS_TRY(add_all_options(&plan->config, document, path, error));
    FS_TRY(fs_plan_resolve(plan, FS_FOR_RUN, error));
    for (size_t c = 0; *simulated && c < plan->curve_count; c++) {
        const fadesim_status status = restore_curve(
            plan, &plan->curves[c], json_array_get(json_object_get(document, "curves"), c), error);
        if (status != FADESIM_OK)
            fs_add_context(error, "%s: curve %zu: ", path, c + 1);
        FS_TRY(status);
    }
    restore_device(plan, document);
    return FADESIM_OK;
}

fadesim_status fs_load_result(fs_plan *plan, const char *path, bool *simulated,
                              fadesim_error *error)
{
    json_t *document = NULL;
    fadesim_status status = read_document(path, &document, error);
    if (status == FADESIM_OK)
        status = restore(plan, document, path, simulated, error);
    json_decref(document);
    return status;
}

static fs_cell cell_of(const char *column, const json_t *value)
{
    const char *text = json_string_value(value);
    if (text && strcmp(column, "label") != 0 && strcmp(text + (*text == '-'), "inf") == 0)
        return (fs_cell){FS_CELL_NUMBER, .number = *text == '-' ? -INFINITY : INFINITY};
    if (json_is_integer(value) && json_integer_value(value) >= 0)
        return (fs_cell){FS_CELL_COUNT, .count = (uint64_t)json_integer_value(value)};
    if (json_is_number(value))
        return (fs_cell){FS_CELL_NUMBER, .number = json_number_value(value)};
    return (fs_cell){text ? FS_CELL_TEXT : FS_CELL_EMPTY, .text = text};
}

static fadesim_status restore_rows(const json_t *document, const char *path, fs_table *table,
                                   fs_notes *notes, fadesim_error *error)
{
    const json_t *rows = json_object_get(document, "rows");
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const char *column = NULL;
        const json_t *value = NULL;
        bool whole = i < FS_MAX_LIST;
        fs_table_add_row(table);
        json_object_foreach(json_array_get(rows, i), column, value) {
            whole = whole && fs_can_add_column(table, column);
            if (whole)
                fs_table_put(table, column, cell_of(column, value));
        }
        if (!whole)
            return fs_refuse(error, "%s: row %zu is damaged", path, i + 1);
    }
    const json_t *lines = json_object_get(document, "notes");
    for (size_t i = 0; i < json_array_size(lines) && i < FS_MAX_LIST; i++)
        if (json_is_string(json_array_get(lines, i)))
            fs_note(notes, "%s", json_string_value(json_array_get(lines, i)));
    return fs_table_check(table, error);
}

static fadesim_status restore_any(fs_plan *plan, const json_t *document, const char *path,
                                  fs_table *rows, fs_notes *notes, fadesim_error *error)
{
    const char *command = text_at(document, "command");
    const bool has_curves = json_array_size(json_object_get(document, "curves")) > 0;
    bool simulated = false;
    if (fs_rows_follow_from_plan(command))
        return has_curves ? restore(plan, document, path, &simulated, error)
                          : fs_refuse(error, "%s holds no curves", path);
    const unsigned purpose = strcmp(command, "solve") == 0 ? FS_FOR_SOLVE : FS_FOR_RUN;
    FS_TRY(add_all_options(&plan->config, document, path, error));
    FS_TRY((has_curves ? fs_plan_resolve : fs_plan_resolve_run)(plan, purpose, error));
    restore_device(plan, document);
    return restore_rows(document, path, rows, notes, error);
}

fadesim_status fs_load_any_result(fs_plan *plan, const char *path, const char **command,
                                  fs_table *rows, fs_notes *notes, fadesim_error *error)
{
    json_t *document = NULL;
    fadesim_status status = read_any_document(path, &document, error);
    if (status == FADESIM_OK)
        status = restore_any(plan, document, path, rows, notes, error);
    *command = fs_arena_printf(&plan->config.arena, "%s", text_at(document, "command"));
    json_decref(document);
    return *command ? status : fs_no_memory(error);
}

fadesim_status fs_load_counts(fs_plan *plan, const char *path, fadesim_error *error)
{
    bool simulated = false;
    FS_TRY(fs_load_result(plan, path, &simulated, error));
    return simulated ? FADESIM_OK : fs_refuse(error, "%s holds closed forms, and no counts", path);
}

fadesim_status fs_copy_counts(fs_plan *copy, const fs_plan *plan, fadesim_error *error)
{
    fs_text json = {0};
    bool simulated = false;
    fadesim_status status =
        fs_write_result(plan, "run", &(fs_table){0}, &(fs_notes){0}, &json, error);
    json_t *document = status == FADESIM_OK ? json_loads(json.data, 0, NULL) : NULL;
    fs_text_free(&json);
    FS_TRY(status);
    status =
        document ? restore(copy, document, "the result", &simulated, error) : fs_no_memory(error);
    json_decref(document);
    FS_TRY(status);
    return fs_config_adopt_files(&copy->config, &plan->config, error);
}

fadesim_status fs_load_benchmark(const char *path, fs_table *table, fadesim_error *error)
{
    json_t *document = NULL;
    fadesim_status status = read_any_document(path, &document, error);
    const json_t *rows = strcmp(text_at(document, "command"), "bench") == 0
                             ? json_object_get(document, "rows")
                             : NULL;
    for (size_t i = 0; status == FADESIM_OK && i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        const double speed = json_number_value(json_object_get(row, "mbit_per_s"));
        if (speed <= 0 || i == FS_MAX_LIST)
            status = fs_refuse(error, "%s: row %zu is damaged", path, i + 1);
        fs_table_add_row(table);
        fs_table_text(table, "workload", text_at(row, "workload"));
        for (const char *const *name = fs_benchmark_texts; *name; name++)
            fs_table_text(table, *name, text_at(row, *name));
        for (const char *const *name = fs_benchmark_numbers; *name; name++)
            if (json_is_number(json_object_get(row, *name)))
                fs_table_number(table, *name, json_number_value(json_object_get(row, *name)));
        fs_table_number(table, "mbit_per_s", speed);
    }
    json_decref(document);
    FS_TRY(status);
    return fs_table_check(table, error);
}
