/* `verify` passes a sound device and names the stage on a faulty one. The other suites tie most of
 * its hashes to the model; the rest are tied here. */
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

Test(kernels_verify, every_family_passes)
{

    const csv rows = fadesim_csv("verify");
    cr_expect(rows.rows == 17);
    for (size_t row = 0; row < rows.rows; row++)
        expect_text(cell(rows, row, "verdict"), "ok");
}

Test(kernels_verify, a_compiler_that_cuts_corners_is_caught)
{
    setenv("POCL_EXTRA_BUILD_FLAGS", "-cl-fast-relaxed-math", 1);
    const outcome ran = fadesim("verify combiner --device pthread --format csv");
    cr_expect(ran.status == 3, "status %d: %s", ran.status, ran.err);
    expect_text(cell(parse_csv(ran.out), 0, "stage"), "fading");
    expect_refusal("verify turbp", "turbp|turbo");
}
