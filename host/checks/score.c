#include "checks/score.h"

#include <math.h>
#include <string.h>

/* Further workloads do not join the set. A change to it, or to one of its workloads' options, makes
 * a new version. */
enum { VERSION = 1 };
static const char *const scored[] = {
    "alamouti", "conv-k7", "conv-k9-r3", "doppler", "hsdpa", "lptv", "lti", "stbc-delay", "turbo",
};

static double speed_of(const fs_table *rows, double device, const char *workload)
{
    for (size_t row = 0; row < rows->row_count; row++)
        if (fs_table_number_at(rows, row, "device_number") == device &&
            strcmp(fs_table_text_at(rows, row, "workload"), workload) == 0 &&
            strcmp(fs_table_text_at(rows, row, "counts"), "ok") == 0)
            return fs_table_number_at(rows, row, "mbit_per_s");
    return NAN;
}

static double score_of(const fs_table *rows, double device)
{
    const size_t count = FS_LENGTH(scored);
    double sum = 0;
    for (size_t i = 0; i < count && !isnan(sum); i++)
        sum += log(speed_of(rows, device, scored[i]));
    return exp(sum / (double)count);
}

fadesim_status fs_add_scores(fs_table *rows, fadesim_error *error)
{
    fs_table wider = {0};
    for (size_t row = 0; row < rows->row_count; row++) {
        const double score = score_of(rows, fs_table_number_at(rows, row, "device_number"));
        fs_table_add_row(&wider);
        for (size_t column = 0; column < rows->column_count; column++)
            fs_table_put(&wider, rows->columns[column], fs_table_at(rows, row, column));
        fs_table_number(&wider, "score", score);
        fs_table_put(&wider, "score_version",
                     (fs_cell){isnan(score) ? FS_CELL_EMPTY : FS_CELL_COUNT, .count = VERSION});
    }
    fs_table_free(rows);
    *rows = wider;
    return fs_table_check(rows, error);
}

/* The first workload has a row for each device. */
void fs_describe_devices(const fs_table *rows, const char *start, fs_text *text)
{
    for (size_t row = 0;
         row < rows->row_count && strcmp(fs_table_text_at(rows, row, "workload"),
                                         fs_table_text_at(rows, 0, "workload")) == 0;
         row++) {
        const char *device = fs_table_text_at(rows, row, "device");
        fs_text_printf(text, "%s%s", start, *device ? device : "an unnamed device");
        if (!isnan(fs_table_number_at(rows, row, "threads")))
            fs_text_printf(text, ", %g threads", fs_table_number_at(rows, row, "threads"));
        if (*fs_table_text_at(rows, row, "host"))
            fs_text_printf(text, ", on %s", fs_table_text_at(rows, row, "host"));
        if (*fs_table_text_at(rows, row, "date"))
            fs_text_printf(text, ", %.10s", fs_table_text_at(rows, row, "date"));
        if (!isnan(fs_table_number_at(rows, row, "score")))
            fs_text_printf(text, ": score %.4g (version %g)",
                           fs_table_number_at(rows, row, "score"),
                           fs_table_number_at(rows, row, "score_version"));
        fs_text_printf(text, "\n");
    }
}
