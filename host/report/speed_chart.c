#include "report/speed_chart.h"

#include "report/plot.h"

#include <math.h>
#include <string.h>

#define ROW_CM 0.75
#define LEGEND_ROW_CM 0.5
#define TALLEST_CM 100.0

typedef struct {
    const char *file, *device, *speed, *spread, *score;
} side;

static const side old = {"file_old", "device_old", "mbit_per_s_old", "spread_old", "score_old"};
static const side new = {"file_new", "device_new", "mbit_per_s_new", "spread_new", "score_new"};

bool fs_compares_speeds(const fs_table *verdicts)
{
    return fs_table_has_values(verdicts, old.speed);
}

/* Each new file has the same rows in the same order. */
static size_t rows_per_file(const fs_table *verdicts)
{
    size_t rows = 1;
    while (rows < verdicts->row_count && strcmp(fs_table_text_at(verdicts, rows, new.file),
                                                fs_table_text_at(verdicts, 0, new.file)) == 0)
        rows++;
    return rows;
}

/* File 0 is the old one. The score stands at 0, and the workloads from 1 on. */
static void write_file(const fs_table *verdicts, size_t rows, size_t file, size_t files,
                       fs_text *script, fs_text *plot)
{
    static const int markers[] = {7, 5, 9, 13, 6, 4, 8};
    const side *own = file > 0 ? &new : &old;
    const size_t first = file > 0 ? (file - 1) * rows : 0;
    const double shift = 0.6 * (((double)file + 0.5) / (double)files - 0.5);
    const char *device = "";
    double score = NAN;
    fs_text_printf(script, "$file%zu << END\n", file);
    for (size_t row = first; row < first + rows; row++) {
        const double speed = fs_table_number_at(verdicts, row, own->speed);
        if (isnan(speed))
            continue;
        fs_text_printf(script, "%.6g %g %.6g\n", speed, (double)(row - first + 1) + shift,
                       speed * fmin(fmax(fs_table_number_at(verdicts, row, own->spread), 0), 1) /
                           2);
        score = *device ? score : fs_table_number_at(verdicts, row, own->score);
        device = *device ? device : fs_table_text_at(verdicts, row, own->device);
    }
    if (score > 0)
        fs_text_printf(script, "%.6g %g 0\n", score, shift);
    fs_text_printf(script, "END\n");
    fs_text label = {0};
    fs_text_printf(&label, "%s%s%s", fs_table_text_at(verdicts, first, own->file),
                   *device ? ": " : "", device);
    fs_text_printf(plot, ", \\\n  $file%zu with xerrorbars lt %zu pt %d ps marker_size title ",
                   file, file + 1, markers[file % FS_LENGTH(markers)]);
    fs_write_quoted(fs_text_string(&label), plot);
    fs_text_free(&label);
}

void fs_write_speed_script(const fs_table *verdicts, const fs_style *style, const char *format,
                           const char *output, fs_text *script)
{
    const size_t rows = rows_per_file(verdicts);
    const size_t files = verdicts->row_count / rows + 1;
    const bool scored =
        fs_table_has_values(verdicts, old.score) || fs_table_has_values(verdicts, new.score);
    const double height = 3 + ROW_CM * (double)(rows + scored) + LEGEND_ROW_CM * (double)files;
    fs_begin_script(style, fmin(height, TALLEST_CM), format, output, script);
    fs_text_printf(script,
                   "set termoption noenhanced\nset logscale x\nset offsets graph 0.03, graph 0.03\n"
                   "set xlabel \"Mbit/s; a bar is as long as the range of the repeats\"\n"
                   "set yrange [%zu.5:%g]\nset grid xtics mxtics ytics lt 1 lc \"#d8d8d8\", lt 1 "
                   "lc \"#f0f0f0\"\n"
                   "set key above left vertical maxcols 1 Left reverse spacing legend_spacing\nset "
                   "errorbars small\n"
                   "set ytics scale 0 (\"score\" 0",
                   rows, scored ? -0.5 : 0.5);
    for (size_t row = 0; row < rows; row++) {
        fs_text_printf(script, ", ");
        fs_write_tick(fs_table_text_at(verdicts, row, "workload"), script);
        fs_text_printf(script, " %zu", row + 1);
    }
    fs_text_printf(script, ")\n");
    fs_text plot = {0};
    for (size_t file = 0; file < files; file++)
        write_file(verdicts, rows, file, files, script, &plot);
    fs_text_printf(script, "plot NaN notitle%s\n", fs_text_string(&plot));
    script->failed = script->failed || plot.failed;
    fs_text_free(&plot);
}
