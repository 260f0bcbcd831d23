#include "plot/chart_json.h"

#include "plot/legend.h"
#include "store/result_text.h"

#include <jansson.h>
#include <math.h>

/* Jansson passes a NULL on, so that a failure anywhere ends in a NULL document. */
static json_t *pushed(json_t *array, json_t *item)
{
    if (json_array_append_new(array, item) == 0)
        return array;
    json_decref(array);
    return NULL;
}

static json_t *number(double value)
{
    return isfinite(value) ? json_real(value) : json_null();
}

static json_t *numbers(const double *values, size_t count)
{
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++)
        array = pushed(array, number(values[i]));
    return array;
}

static json_t *axis_json(const fs_axis *axis)
{
    return json_pack("{ss sb so so}", "title", axis->title, "logarithmic", axis->logarithmic, "min",
                     number(axis->min), "max", number(axis->max));
}

static json_t *series_json(const fs_series *series)
{
    json_t *marks = json_array();
    for (const fs_mark *mark = series->marks; mark < series->marks + series->count; mark++) {
        const double row[] = {mark->x,     mark->value, mark->lo,      mark->hi,
                              mark->exact, mark->bound, mark->ceiling, mark->doubtful};
        marks = pushed(marks, numbers(row, FS_LENGTH(row)));
    }
    size_t dashes = 0;
    while (series->dashes[dashes] > 0)
        dashes++;
    return json_pack("{ss si so sb sb so so}", "label", series->label, "marker",
                     (int)series->marker, "dashes", numbers(series->dashes, dashes), "joined",
                     series->has.joins, "dots", series->has_dots, "tag",
                     numbers((const double[]){series->tag_x, series->tag_y}, 2), "marks", marks);
}

char *fs_chart_as_json(const fs_chart *chart)
{
    const fs_choice *places = fs_option_table[FS_OPT_LEGEND].choices.rows;
    json_t *series = json_array();
    for (size_t i = 0; i < chart->count; i++)
        series = pushed(series, series_json(&chart->series[i]));
    json_t *colours = json_array();
    for (size_t i = 0; i < FS_COLOURS; i++)
        colours = pushed(colours, json_string(fs_colours[i]));
    json_t *document =
        json_pack("{ss? so so so sf sb ss so so}", "title", chart->style.options[FS_OPT_TITLE].text,
                  "x", axis_json(&chart->x), "y", axis_json(&chart->y), "ticks",
                  numbers(chart->ticks, chart->tick_count), "zero_at", chart->zero_at,
                  "side_by_side", chart->side_by_side, "legend", places[chart->legend].name,
                  "colours", colours, "series", series);
    fs_text text = {0};
    const bool whole =
        document && json_dump_callback(document, fs_append_chunk, &text, JSON_COMPACT) == 0;
    json_decref(document);
    if (!whole || text.failed)
        fs_text_free(&text);
    return text.data;
}
