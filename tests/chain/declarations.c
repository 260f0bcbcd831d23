/* What a part does not declare, it is refused; and nothing limits what parts may add. */
#include "chain/stages.h"
#include "device/source.h"
#include "support/grid.h"
#include "support/library.h"
#include "support/own_parts.h"
#include "theory/diversity.h"
#include "theory/error_rates.h"
#include "theory/peaks.h"

SUITE(chain_declarations);

static void expect_refused(const fs_row *const own[FS_SLOTS], const char *options,
                           const char *cause)
{
    fs_job job = {0};
    EXPECT_FAILURE(plan_with(own, options, &job, &error), FADESIM_ERROR_INPUT, cause);
    fs_job_free(&job);
}

static fadesim_status design_bare(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    link->scheme.offers[FS_SAMPLES] = true;
    FS_TRY(fs_link_fix_antennas(link, 1, error));
    return fs_link_set_blocks(link, 1, 1, 0, error);
}

static const fs_part bare_part = {.design = design_bare};
static const fs_row bare_scheme = {{.name = "bare"}, &bare_part, .detector = "zf"};

Test(chain_declarations, a_scheme_gets_only_what_it_declares)
{
    const fs_row *own[FS_SLOTS] = {[FS_SCHEME] = &bare_scheme};
    expect_refused(own, "--detector ml",
                   "bare has no such receiver; it would run with --detector mf, zf or mmse");
    expect_refused(own, "--coherence 4", "--coherence 4: bare needs one fade");
    expect_refused(own, "--sampling importance", "does not know in which fades this scheme fails");
    own[FS_SCHEME] = &(fs_row){{.name = "bare"}, .part = &bare_part};
    expect_refused(own, "--rx 1", "has no default receiver");
}

Test(chain_declarations, a_scheme_without_closed_forms_claims_none)
{
    fs_job job = {0};
    fs_theory theory;
    ASSERT_OK(
        plan_with((const fs_row *[FS_SLOTS]){[FS_SCHEME] = &bare_scheme}, "--rx 2", &job, &error));
    const fs_link *link = &job.plan.curves->link;
    ASSERT_OK(fs_theory_create(link, &job.plan.config.arena, &theory, &error));
    cr_expect(isnan(fs_theory_at(&theory, 10).ber) && isnan(fs_peak_to_average_db(link)));
    cr_expect(!fs_has_rank(link));
    fs_job_free(&job);
}

Test(chain_declarations, a_detector_gets_only_what_it_declares)
{
    const fs_row blind = {{.name = "blind"}, .on = {[FS_BLOCKS] = &(fs_part){0}}};
    const fs_row *own[FS_SLOTS] = {[FS_RECEIVER] = &blind};
    expect_refused(own, "--pilots 2", "--pilots 2: the blind receiver of siso reads no estimate");
    expect_refused(own, "--csi-error 0.1", "--csi-error 0.1: the blind receiver");
    expect_refused(own, "--fec turbo", "needs soft output");
    expect_refused(own, "--doppler 0.01", "the blind receiver of siso needs one fade");
    expect_refused(own, "--sampling importance", "needs a maximum-likelihood detector");
    expect_refused(own, "--scheme lptv", "lptv has no such receiver");
}

Test(chain_declarations, the_viterbi_decoder_carries_no_check_bits)
{
    expect_refused((const fs_row *[FS_SLOTS]){[FS_CODE] = registered(FS_CODE, "conv-k7")},
                   "--link hsdpa --info-bits 1000", "check bits");
}

Test(chain_declarations, a_recipe_grows_and_catches_a_name_that_is_given_twice)
{
    fs_recipe recipe = {0};
    for (int i = 0; i < 300; i++) {
        fs_recipe_stage(&recipe, text_of("stage%d", i));
        fs_recipe_array(&recipe, text_of("array%d", i), FS_FLOATS, FS_OWN, 1);
        fs_recipe_value(&recipe, text_of("value%d", i), FS_FLOATS, i);
    }
    ASSERT_OK(fs_recipe_check(&recipe, &error));
    cr_expect(recipe.stage_count == 300 && recipe.table_count == 300 &&
              fs_recipe_frame_bytes(&recipe) == 1200);
    fs_recipe_int(&recipe, "array7", 1);
    EXPECT_FAILURE(fs_recipe_check(&recipe, &error), FADESIM_ERROR_DEVICE, "'array7'");
    fs_recipe_free(&recipe);
}

Test(chain_declarations, a_table_takes_any_number_of_columns)
{
    fs_table table = {0};
    for (int row = 0; row < 3; row++) {
        fs_table_add_row(&table);
        for (int column = 0; column < 200 * (row + 1); column++)
            fs_table_number(&table, text_of("c%d", column), 1000 * row + column);
    }
    cr_expect(!table.failed && table.column_count == 600);
    cr_expect(fs_table_number_at(&table, 0, "c199") == 199 &&
              fs_table_number_at(&table, 2, "c599") == 2599);
    cr_expect(isnan(fs_table_number_at(&table, 0, "c200")) &&
              isnan(fs_table_number_at(&table, 1, "c599")));
    fs_table_free(&table);
}

static const char *source_of(const fs_link *link)
{
    const fs_device_info device = {.compute_units = 1, .largest_group = 64};
    fs_recipe recipe;
    fs_text source = {0};
    fs_text tables = {0};
    ASSERT_OK(fs_link_recipe(link, FS_FOR_SWEEPS, &recipe, &error));
    fs_write_source(&recipe, &device, &(fs_tuning){0}, &source, &tables);
    const char *text = text_of("%s", fs_text_string(&source));
    fs_text_free(&source);
    fs_text_free(&tables);
    fs_recipe_free(&recipe);
    return text;
}

Test(chain_declarations, a_sweep_of_values_builds_once)
{
    static const char *const sweeps[] = {
        "--scheme alamouti --rx 2 --channel rice --rice-k 1,4 --tx-corr 0.2,0.7 --rx-corr 0.1,0.9",
        "--channel nakagami --nakagami-m 2,3 --sampling importance",
        "--scheme txaa --feedback-error 0.01,0.2 --pilots 2,8",
        "--fec turbo --iterations 1,8 --csi-error 0.01,0.1",
    };
    for (size_t i = 0; i < LENGTH(sweeps); i++) {
        fs_plan plan = {0};
        ASSERT_OK(plan_of_options(sweeps[i], &plan, &error));
        cr_expect(plan.curve_count > 1);
        for (size_t k = 1; k < plan.curve_count; k++)
            cr_expect(strcmp(source_of(&plan.curves[0].link), source_of(&plan.curves[k].link)) == 0,
                      "%s", sweeps[i]);
        fs_plan_free(&plan);
    }
}
