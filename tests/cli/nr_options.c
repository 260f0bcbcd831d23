/* What the 5G codes make of their options, before any frame is sent. */
#include "chain/design.h"
#include "support/grid.h"
#include "support/library.h"
#include "support/program.h"

SUITE(cli_nr_options);

static void describes(const char *link, const char *words)
{
    expect_within(fadesim_ok("describe --fec %s", link), words);
}

static void refuses(const char *link, const char *words)
{
    expect_refusal(text_of("describe --fec %s", link), words);
}

Test(cli_nr_options, ldpc_sizes)
{
    describes("ldpc", "2048 bits sent; base graph 2, lifting size 104, 16 filler bits");
    describes("ldpc --info-bits 42 --code-rate 0.7 --mod bpsk", " 60 bits sent");
    describes("ldpc --info-bits 100 --code-rate 0.9 --mod 64qam", "114 bits sent; base graph 2");
    describes("ldpc --info-bits 293 --code-rate 0.68", "base graph 1");
    describes("ldpc --info-bits 3824 --code-rate 0.67", "base graph 2");
    describes("ldpc --info-bits 3825 --code-rate 0.26", "base graph 1");
    describes("ldpc --info-bits 3840 --code-rate 1/4", "base graph 2, lifting size 384, 0 filler");
    describes("ldpc --info-bits 3841 --code-rate 1/50", "base graph 1");
    describes("ldpc --base-graph 1", "base graph 1, lifting size 48");
    const csv rows = fadesim_csv("describe --fec turbo,ldpc");
    expect_text(text_of("%s %s", cell(rows, 0, "iterations"), cell(rows, 1, "iterations")), "6 20");
}

Test(cli_nr_options, polar_sizes)
{
    describes("polar", "256 bits sent; length 256, whole; CRC of 11");
    describes("polar --code-rate 2/3", "192 bits sent; length 256, shortened");
    describes("polar --info-bits 60 --code-rate 0.3", "200 bits sent; length 256, punctured");
    describes("polar --polar-format downlink --info-bits 32 --code-rate 1/27",
              "864 bits sent; length 512, repeated; CRC of 24");
}

Test(cli_nr_options, a_refusal_gives_the_nearest_that_the_standard_has)
{
    refuses("ldpc --info-bits 11", "--info-bits 11|12 to 8448");
    refuses("ldpc --info-bits 8449", "--info-bits 8449|12 to 8448");
    refuses("ldpc --info-bits 3841 --base-graph 2", "--info-bits 3841|at most 3840");
    refuses("ldpc --code-rate 0.96", "--code-rate 0.96|1/50 to 0.95");
    refuses("ldpc --code-rate 1e-300", "--code-rate|1/50 to 0.95");
    refuses("ldpc --rv 4", "--rv 4|0 to 3");
    refuses("ldpc --list-size 4", "--list-size|polar");
    refuses("polar --iterations 4", "--iterations|ldpc");
    refuses("polar --info-bits 19", "--info-bits 19|20 to 1012|12 to 140");
    refuses("polar --info-bits 141 --polar-format downlink", "--info-bits 141|12 to 140");
    refuses("polar --code-rate 0.95", "--code-rate 0.95|CRC of 11|128/140");
    refuses("polar --code-rate 1e-300 --mod 8psk", "--code-rate|128/8190");
    refuses("polar --info-bits 600", "--code-rate|splits|600/1086");
    describes("polar --code-rate 128/140", "140 bits sent");
    describes("polar --code-rate 128/8190 --mod 8psk", "8190 bits sent");
    describes("polar --info-bits 600 --code-rate 600/1086", "1086 bits sent");
    expect_refusal("run --fec ldpc --sampling importance", "importance");
    expect_refusal("run --fec polar --sampling importance", "importance");
}

static const char *notes_of(const char *options)
{
    fs_plan plan = {0};
    fs_notes notes = {0};
    ASSERT_OK(plan_of_options(text_of("--fec ldpc --channel awgn %s", options), &plan, &error));
    fs_link_notes(&plan.curves->link, "it", &notes);
    const char *first = text_of("%s", notes.count > 0 ? notes.lines[0] : "");
    fs_notes_free(&notes);
    fs_plan_free(&plan);
    return first;
}

Test(cli_nr_options, an_ldpc_word_that_cannot_be_decoded_alone_gets_a_note)
{
    expect_text(notes_of("--rv 0"), "");
    expect_text(notes_of("--rv 3"), "");
    expect_within(notes_of("--rv 2"), "meant to follow --rv 0");
    expect_within(notes_of("--info-bits 100 --code-rate 0.95"), "lower the --code-rate");
    expect_within(notes_of("--rv 3 --code-rate 0.65 --iterations 1"), "more --iterations");
}
