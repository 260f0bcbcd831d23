/* What --code-rate, --puncture and a user's own code make of a link, before any frame is sent. */
#include "chain/design.h"
#include "config/numbers.h"
#include "support/grid.h"
#include "support/library.h"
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
    expect_column("conv-k7 --puncture '[1;1;0;1]'", "puncture", "1101");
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

Test(cli_code_options, generators_as_people_write_them)
{
    expect_column("conv --generators '171/133,171 133,[0171  0133],7 / 5'", "generators",
                  "171/133 7/5");
    expect_column("conv --generators '[171 133]'", "generators", "171/133");
    expect_column("conv --generators '[171, 133]'", "generators", "171/133");
    expect_column("conv --generators 7/5,4/5/7,2473/3217", "constraint_length", "3 3 11");
    expect_column("conv --generators 7/5 --recursive 13", "constraint_length", "4");
}

/* From the tables of Proakis, Digital Communications. */
Test(cli_code_options, free_distances_of_textbook_codes)
{
    expect_column("conv --generators 5/7,15/17,23/35,10533/17661,25/33/37,25/27/33/37",
                  "free_distance", "5 6 7 16 12 16");
}

static void expect_note(const char *link, const char *note)
{
    fs_plan plan = {0};
    fs_notes notes = {0};
    ASSERT_OK(plan_of_options(text_of("--channel awgn --fec conv %s", link), &plan, &error));
    fs_link_notes(&plan.curves->link, "the curve", &notes);
    cr_assert(notes.count == (note != NULL), "%s", link);
    if (note)
        expect_within(notes.lines[0], note);
    fs_notes_free(&notes);
    fs_plan_free(&plan);
}

Test(cli_code_options, a_catastrophic_code_gets_a_note)
{
    expect_note("--generators 6/5", "catastrophic code: a few"); /* both have 1 + D */
    expect_note("--generators 6/5 --recursive 7", "catastrophic");
    expect_note("--generators 6/5 --recursive 5", NULL);         /* which now cancels */
    expect_note("--generators 7/5 --constraint-length 5", NULL); /* a delay does no harm */
    expect_note("--generators 5/7 --puncture 1101", NULL);
    expect_note("--generators 5/7/3 --puncture 101", "catastrophic");
    expect_note("--generators 7/5 --puncture 0000001111111111", "sent alike");
}

Test(cli_code_options, generators_that_are_refused)
{
    refuses("conv", "--fec conv|needs --generators");
    refuses("conv --generators 171,133", "--generators 171|171/133");
    refuses("conv --generators 181/133", "--generators 181/133|octal");
    refuses("conv --generators 7/0", "cannot be 0");
    refuses("conv --generators 3/1", "least is 3");
    refuses("conv --generators 20001/7", "13 bits");
    refuses("conv --generators 7/7777777777777777777777777777", "13 bits");
    refuses("conv --generators 7/7/7/7/7/5/5/5/5", "8 polynomials");
    refuses("conv --generators '[23 35 0; 0 5 13]'", "several inputs|--puncture");
    refuses("conv --generators 171/133 --constraint-length 6", "--constraint-length 6|7 bits");
    refuses("conv --generators 13/15 --recursive 7", "--recursive 7|all 4");
    refuses("conv --generators 13/15 --recursive 13/15", "--recursive|1 polynomial");
    refuses("conv --generators 133/171 --code-rate 3/4", "only 1/2|--puncture");
    refuses("conv-k7 --generators 7/5", "--generators|--fec conv");
    refuses("turbo --decisions hard", "--decisions|conv-k7");
    expect_refusal("run --fec conv --generators 7/5 --sampling importance", "importance|conv-k7");
    expect_refusal("run --fec conv-k7 --decisions hard --sampling importance", "soft decisions");
}

Test(cli_code_options, trellis_coded_links_that_are_refused)
{
    refuses("tcm-8", "--fec tcm-8|8psk or 16qam");
    refuses("tcm-4 --mod 8psk --info-bits 16385", "1 to 16384");
    refuses("tcm-4 --mod 8psk --code-rate 2/3", "--code-rate");
    refuses("tcm-4 --mod 8psk --scheme abba", "--fec tcm-4|search|zf|mmse");
    refuses("tcm-4 --mod 8psk --scheme lti --tx 2 --detector mlse", "search|mmse|dfe");
    expect_refusal("run --fec tcm-16 --mod 16qam --sampling importance", "importance|conv-k7");
}
