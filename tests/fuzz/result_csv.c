/* A CSV result, from its bytes to the gnuplot script that draws it. */
#include "harness.h"
#include "plot/chart.h"
#include "readout/reopen.h"
#include "report/plot.h"
#include "store/published.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fs_job job = {0};
    fs_chart chart;
    fs_text script = {0};
    fadesim_error error = {""};
    if (accepted(fs_job_load(&job, save_input("input.csv", data, size), &error), &error) &&
        accepted(fs_make_chart(&job.table, &job.plan, "it", &job.table.arena, &chart, &error),
                 &error)) {
        fs_write_plot_script(&chart, "svg", NULL, &script);
        REQUIRE(!script.failed && !strchr(script.data, '`')); /* gnuplot would run what follows */
    }
    fs_text_free(&script);
    fs_job_free(&job);
    fs_table published = {0};
    if (accepted(fs_read_published_csv(save_input("input.csv", data, size), &published, &error),
                 &error))
        for (size_t row = 0; row < published.row_count; row++)
            REQUIRE(fs_table_number_at(&published, row, "value") > 0 &&
                    fs_table_number_at(&published, row, "value") <= 1);
    fs_table_free(&published);
    return 0;
}
