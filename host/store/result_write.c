#include "store/result.h"

#include "store/checksum.h"
#include "store/result_text.h"
#include "store/tallies.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Jansson takes a NULL value and then fails, so a builder needs only one check, at its end. */
typedef struct {
    bool failed;
} builder;

static void put(builder *b, json_t *object, const char *key, json_t *value)
{
    b->failed |= json_object_set_new(object, key, value) != 0;
}

static void push(builder *b, json_t *array, json_t *value)
{
    b->failed |= json_array_append_new(array, value) != 0;
}

static void put_option(builder *b, json_t *options, fs_option_id id, const fs_value *value)
{
    fs_decimal buffer;
    if (value->content)
        put(b, options, fs_option_table[id].name,
            json_pack("{ssss}", "name", value->text, "content", value->content));
    else if (value->set)
        put(b, options, fs_option_table[id].name, json_string(fs_value_text(id, value, &buffer)));
}

static json_t *curve_options(builder *b, const fs_curve *curve)
{
    json_t *options = json_object();
    put(b, options, "label", json_string(curve->label));
    for (fs_option_id id = 0; id < FS_CURVE_OPTIONS; id++)
        if (id != FS_OPT_LABEL && (id >= FS_LINK_OPTIONS || curve->link.options[id].applies))
            put_option(b, options, id,
                       &(id < FS_LINK_OPTIONS ? curve->link.options : curve->options)[id]);
    fs_text points = {0};
    for (size_t i = 0; i < curve->point_count; i++) {
        const fs_point *point = &curve->points[i];
        fs_text_printf(&points, "%s%s", i > 0 ? "," : "",
                       fs_decimal_of(fs_point_on_axis(point, curve->axis)).text);
    }
    if (curve->point_count != 1 || !isnan(curve->points->snr_db)) /* decoded LLRs have none */
        put(b, options, fs_option_table[curve->axis].name,
            points.failed ? NULL : json_string(points.data));
    fs_text_free(&points);
    return options;
}

static json_t *seeds_of(builder *b, const fs_curve *curve)
{
    json_t *seeds = json_array();
    for (size_t i = 0; i < curve->seeds.count; i++)
        push(b, seeds, json_sprintf("%" PRIu64, curve->seeds.of[i]));
    return seeds;
}

static json_t *curves_of(builder *b, const fs_plan *plan, bool with_tallies)
{
    json_t *curves = json_array();
    for (size_t c = 0; c < plan->curve_count; c++) {
        const fs_curve *curve = &plan->curves[c];
        json_t *entry = json_object();
        put(b, entry, "options", curve_options(b, curve));
        if (plan->merged)
            put(b, entry, "seeds", seeds_of(b, curve));
        if (with_tallies) {
            put(b, entry, "revision", json_integer(curve->revision));
            json_t *points = json_array();
            for (size_t i = 0; i < curve->point_count; i++)
                push(b, points, fs_point_to_json(&curve->link, &curve->points[i]));
            put(b, entry, "points", points);
        }
        push(b, curves, entry);
    }
    return curves;
}

static json_t *cell_value(fs_cell cell)
{
    switch (cell.kind) {
    case FS_CELL_TEXT:
        return json_string(cell.text);
    case FS_CELL_COUNT:
        return json_integer((json_int_t)cell.count);
    case FS_CELL_NUMBER:
        return isfinite(cell.number) ? json_real(cell.number)
                                     : json_string(fs_decimal_of(cell.number).text);
    default:
        return json_null();
    }
}

static json_t *rows_of(builder *b, const fs_table *table)
{
    json_t *rows = json_array();
    for (size_t r = 0; r < table->row_count; r++) {
        json_t *row = json_object();
        for (size_t c = 0; c < table->column_count; c++)
            put(b, row, table->columns[c], cell_value(fs_table_at(table, r, c)));
        push(b, rows, row);
    }
    return rows;
}

static json_t *lines_of(builder *b, const fs_notes *notes)
{
    json_t *lines = json_array();
    for (size_t i = 0; i < notes->count; i++)
        push(b, lines, json_string(notes->lines[i]));
    return lines;
}

fadesim_status fs_write_result(const fs_plan *plan, const char *command, const fs_table *rows,
                               const fs_notes *notes, fs_text *json, fadesim_error *error)
{
    builder b = {0};
    json_t *options = json_object();
    for (fs_option_id id = FS_CURVE_OPTIONS; id < FS_OPTIONS; id++)
        if (id != FS_OPT_FORMAT && id != FS_OPT_RESUME && fs_option_table[id].kind != FS_KIND_PATH)
            put_option(&b, options, id, &plan->options[id]);
    if (!plan->merged && strcmp(command, "merge") == 0) /* of one run, which it still is */
        command = "run";
    json_t *document = json_pack("{ss si ss ss ss? ss? so}", "format", FS_RESULT_FORMAT, "version",
                                 FS_RESULT_VERSION, "release", fadesim_version(), "command",
                                 plan->merged ? "merge" : command, "device", plan->device, "driver",
                                 plan->driver, "options", options);
    put(&b, document, "curves", curves_of(&b, plan, plan->merged || strcmp(command, "run") == 0));
    put(&b, document, "checksum", json_string(fs_result_checksum(document).text));
    if (plan->device_notes.count > 0)
        put(&b, document, "device_notes", lines_of(&b, &plan->device_notes));
    put(&b, document, "notes", lines_of(&b, notes));
    put(&b, document, "rows", rows_of(&b, rows));
    b.failed = b.failed || json_dump_callback(document, fs_append_chunk, json, JSON_INDENT(1)) != 0;
    json_decref(document);
    fs_text_printf(json, "\n");
    return b.failed || json->failed ? fs_no_memory(error)
                                    : fs_check_result_size(json->data, "the result", error);
}
