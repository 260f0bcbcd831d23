/* Every link of the grid is taken, or refused by name. */
#include "support/grid.h"

#include "chain/stages.h"
#include "support/program.h"

SUITE(chain_grid);

static bool is_taken(const char *options)
{
    fs_plan plan = {0};
    fs_recipe recipe = {0};
    fadesim_error error = {""};
    fadesim_status status = plan_of_options(options, &plan, &error);
    if (status == FADESIM_OK)
        status = fs_link_recipe(&plan.curves->link, FS_FOR_SWEEPS, &recipe, &error);
    fs_bias bias = {0};
    if (status == FADESIM_OK && plan.curves->link.sampling.may_refuse_points)
        status = plan.curves->link.sampling.bias_at(&plan.curves->link, plan.curves->points->snr_db,
                                                    &bias, &error);
    fs_text_free(&bias.words);
    if (status != FADESIM_OK &&
        (status != FADESIM_ERROR_INPUT || strncmp(error.message, "--", 2) != 0))
        cr_expect_fail("%s: %s", options, error.message);
    fs_recipe_free(&recipe);
    fs_plan_free(&plan);
    return status == FADESIM_OK;
}

Test(chain_grid, takes_the_recorded_links)
{
    const csv record = parse_csv(read_file(TEST_DATA "/grid-links.csv", NULL));
    cr_assert(record.rows == grid_rows());
    for (size_t row = 0; row < grid_rows(); row++) {
        char *marks = allocate(grid_row_cells() + 1, 1);
        for (size_t i = 0; i < grid_row_cells(); i++)
            marks[i] = is_taken(grid_cell_options(row, i).text) ? 'x' : '.';
        expect_text(text_of("%s,%s", grid_row_options(row).text, marks),
                    text_of("%s,%s", cell(record, row, "options"), cell(record, row, "taken")));
    }
}

Test(chain_grid, the_manual_has_the_registrys_table)
{
    const char *table = fadesim_ok("help combinations");
    expect_within(table, "`lti --signature bandpass`");
    cr_expect(strstr(read_file(TEST_DATA "/../../docs/combinations.md", NULL), table),
              "docs/combinations.md should have:\n%s", table);
}
