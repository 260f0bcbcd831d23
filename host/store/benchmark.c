#include "store/benchmark.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>

const char *const fs_benchmark_texts[] = {"device", "host", "date", "counts", NULL};
const char *const fs_benchmark_numbers[] = {"spread", "threads", "score", "score_version", NULL};

/* The action follows an entry by its name, so further devices get their number in theirs. */
static json_t *entry_of(const fs_table *rows, size_t row, const char *name, const char *column)
{
    const double device = fs_table_number_at(rows, row, "device_number");
    return json_pack("{so ss sf so}", "name",
                     device > 0 ? json_sprintf("%s on device %g", name, device) : json_string(name),
                     "unit", "Mbit/s", "value", fs_table_number_at(rows, row, column), "extra",
                     json_sprintf("%s, %g threads", fs_table_text_at(rows, row, "device"),
                                  fs_table_number_at(rows, row, "threads")));
}

fadesim_status fs_write_benchmark_action(const fs_table *rows, fs_text *json, fadesim_error *error)
{
    json_t *entries = json_array();
    int faults = 0;
    for (size_t row = 0; row < rows->row_count; row++) {
        json_t *entry = entry_of(rows, row, fs_table_text_at(rows, row, "workload"), "mbit_per_s");
        const double range =
            fs_table_number_at(rows, row, "spread") * fs_table_number_at(rows, row, "mbit_per_s");
        faults |= json_object_set_new(entry, "range", json_sprintf("± %.3g", range / 2));
        faults |= json_array_append_new(entries, entry);
    }
    for (size_t row = 0;
         row < rows->row_count && fs_table_number_at(rows, row, "device_number") == (double)row;
         row++) {
        char name[32];
        snprintf(name, sizeof name, "score v%g", fs_table_number_at(rows, row, "score_version"));
        if (!isnan(fs_table_number_at(rows, row, "score")))
            faults |= json_array_append_new(entries, entry_of(rows, row, name, "score"));
    }
    char *text = faults ? NULL : json_dumps(entries, JSON_INDENT(1) | JSON_REAL_PRECISION(6));
    json_decref(entries);
    if (text)
        fs_text_printf(json, "%s\n", text);
    const bool written = text && !json->failed;
    free(text);
    return written ? FADESIM_OK : fs_no_memory(error);
}
