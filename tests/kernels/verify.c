/* `verify` passes a sound device and names the stage on a faulty one. The other suites tie most of
 * its hashes to the model; the rest are tied here. */
#include "checks/verify.h"
#include "base/bundle.h"
#include "chain/design.h"
#include "chain/stages.h"
#include "support/link_checks.h"
#include "support/program.h"
#include "support/recorded.h"

SUITE(kernels_verify);

Test(kernels_verify, the_equaliser_family)
{
    const model_link link = {encode_blocks, 4, 4, .code = find_block_code("abba")};
    const trace signals = checked_trace(
        &link, "--scheme abba --detector mmse --channel nakagami --nakagami-m 0.7", 10);
    expect_equalised(&link, signals, 0.1);
    expect_recorded("block-equaliser", signals);
}

Test(kernels_verify, the_moving_family)
{
    const model_link link = {encode_blocks, 2, 16, .code = find_block_code("alamouti")};
    expect_recorded("moving",
                    checked_trace(&link, "--scheme alamouti --doppler 0.02 --coherence 1", 5));
}

Test(kernels_verify, the_family_that_follows_each_use)
{
    const model_link link = {encode_blocks, 2, 4, .code = find_block_code("alamouti")};
    const trace signals =
        checked_trace(&link, "--scheme alamouti --rx 2 --detector ml --coherence 1", 2);
    expect_maximum_likelihood(&link, signals);
    expect_recorded("use-by-use", signals);
}

/* With the kernels as users get them: optimised, whatever the other suites do to save time. */
Test(kernels_verify, every_family_passes)
{
    unsetenv("POCL_EXTRA_BUILD_FLAGS");
    const csv hashes = parse_csv(fs_bundle_find("data/verify", "hashes"));
    const char *names = "";
    for (size_t row = 0; row < hashes.rows; row++)
        names = text_of("%s %s", names, cell(hashes, row, "family"));
    const csv rows = fadesim_csv("verify%s", names);
    cr_assert(rows.rows == hashes.rows);
    for (size_t row = 0; row < rows.rows; row++) {
        expect_text(cell(rows, row, "verdict"), "ok");
        expect_text(cell(rows, row, "counts"), cell(hashes, row, "counts"));
    }
    cr_expect(fadesim_csv("verify").rows == hashes.rows - 1, "all but CLBlast's");
}

static const char *stages_of(const fs_link *link, fs_kernel_use use)
{
    fs_recipe recipe;
    const char *files = "";
    cr_assert(fs_link_recipe(link, use, &recipe, NULL) == FADESIM_OK);
    for (size_t i = 0; i < recipe.stage_count; i++)
        files = text_of("%s kernels/%s ", files, recipe.stages[i]);
    fs_recipe_free(&recipe);
    return files;
}

static const char *decoding_stages(const fs_curve *family, bool from_llrs)
{
    const fs_decoding_facts facts = {true, from_llrs, !from_llrs, .fade_uses = family->link.uses};
    fs_arena arena = {0};
    fs_link link;
    cr_assert(fs_link_create_decoding(facts, family->options, &arena, &link, NULL) == FADESIM_OK);
    const char *files = stages_of(&link, FS_FOR_TRACES);
    fs_arena_free(&arena);
    return files;
}

Test(kernels_verify, every_kernel_file_is_in_a_family)
{
    fs_plan plan = {0};
    const char *covered = " kernels/lib/declared "; /* the device adds it, to any family */
    cr_assert(fs_load_families(&plan, &(fs_settings){0}, NULL) == FADESIM_OK);
    for (const fs_curve *family = plan.curves; family < plan.curves + plan.curve_count; family++) {
        if (fs_family_decodes(family)) {
            covered = text_of("%s%s%s", covered, decoding_stages(family, false),
                              decoding_stages(family, fs_is_coded(&family->link)));
            continue;
        }
        covered = text_of("%s%s", covered, stages_of(&family->link, FS_FOR_SWEEPS));
        if (!fs_is_biased(&family->link))
            covered = text_of("%s%s", covered, stages_of(&family->link, FS_FOR_TRACES));
    }
    fs_plan_free(&plan);
    for (const fs_bundled_file *file = fs_bundle; file->folder; file++)
        if (strncmp(file->folder, "kernels", strlen("kernels")) == 0)
            cr_expect(strstr(covered, text_of(" %s/%s ", file->folder, file->name)),
                      "no family of data/verify has %s/%s", file->folder, file->name);
}

Test(kernels_verify, a_compiler_that_cuts_corners_is_caught)
{
    setenv("POCL_EXTRA_BUILD_FLAGS", "-cl-fast-relaxed-math", 1);
    const outcome ran = fadesim("verify combiner --device pthread --format csv");
    cr_expect(ran.status == 3, "status %d: %s", ran.status, ran.err);
    expect_text(cell(parse_csv(ran.out), 0, "stage"), "fading");
    expect_refusal("verify turbp", "turbp|turbo");
}
