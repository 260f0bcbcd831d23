/* Scenarios, matrices and results as editors and spreadsheets save them, through the program. */
#include "support/program.h"

#include <sys/resource.h>

SUITE(config_everyday_files);

static const char *theory_of(const char *scenario)
{
    write_file("s.yaml", scenario);
    return fadesim_ok("theory s.yaml --format csv");
}

static const char *plot_of(const char *path, const char *content)
{
    write_file(path, content);
    fadesim_ok("plot %s --out p.gp", path);
    return read_file("p.gp", NULL);
}

Test(config_everyday_files, scenarios_read_like_clean_ones)
{
    static const char *const forms[] = {
        "\xef\xbb\xbftx-corr: 0.5\r\n\r\ncurves:\r\n  - scheme: alamouti\r\n",
        "TX_CORR:\t0.5\t\n\t\nCurves:\n\t- Scheme: ALAMOUTI",
        "```yaml\ntx-corr: 0.5\ncurves:\n  - scheme: alamouti\n```\n",
        "tx-corr:\u00a00.5\ncurves:\n\u00a0\u00a0- scheme:\u202falamouti\u200b\n",
    };
    const char *clean = theory_of("tx-corr: 0.5\ncurves:\n  - scheme: alamouti\n");
    for (size_t i = 0; i < LENGTH(forms); i++)
        expect_text(theory_of(forms[i]), clean);
}

