/* --min-bits and --min-fer, with the other rules and with stored results. */
#include "support/program.h"

SUITE(runs_minimum);

#define RUN "run --scheme alamouti --snr 0,2 --rel-error 0.2 "

static double frames(const char *line)
{
    return number(fadesim_csv("%s", line), 0, "frames");
}

/* A frame has 256 bits, and 4096 is the first check after 1e6 of them. */
Test(runs_minimum, only_the_plain_precision_rule_has_one_by_default)
{
    cr_expect(frames(RUN) == 4096);
    cr_expect(frames(RUN "--batch 100") == 4096);
    cr_expect(frames(RUN "--min-bits 0") < 200);
    cr_expect(frames(RUN "--min-bits 65536") == 256);
    cr_expect(frames(RUN "--min-bits 65537") == 288);
    cr_expect(frames(RUN "--frame-errors 10") == 64);
    cr_expect(frames(RUN "--frame-errors 10 --min-bits 65536") == 256);
    cr_expect(frames(RUN "--frames 10") == 10);
    expect_refusal(RUN "--frames 10 --min-bits 1e6", "--min-bits|--frames");
}

Test(runs_minimum, a_limit_comes_first)
{
    const csv met = fadesim_csv(RUN "--max-frames 1001 --min-bits 18446744073709551615");
    cr_expect(number(met, 0, "frames") == 1001);
    expect_text(cell(met, 0, "stop"), "precision");
    expect_text(cell(fadesim_csv(RUN "--max-frames 1001 --rel-error 0.001"), 0, "stop"), "limit");
}

Test(runs_minimum, a_result_without_one_had_none)
{
    const csv old = fadesim_csv(RUN "--min-bits 0 --out r.json");
    cr_assert(!strstr(read_file("r.json", NULL), "min-bits"));
    expect_text(counts(fadesim_csv("run r.json")), counts(old));
    expect_text(counts(fadesim_csv(RUN "--min-bits 0 --resume --out r.json")), counts(old));
    expect_text(counts(fadesim_csv(RUN "--resume --out r.json")), counts(fadesim_csv(RUN)));
    expect_refusal(RUN "--min-bits 0 --resume --out r.json", "--min-bits 1000000|loosened");
    cr_expect(frames("run r.json") == 4096);
    cr_expect(frames("run r.json --frame-errors 10") == 64);
}

Test(runs_minimum, a_low_frame_error_rate_ends_a_curve)
{
    const csv rows = fadesim_csv("run --scheme alamouti --snr 0:5:40 --frames 2000 --min-fer 0.1");
    cr_assert(rows.rows > 1 && rows.rows < 9);
    cr_expect(number(rows, rows.rows - 1, "fer") < 0.1 &&
              number(rows, rows.rows - 2, "fer") >= 0.1);
}
