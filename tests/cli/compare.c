/* `compare`: chance passes, and a small mistake or a slower benchmark does not. */
#include "support/program.h"

SUITE(cli_compare);

static csv compared(const char *arguments, int status)
{
    const outcome ran = fadesim("compare %s --format csv", arguments);
    cr_assert(ran.status == status, "compare %s: status %d: %s", arguments, ran.status, ran.err);
    return parse_csv(ran.out);
}

Test(cli_compare, other_seeds_agree_and_a_fifth_of_a_decibel_does_not)
{
    const char *run = "run --scheme alamouti --frames 2e5";
    fadesim_ok("%s --snr 0:3:9 --out old.json --out old.csv", run);
    fadesim_ok("%s --snr 0:3:6 --seed 2 --label renamed --out new.json --out new.csv", run);
    const csv same = compared("old.json new.json", 0);
    expect_text(cell(same, 2, "verdict"), "same");
    expect_text(cell(same, 3, "verdict"), "missing");
    expect_near(number(compared("old.csv new.csv", 0), 1, "ber_z"), number(same, 1, "ber_z"), 1e-4,
                "from CSV");

    expect_within(fadesim_ok("compare old.json new.json"), "Compared 3 of 4 points");
    compared("old.json new.json --strict", 3);
    compared("new.json old.json --strict", 3);
    compared("old.json old.csv --strict", 0);

    const csv off = fadesim_csv("%s --snr 6.2 --seed 2", run);
    write_file("off.csv",
               text_of("label,snr_db,ber,ber_lo,ber_hi\nx,6,%s,%s,%s\n", cell(off, 0, "ber"),
                       cell(off, 0, "ber_lo"), cell(off, 0, "ber_hi")));
    const csv differs = compared("old.json off.csv", 3);
    expect_text(cell(differs, 2, "verdict"), "differs");
    cr_expect(number(differs, 2, "ber_z") < -4);

    fadesim_ok("%s --snr 1 --out other.json", run);
    expect_refusal("compare old.json other.json", "in common");
    expect_refusal("compare old.json new.json --tolerance 0.2", "--tolerance|benchmarks");
}

Test(cli_compare, benchmarks_within_a_tolerance)
{
    write_file("old.csv", "workload,device,mbit_per_s\nturbo,a,100\nlti,a,50\nlptv,a,7\n");
    write_file("new.csv", "workload,device,mbit_per_s\nlti,b,70\nturbo,b,85\n");
    const csv rows = compared("old.csv new.csv", 3);
    expect_text(cell(rows, 0, "verdict"), "slower");
    expect_near(number(rows, 0, "ratio"), 0.85, 1e-9, "ratio");
    expect_text(cell(rows, 1, "verdict"), "faster");
    expect_text(cell(rows, 2, "verdict"), "missing");
    expect_text(cell(compared("old.csv new.csv --tolerance 0.2", 0), 0, "verdict"), "same");
    compared("old.csv new.csv --tolerance 0.2 --strict", 3);
}

Test(cli_compare, a_benchmark_records_where_it_ran)
{
    const csv bench =
        fadesim_csv("bench alamouti --frames 64 --repeats 1 --out b.json --out b.csv");
    expect_within(fadesim_ok("--version"), cell(bench, 0, "release"));
    expect_within(fadesim_ok("devices"), cell(bench, 0, "driver"));
    expect_near(number(compared("b.json b.csv", 0), 0, "ratio"), 1, 1e-8, "ratio");
    fadesim_ok("run --scheme alamouti --snr 0 --frames 64 --out r.json");
    expect_refusal("compare r.json b.json", "b.json is a benchmark|r.json is not");
    expect_refusal("compare b.json", "two");
}
