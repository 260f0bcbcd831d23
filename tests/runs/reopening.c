/* What was written can be used again: wherever it has moved, and however large it is. */
#include "support/gains_file.h"
#include "support/program.h"

#include <stdio.h>
#include <sys/stat.h>

SUITE(runs_reopening);

static void write_gains(const char *path, float last)
{
    const float gains[] = {1, 0, 0, 1, 1, 1, 0, last};
    write_npy(path, "<c8", false, "(4, 1, 1)", gains, sizeof gains);
}

Test(runs_reopening, a_result_follows_its_gains_into_a_renamed_folder)
{
    cr_assert(mkdir("old", 0700) == 0 && mkdir("old/data", 0700) == 0 &&
              mkdir("old/results", 0700) == 0);
    write_gains("old/data/h.npy", 2);
    write_gains("old/results/h.npy", 3); /* nearer, but not the same */
    const char *link = "run --snr 3 --mod bpsk,qpsk --channel-file";
    const char *first =
        counts(fadesim_csv("%s old/data/h.npy --frames 64 --out old/results/r.json", link));
    cr_assert(rename("old", "new") == 0);
    expect_text(counts(fadesim_csv("run new/results/r.json")), first);
    expect_text(
        counts(fadesim_csv("run new/results/r.json --frames 99 --resume --out new/results/r.json")),
        counts(fadesim_csv("%s new/data/h.npy --frames 99", link)));

    cr_assert(rename("new/data/h.npy", "elsewhere.npy") == 0);
    expect_refusal("run new/results/r.json", "h.npy|No such file");
    fadesim_ok("plot new/results/r.json --out r.gp");
    fadesim_ok("run new/results/r.json --channel-file elsewhere.npy --resume "
               "--out new/results/r.json");
}

/* Blanks stand in for the histograms of 10,000 points, which take minutes to count. */
Test(runs_reopening, a_checkpoint_of_70_megabytes)
{
    enum { PADDING = 70000000 };
    const char *line = "run --scheme alamouti --snr 5 --frames 64 --resume --out r.json";
    const char *first = counts(fadesim_csv("%s", line));
    size_t size = 0;
    const char *json = read_file("r.json", &size);
    char *padded = memset(allocate(size + PADDING, 1), ' ', size + PADDING);
    write_bytes("r.json", memcpy(padded, json, size), size + PADDING);
    expect_text(counts(fadesim_csv("%s", line)), first);
}

Test(runs_reopening, a_label_that_grew_past_the_limit_for_a_given_one)
{
    const char *label = memset(allocate(1001, 1), 'x', 1000);
    fadesim_ok("theory --rx 1,2 --snr 0 --label %s --out t.json --out t.csv", label);
    fadesim_ok("plot t.json t.csv --out t.gp");
}
