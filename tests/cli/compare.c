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

Test(cli_compare, many_benchmarks_differ_only_beyond_their_spreads)
{
    const char *header = "workload,device,mbit_per_s,spread\n";
    write_file("a.csv", text_of("%sturbo,Abacus,100,0.2\nlti,Abacus,50,0\n", header));
    write_file("b.csv", text_of("%sturbo,Babbage,75,0.1\nlti,Babbage,60,0.2\n", header));
    write_file("c.csv", text_of("%sturbo,Cray `1`,70,0.1\nlti,Cray `1`,60,0.1\n", header));
    compared("a.csv b.csv", 0);
    const csv rows = compared("a.csv b.csv c.csv", 3);
    static const char *const verdicts[] = {"same", "same", "slower", "faster"};
    for (size_t i = 0; i < LENGTH(verdicts); i++)
        expect_text(cell(rows, i, "verdict"), verdicts[i]);
    expect_text(cell(rows, 2, "file_new"), "c.csv");
    const char *table = fadesim("compare a.csv b.csv c.csv --out s.svg --out s.gp").out;
    expect_within(table, "a.csv: Abacus\nb.csv: Babbage\nc.csv: Cray");
    static const char *const drawn[] = {"Abacus", "Babbage", "Cray `1`", "turbo"};
    for (size_t i = 0; i < LENGTH(drawn); i++)
        expect_within(read_file("s.svg", NULL), drawn[i]);
    cr_expect(!strchr(read_file("s.gp", NULL), '`'));
}

Test(cli_compare, shipped_benchmarks_are_whole)
{
    size_t count = 0;
    for (const char *at = fadesim_ok("list benchmarks"); (at = strstr(at, "\n  ")); at++, count++) {
        const char *name = text_of("%.*s", (int)strcspn(at + 3, " \n"), at + 3);
        cr_expect(number(compared(text_of("%s %s --strict", name, name), 0), 0, "score_old") > 0);
    }
    cr_expect(count > 0);
}

/* BPSK in Rayleigh fading, as a book would print it, but `shift` dB to the right. */
static void publish(const char *header, const char *row, double shift)
{
    const char *text = header;
    for (int db = 1; db <= 21; db += 5) {
        const double snr = pow(10, db / 10.0);
        text = text_of("%s%s%g;%.4g\n", text, row, db + shift, (1 - sqrt(snr / (1 + snr))) / 2);
    }
    write_file("book.csv", text);
}

Test(cli_compare, a_published_curve_within_some_decibels)
{
    fadesim_ok("theory --ebn0 0:2:20 --out exact.json");
    fadesim_ok("run --ebn0 0:2:20 --rel-error 0.01 --out run.csv");
    for (int sign = -1; sign <= 1; sign += 2) {
        publish("Figure 3\nEb/N0 (dB);BER\n", "", sign * 0.5);
        const csv rows = compared("exact.json book.csv --tolerance-db 0.55", 0);
        for (size_t i = 0; i < 4; i++)
            expect_near(number(rows, i, "gap_db"), -sign * 0.5, 0.04, "gap");
        expect_text(cell(rows, 4, "verdict"), "missing");
        compared("exact.json book.csv --tolerance-db 0.55 --strict", 3);
        compared("book.csv exact.json --tolerance-db 0.45", 3);
        compared("run.csv book.csv --tolerance-db 0.55", 0);
        compared("run.csv book.csv --tolerance-db 0.35", 3);
    }
    publish("SNR;ber\n", "", 10 * log10(2));
    compared("run.csv book.csv", 0);
    expect_refusal("compare run.csv book.csv --tolerance 0.1", "--tolerance-db");
    expect_refusal("compare run.csv run.csv --tolerance-db 1", "--tolerance-db|published");
    expect_refusal("compare book.csv book.csv", "neither");
    expect_refusal("compare run.csv book.csv book.csv", "two at a time");
    expect_refusal("compare run.csv book.csv --out a.png", "benchmarks");
    cr_expect(!file_exists("a.png"));

    fadesim_ok("theory --rx 2,1 --ebn0 0:2:20 --out two.csv");
    expect_refusal("compare two.csv book.csv", "several curves|label");
    publish("label;EbNo;BER\n", "SISO 1x1;", 0);
    compared("two.csv book.csv", 0);
    publish("label;EbNo;BER\n", "MRC 1x2;", 0);
    compared("two.csv book.csv", 3);
    write_file("book.csv", "10,0.02\n");
    expect_refusal("compare run.csv book.csv", "book.csv|Eb/N0,BER");
    write_file("book.csv", "snr_db,bler\n10,12\n");
    expect_refusal("compare run.csv book.csv", "book.csv:2|no error rate");
}

Test(cli_compare, a_benchmark_records_where_it_ran)
{
    const csv bench =
        fadesim_csv("bench alamouti --frames 64 --repeats 1 --out b.json --out b.csv");
    expect_within(fadesim_ok("--version"), cell(bench, 0, "release"));
    expect_within(fadesim_ok("devices"), cell(bench, 0, "driver"));
    expect_near(number(compared("b.json b.csv", 0), 0, "ratio"), 1, 1e-8, "ratio");
    cr_expect(number(bench, 0, "threads") >= 1 && *cell(bench, 0, "host") &&
              strlen(cell(bench, 0, "date")) == 20);
    expect_within(fadesim_ok("compare b.json b.csv"),
                  text_of("b.json: %s, %s threads, on %s", cell(bench, 0, "device"),
                          cell(bench, 0, "threads"), cell(bench, 0, "host")));
    fadesim_ok("run --scheme alamouti --snr 0 --frames 64 --out r.json");
    expect_refusal("compare r.json b.json", "b.json is a benchmark|r.json is not");
    expect_refusal("compare b.json", "two");
}
