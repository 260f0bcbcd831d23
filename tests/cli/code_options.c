/* What --code-rate, --puncture and a user's own code make of a link, before any frame is sent. */
#include "config/numbers.h"
#include "support/program.h"

SUITE(cli_code_options);

static void refuses(const char *link, const char *words)
{
    expect_refusal(text_of("describe --fec %s", link), words);
}

static void expect_column(const char *link, const char *column, const char *cells)
{
    const csv rows = fadesim_csv("describe --fec %s", link);
    const char *found = cell(rows, 0, column);
    for (size_t row = 1; row < rows.rows; row++)
        found = text_of("%s %s", found, cell(rows, row, column));
    expect_text(found, cells);
}

Test(cli_code_options, a_rate_is_exact_however_it_is_written)
{
    for (uint64_t denominator = 2; denominator < 400; denominator++)
        for (uint64_t numerator = 1; numerator < denominator; numerator++) {
            const fs_fraction found = fs_fraction_of((double)numerator / (double)denominator);
            cr_assert(found.numerator * denominator == found.denominator * numerator &&
                      found.denominator > 0 && found.denominator <= denominator);
        }
    cr_expect(fs_fraction_of(1e-300).numerator == 0);
    expect_column("turbo --code-rate 0.75,3/4,6/8,0.6666666666666666,0.95", "label",
                  "SISO 1x1 code-rate=3/4 SISO 1x1 code-rate=2/3 SISO 1x1 code-rate=0.95");
    /* In floating point, 42 / 0.7 is above 60. */
    expect_within(fadesim("describe --fec turbo --info-bits 42 --code-rate 0.7").out,
                  "72 of them sent");
}

Test(cli_code_options, free_distances_of_the_standard_rates)
{
    expect_column("conv-k7,conv-k9-r2 --code-rate 1/2,2/3,3/4,5/6,7/8", "free_distance",
                  "10 6 5 4 3 12 7 6 5 4");
    expect_column("conv-k9-r3", "free_distance", "18");
    const outcome all = fadesim("describe --fec conv-k7,conv-k9-r2 --code-rate 2/3,3/4,5/6,7/8");
    cr_expect(!strstr(all.out, "catastrophic") && !strstr(all.err, "catastrophic"));
    expect_within(all.out, "11100110011010");
}

Test(cli_code_options, patterns_as_people_write_them)
{
    expect_column("conv-k7 --puncture '0111,[0 1 1 1],[0;1;1;1],111001'", "puncture",
                  "0111 111001");
}

Test(cli_code_options, rates_and_patterns_that_are_refused)
{
    refuses("none --code-rate 1/2", "--code-rate|conv-k7");
    refuses("turbo --code-rate 0.33", "--code-rate 0.33|1/3 to 0.95");
    refuses("turbo --code-rate 24/25", "--code-rate|1/3 to 0.95");
    refuses("turbo --code-rate 1/0", "--code-rate 1/0|3/4");
    refuses("turbo --puncture 110", "--puncture|conv-k7");
    refuses("conv-k7 --code-rate 4/5", "--code-rate 4/5|1/2, 2/3, 3/4|--puncture");
    refuses("conv-k9-r3 --code-rate 1/2", "only 1/3|--puncture");
    refuses("conv-k7 --code-rate 2/3 --puncture 1110", "--puncture 1110|--code-rate");
    refuses("conv-k7 --puncture 111", "--puncture 111|multiple of the 2");
    refuses("conv-k7 --puncture 1,1,1,0", "commas");
    refuses("conv-k7 --puncture 1001", "--puncture 1001|below 1");
    refuses("conv-k7 --puncture 1120", "--puncture 1120|0 and 1");
    refuses("conv-k7 --puncture '[1 1; 1 0]'", "column by column");
    refuses(text_of("conv-k7 --puncture %0258d", 1), "256 digits");
    refuses("conv-k7 --info-bits 1 --puncture 000000000000001111111111111111", "sends none");
    expect_refusal("run --fec turbo --code-rate 1/2 --sampling importance", "importance|own rates");
    expect_refusal("run --fec conv-k7 --puncture 1110 --sampling importance",
                   "importance|own rates");
}
