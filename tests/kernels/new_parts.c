/* Parts written as the manual says run beside the shipped ones, through kernels/contracts.cl. */
#include "fec/codeword.h"
#include "receivers/matched_filter.h"
#include "receivers/receivers.h"
#include "support/own_parts.h"
#include "support/program.h"

SUITE(kernels_new_parts);

#define NONE                                                                                       \
    (const fs_row *const[FS_SLOTS])                                                                \
    {                                                                                              \
        0                                                                                          \
    }

static fadesim_status design_costs(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena, (void)error;
    fs_design_matched_filter(link, FS_EACH_USES_OWN);
    link->receiver.soft = true;
    return FADESIM_OK;
}

static void costs_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_matched_filter_stages(link, FS_EACH_USES_OWN, recipe);
    fs_recipe_stage(recipe, "own/costs");
}

Test(kernels_new_parts, a_detector_that_gives_costs_has_the_combiners_counts)
{
    const fs_part part = {.design = design_costs, .stages = costs_stages};
    const fs_row detector = {{.name = "costs"}, .on = {[FS_BLOCKS] = &part}};
    const char *link = "--scheme alamouti --mod 16qam --coherence 2 --fec conv-k7 --info-bits 99 "
                       "--interleaver block --snr 8,9 --frames 1003";
    optimise_only_if_thorough();
    const uint64_t errors = bit_errors_with(NONE, link);
    cr_expect(errors > 1000);
    cr_expect(bit_errors_with((const fs_row *[FS_SLOTS]){[FS_RECEIVER] = &detector}, link) ==
              errors);
}

static fadesim_status design_repetition(fs_link *link, fs_arena *arena, fadesim_error *error)
{
    (void)arena;
    FS_TRY(fs_take_info_bits(link, 1, 1024, error));
    fs_size_codeword(link, 3, 0);
    return FADESIM_OK;
}

static void repetition_stages(const fs_link *link, fs_recipe *recipe)
{
    fs_codeword_stages(link, (fs_soft_scale){0}, recipe);
    fs_recipe_stage(recipe, "own/repetition");
}

/* Three fades for each bit are three receive antennas. */
Test(kernels_new_parts, a_code_of_repetitions)
{
    const fs_part part = {.design = design_repetition, .stages = repetition_stages};
    const fs_row code = {{.name = "repetition"}, .part = &part};
    const double errors = (double)bit_errors_with(
        (const fs_row *[FS_SLOTS]){[FS_CODE] = &code},
        "--fec conv-k7 --info-bits 100 --mod bpsk --coherence 1 --snr 0 --frames 20000");
    const csv theory = fadesim_csv("theory --rx 3 --mod bpsk --snr 0,0.2");
    const double expected = 2e6 * number(theory, 0, "ber_theory");
    expect_near(errors, expected, 4 * sqrt(expected), "bit errors");
    cr_expect(8 * sqrt(expected) < expected - 2e6 * number(theory, 1, "ber_theory"));
}