Test(config_everyday_files, slips_in_a_scenario_get_advice)
{
    static const char *const cases[][2] = {
        {"mod:bpsk\nrx: 2\n", "s.yaml:2|blank after the colon"},
        {"rx: 2\nmod:bpsk\n", "line 2|blank after the colon"},
        {"title: Figure 1: diversity\n", "s.yaml:1|quotes"},
        {"label: @home\n", "s.yaml:1|quotes"},
        {"matrix: \"codes\\mine.txt\"\n", "s.yaml:1|single quotes"},
        {"PK\3\4", "workbook"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_file("s.yaml", cases[i][0]);
        expect_refusal("theory s.yaml", cases[i][1]);
    }
}

Test(config_everyday_files, results_read_like_clean_ones)
{
    static const char *const forms[] = {
        "\xef\xbb\xbfMy run;;;\r\n\r\nBER;Label;SNR_dB;Scheme\r\n0,25;A;0;siso\r\n1E-02;A;2,5;siso",
        "label\tscheme\tsnr_db\tber\n\"A\"\tsiso\t0\t0.25\n\t\t\t\nA\tsiso\t2.5\t0.01\n",
        "label,scheme,snr_db,ber\nA,siso,0,0.25\nA,siso,2.5,0.01\nTotal,,2.5,0.26\n",
        "```csv\nlabel,scheme,snr_db,ber\nA,siso,0,0.25\nA,siso,2.5,0.01\n```",
    };
    const char *clean = plot_of("r.csv", "label,snr_db,ber\nA,0,0.25\nA,2.5,0.01\n");
    for (size_t i = 0; i < LENGTH(forms); i++)
        expect_text(plot_of("r.csv", forms[i]), clean);
    write_file("r.csv", "label,snr_db,ber\n");
    expect_refusal("plot r.csv --out p.gp", "r.csv has no points");
}

Test(config_everyday_files, cut_or_impossible_results_are_refused)
{
    static const char *const cases[][2] = {
        {"label,snr_db,ber\nA,0,0.2\nA,20,2.98", "r.csv:3|ber '2.98'|cut short"},
        {"label,snr_db,ber\nA,20,2.98e-0\n", "r.csv:2|from 0 to 1|cut short"},
        {"label,snr_db,ber\nA,20,2.98e-", "r.csv:2|cut short"},
        {"label,snr_db,fer\nA,0,-0.1\nA,1,0.1\n", "r.csv:2|fer '-0.1'"},
        {"label,snr_db,ber,ber_lo,ber_hi\nA,0,0.02,0.01,0.0", "ber_lo is above ber_hi"},
        {"label,snr_db,ber,stop\nA,0,0.2,frames\nA,5,0.0\n", "r.csv:3|cut short"},
        {"label,snr_db,ber\n#NOM?,0,0.2\n", "r.csv:2|label '#NOM?'|spreadsheet's error"},
        {"label,snr_db,ber\nA,0,#WERT!\n", "r.csv:2|ber '#WERT!'|spreadsheet's error"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_file("r.csv", cases[i][0]);
        expect_refusal("plot r.csv --out p.gp", cases[i][1]);
    }
    write_file("b.csv", "workload,device,mbit_per_s,spread\nturbo,a,100,0\nlti,a,5");
    expect_refusal("compare b.csv b.csv", "b.csv:3|cut short");
}

Test(config_everyday_files, no_cut_in_the_last_row_changes_a_plot)
{
    const char *whole = fadesim_ok("theory --scheme alamouti --snr 10,25 --format csv");
    const char *drawn = plot_of("r.csv", whole);
    size_t length = strlen(whole) - 1;
    expect_text(plot_of("r.csv", text_of("%.*s", (int)length, whole)), drawn);
    for (length -= 3; length > 0 && !memchr(whole + length - 3, '\n', 3); length -= 3) {
        write_bytes("r.csv", whole, length);
        if (strchr(whole + length, ','))
            expect_refusal("plot r.csv --out p.gp", "r.csv:3|cut short");
        else
            expect_text(plot_of("r.csv", read_file("r.csv", NULL)), drawn);
    }
}

/* Release 0.1.0 wrote this result, and read one antenna. */
Test(config_everyday_files, a_result_keeps_the_reading_of_its_matrix)
{
    write_file(
        "old.json",
        "{\"format\": \"fadesim-result\", \"version\": 1, \"release\": \"0.1.0\", \"command\": "
        "\"describe\", \"device\": null, \"driver\": null, \"options\": {\"tolerance\": \"0.1\", "
        "\"repeats\": \"3\", \"y\": \"ber\"}, \"curves\": [{\"options\": {\"label\": \"m\", "
        "\"link\": \"plain\", \"scheme\": \"custom\", \"matrix\": {\"name\": \"m.txt\", "
        "\"content\": \"s1 -s2\\ns2* -s1*\\n\"}, \"tx\": \"1\", \"rx\": \"1\", \"mod\": \"qpsk\", "
        "\"detector\": \"ml\", \"fec\": \"none\", \"frame-symbols\": \"128\", \"channel\": "
        "\"rayleigh\", \"coherence\": \"128\", \"sampling\": \"plain\", \"rel-error\": \"0.05\", "
        "\"max-bits\": \"1000000000\", \"seed\": \"1\", \"snr\": "
        "\"0,2,4,6,8,10,12,14,16,18,20\"}}], \"checksum\": \"f6e6196d5b4f2be9\"}");
    write_file("m.txt", "s1 - s2\ns2* - s1*\n");
    const char *link = "--scheme custom --matrix m.txt --label m --format csv";
    expect_text(fadesim_ok("describe old.json --format csv"), fadesim_ok("describe %s", link));
    fadesim_ok("describe old.json --out new.json");
    expect_text(cell(fadesim_csv("describe new.json"), 0, "tx"), "1");
    write_file("m.txt", "s1 -s2\ns2* -s1*\n");
    expect_refusal(text_of("describe %s", link), "m.txt:1:4|1 or 2 entries");
}

Test(config_everyday_files, labels_come_back_from_a_result)
{
    static const char *const labels[] = {"=1+1", "'=1+1", "#1; \\\"a\\\", b", "Total", "```",
                                         "1e3",  "#N/A"};
    for (size_t i = 0; i < LENGTH(labels); i++) {
        write_file("s.yaml", text_of("label: \"%s\"\n", labels[i]));
        fadesim_ok("theory s.yaml --out r.csv --out r.json --out p.gp");
        const char *drawn = read_file("p.gp", NULL);
        expect_text(plot_of("r.csv", read_file("r.csv", NULL)), drawn);
        expect_text(plot_of("r.json", read_file("r.json", NULL)), drawn);
    }
}

Test(config_everyday_files, a_no_break_space_in_a_label_keeps_the_checksum)
{
    fadesim_ok("theory --label '\"3\u00a0dB' --out r.json");
    expect_within(plot_of("r.json", read_file("r.json", NULL)), "3\u00a0dB");
}

Test(config_everyday_files, markup_in_a_label_stays_text_in_svg)
{
    fadesim_ok("theory --label '<b>R&D' --title '<i>Q&A h[a[0]]>1' --out p.svg");
    const char *picture = read_file("p.svg", NULL);
    expect_within(picture, "R&amp;D");
    expect_within(picture, "Q&amp;A h[a[0]]&gt;1");
    cr_expect(!strstr(picture, "<b>") && !strstr(picture, "<i>") && !strstr(picture, "R&D"));
}

static void write_repeated(const char *path, const char *start, const char *part, size_t times)
{
    char *text = allocate(strlen(start) + times * strlen(part) + 1, 1);
    char *end = stpcpy(text, start);
    for (size_t i = 0; i < times; i++)
        end = stpcpy(end, part);
    write_file(path, text);
}

Test(config_everyday_files, input_past_a_limit_is_refused_in_little_memory)
{
    write_repeated("s.yaml", "out: [", "a,", 500000);
    expect_refusal("theory s.yaml", "s.yaml:1|at most 10000");
    write_repeated("r.csv", "label,snr_db,ber\n", "a,1,0.1\n", 10001);
    expect_refusal("plot r.csv --out p.gp", "more than 10000 points");
    write_repeated("r.csv", "label,snr_db,ber\n\"", "a,1,0.1\n", 1000);
    expect_refusal("plot r.csv --out p.gp", "r.csv:2|quote");

    struct rusage usage;
    cr_assert(getrusage(RUSAGE_CHILDREN, &usage) == 0);
    cr_expect(usage.ru_maxrss < 100000, "%ld kB", usage.ru_maxrss);
}
