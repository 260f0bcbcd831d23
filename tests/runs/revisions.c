/* Stored counts of a link that has been corrected since. */
#include "support/library.h"
#include "support/program.h"

SUITE(runs_revisions);

#define STEERED "run --scheme mrt --mod bpsk --snr 10 --coherence block --frames 1000"

static void copy_sample(const char *name, const char *to)
{
    write_file(to, read_file(text_of("%s/%s", TEST_DATA, name), NULL));
}

Test(runs_revisions, an_older_result_opens_and_says_so)
{
    copy_sample("result-v1-corrected.json", "old.json");
    const outcome drawn = fadesim("plot old.json --out old.gp");
    cr_expect(drawn.status == 0);
    expect_within(drawn.err, "correction");
    cr_expect(number(fadesim_csv("merge old.json"), 0, "ber") > 0.02);
}

Test(runs_revisions, it_is_neither_pooled_nor_resumed_even_if_saved_again)
{
    copy_sample("result-v1-corrected.json", "old.json");
    fadesim_ok("merge old.json --out again.json");
    fadesim_ok(STEERED " --seed 2 --out new.json");
    expect_refusal("merge old.json new.json", "new.json|correction");
    expect_refusal("merge new.json again.json", "again.json|correction");
    expect_refusal(STEERED "0 --resume --out old.json", "old.json|correction");
    expect_refusal(STEERED "0 --resume --out again.json", "again.json|correction");
}

Test(runs_revisions, the_sample_of_format_2_resumes)
{
    copy_sample("result-v2.json", "r.json");
    expect_text(counts(fadesim_csv(STEERED "0 --resume --out r.json")),
                counts(fadesim_csv(STEERED "0")));
}
