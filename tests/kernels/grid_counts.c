/* One link of the grid for each list of kernel files has the counts that release 0.1.0 gave it,
 * unless it declares a correction. */
#include "support/csv.h"
#include "support/grid.h"
#include "support/library.h"
#include "support/own_parts.h"

SUITE(kernels_grid_counts);

enum { ORDINARY_STEP = 23 };

/* A column's numbers at both points, as a CSV file has them. */
static const char *both_points(const fs_table *table, const char *column)
{
    if (!fs_table_has_values(table, column))
        return "";
    return text_of("%.10g %.10g", fs_table_number_at(table, 0, column),
                   fs_table_number_at(table, 1, column));
}

static void expect_recorded_counts(csv record, size_t row, fs_runner *runner)
{
    static const char *const columns[] = {"bit_errors", "symbol_errors", "frame_errors", "ber"};
    const char *options = cell(record, row, "options");
    fs_job job = {.kind = fs_run_job};
    ASSERT_OK(plan_of_options(options, &job.plan, &error));
    ASSERT_OK(fs_job_open(&job, runner, &error));
    runner->tuning.brief = true;
    ASSERT_OK(fs_job_work(&job, runner, &error));
    ASSERT_OK(fs_job_report(&job, &error));
    for (size_t i = 0; i < LENGTH(columns) && job.plan.curves->link.revision == 0; i++)
        expect_text(text_of("%s: %s", options, both_points(&job.table, columns[i])),
                    text_of("%s: %s", options, cell(record, row, columns[i])));
    fs_job_free(&job);
}

/* The hashes of `verify` hold the optimiser to the same bits, and it would take most of the time.
 */
Test(kernels_grid_counts, are_those_of_the_first_release)
{
    const csv record = parse_csv(read_file(TEST_DATA "/grid-counts.csv", NULL));
    fs_runner runner = {0};

    cr_assert(record.rows > 300);
    for (size_t row = 0; row < record.rows; row += thorough() ? 1 : ORDINARY_STEP)
        expect_recorded_counts(record, row, &runner);
    fs_runner_close(&runner);
}
