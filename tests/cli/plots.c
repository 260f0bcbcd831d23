/* Pictures, and labels that must stay text wherever they go. */
#include "support/program.h"

SUITE(cli_plots);

Test(cli_plots, every_format)
{
    fadesim_ok("run --scheme alamouti --snr 0:5:15 --frames 500 --title Heading "
               "--out p.png --out p.pdf --out p.svg --out p.gp");
    cr_expect(strncmp(read_file("p.png", NULL), "\x89PNG", 4) == 0);
    cr_expect(strncmp(read_file("p.pdf", NULL), "%PDF", 4) == 0);
    expect_within(read_file("p.svg", NULL), "Heading");
    expect_within(read_file("p.svg", NULL), "Alamouti 2x1");
    expect_within(read_file("p.gp", NULL), "set logscale y");
}

Test(cli_plots, a_run_without_errors_can_be_drawn)
{
    fadesim_ok("run --scheme alamouti --snr 300 --frames 10 --out p.svg");
    expect_within(read_file("p.svg", NULL), "</svg>");
}

Test(cli_plots, no_picture_is_empty)
{
    const outcome ran = fadesim("theory --scheme sttc --y ser --out p.png --out r.csv");
    cr_expect(ran.status == 2 && !file_exists("p.png") && file_exists("r.csv"));
    expect_within(ran.err, "p.png would be empty");
    fadesim_ok("theory --scheme alamouti --snr 10 --out p.gp");
    expect_within(read_file("p.gp", NULL), "using 1:5 with points");
    fadesim_ok("theory --scheme alamouti --snr 80,90 --out p.gp");
    expect_within(read_file("p.gp", NULL), "set yrange [1e-18:1e-15]");
}

Test(cli_plots, saved_results_on_other_axes)
{
    fadesim_ok("run --scheme alamouti --snr 0,5 --frames 100 --label First --out a.json");
    fadesim_ok("run --scheme alamouti --snr 3,8 --frames 100 --label Second --out b.csv");
    fadesim_ok("plot a.json b.csv --x ebn0 --y fer --xmin -5 --xmax 9 --out p.svg --out p.gp");
    const char *picture = read_file("p.svg", NULL);
    expect_within(picture, "First");
    expect_within(picture, "Second");
    expect_within(picture, "Frame error rate");
    expect_within(read_file("p.gp", NULL), "set xrange [-5:9]");
}

Test(cli_plots, labels_stay_text_in_gnuplot)
{
    /* If gnuplot obeyed the label, it would leave a file in the test's own folder. */
    const char *label = "`touch ran` \".system(\"touch ran\").\" x_1^2 @a \\n +1";
    fadesim_ok("theory --label '%s' --title '%s' --out p.svg --out p.gp", label, label);
    cr_expect(!file_exists("ran"));
    cr_expect(!strchr(read_file("p.gp", NULL), '`'));
    expect_within(read_file("p.svg", NULL), "`touch ran`");
    expect_within(read_file("p.svg", NULL), "x_1^2 @a \\n +1");
}

Test(cli_plots, labels_stay_text_in_a_spreadsheet)
{
    expect_text(cell(fadesim_csv("theory --label 'a,\"b\"'"), 0, "label"), "a,\"b\"");
    for (const char *sign = "=+-@"; *sign; sign++)
        expect_text(cell(fadesim_csv("theory --label=%cA1", *sign), 0, "label"),
                    text_of("'%cA1", *sign));
}

/* The text of a script's n-th block of data, which has a line for each mark. */
static char *block_of(const char *script, int n)
{
    const char *start = strstr(script, text_of("$curve%d << END\n", n));
    cr_assert(start, "no curve %d", n);
    start = strchr(strchr(start, '#'), '\n') + 1;
    return text_of("%.*s", (int)(strstr(start, "END\n") - start), start);
}

static const char *script_of(const char *line)
{
    fadesim_ok("%s --out p.gp --out p.svg", line);
    return read_file("p.gp", NULL);
}

enum { X, VALUE, LOW, HIGH, EXACT, BOUND, CEILING, DOUBTFUL, PARTS };

static bool next_mark(char **text, double mark[PARTS])
{
    for (size_t i = 0; i < PARTS; i++) {
        const char *before = *text;
        mark[i] = strtod(*text, text);
        if (*text == before)
            return false;
    }
    return true;
}

static double range_end(const char *script, char axis, int end)
{
    const char *range = strstr(script, text_of("set %crange [", axis));
    cr_assert(range);
    return strtod(strchr(range, end == 0 ? '[' : ':') + 1, NULL);
}

Test(cli_plots, one_snr_puts_the_swept_option_on_the_axis)
{
    fadesim_ok("theory --scheme alamouti,g4 --tx-corr 0:0.1:0.9 --snr 15 --out r.csv --out r.json");
    static const char *const lines[] = {"plot r.json", "plot r.csv", "plot r.csv --x TX_corr",
                                        "theory r.json"};
    for (size_t i = 0; i < LENGTH(lines); i++) {
        const char *script = script_of(lines[i]);
        expect_within(script, "set xlabel \"Transmit correlation\"");
        expect_within(script, "Bit error rate at SNR 15 dB");
        expect_within(script, "title \"G4 4x1\"");
        cr_expect(!strstr(script, "$curve3") && !strstr(script, "logscale x"), "%s", lines[i]);
        cr_expect(range_end(script, 'x', 0) == 0 && range_end(script, 'x', 1) == 0.9);
    }
    expect_within(script_of("theory --rx 1,2 --rx-corr 0.1,0.5 --snr 15"), "set xlabel \"SNR");
}

Test(cli_plots, lines_are_named_without_the_swept_option)
{
    static const char *const cases[][2] = {
        {"--combining mrc,selection --rx 1:4 --snr 5", "Selection 1xN"},
        {"--scheme mrt,antenna-selection --tx 2:4 --snr 5", "MRT Mx1"},
        {"--rx 1,2 --ebn0 5,10 --x rx", "MRC 1xN, Eb/N0 10 dB"},
        {"--pilots none,1,2,4 --snr 5", "SISO 1x1 pilots=none"},
        {"--channel rayleigh,rice --rice-k 1,2 --snr 5", "SISO 1x1 rayleigh"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        const char *script = script_of(text_of("theory %s", cases[i][0]));
        expect_within(script, text_of("title \"%s\"", cases[i][1]));
        cr_expect(!strstr(script, "$curve3"), "%s", cases[i][0]);
    }
}

Test(cli_plots, files_of_one_link_make_one_line)
{
    fadesim_ok("theory --rx-corr 0.2 --rx 2 --snr 5 --out a.json");
    fadesim_ok("theory --rx-corr 0.6 --rx 2 --snr 5 --out b.csv");
    fadesim_ok("theory --rx-corr 0.4 --rx 2 --snr 5 --mod bpsk --out c.json");
    const char *script = script_of("plot a.json b.csv c.json");
    expect_within(block_of(script, 1), "\n 0.6 ");
    expect_within(script, "title \"MRC 1x2 (c.json)\"");
    cr_expect(!strstr(script, "$curve3"));
}

Test(cli_plots, the_axis_is_logarithmic_where_the_values_ask)
{
    const char *script = script_of("theory --csi-error none,1e-3,1e-2,0.1 --snr 20");
    expect_within(script, "set logscale x");
    expect_within(script, "\"0\" 0.0001");
    cr_expect(!strstr(script_of("theory --rx 1:40 --snr 0"), "logscale x"));
    cr_expect(!strstr(script_of("theory --pilots 1,10,100 --snr 0 --xscale linear"), "logscale x"));
}

/* BPSK: (1 - sqrt(g / (1 + g))) / 2, where an error e leaves g = 1 / ((1 + e) / snr + e). */
Test(cli_plots, theory_is_exact_between_the_points)
{
    fadesim_ok("run --mod bpsk --snr 0,20 --frames 100 --out r.json --out r.csv");
    static const char *const lines[] = {"plot r.json", "plot r.csv",
                                        "theory --mod bpsk --snr 10 --csi-error 0.1,0.9"};
    for (size_t i = 0; i < LENGTH(lines); i++) {
        char *marks = block_of(script_of(lines[i]), 1);
        size_t count = 0;
        for (double mark[PARTS]; next_mark(&marks, mark); count++) {
            const double g = i < 2 ? pow(10, mark[X] / 10) : 1 / ((1 + mark[X]) / 10 + mark[X]);
            expect_near(mark[EXACT], (1 - sqrt(g / (1 + g))) / 2, 1e-8, lines[i]);
        }
        cr_expect(count > 100);
    }
}

Test(cli_plots, a_csv_of_another_link_than_it_says_gets_no_theory_added)
{
    write_file("r.csv",
               "label,scheme,snr_db,ber_theory\nmine,alamouti,0,0.2\nmine,alamouti,20,0.001\n");
    expect_text(block_of(script_of("plot r.csv"), 1),
                " 0 NaN NaN NaN 0.2 NaN NaN NaN\n 20 NaN NaN NaN 0.001 NaN NaN NaN\n");
}

Test(cli_plots, the_frame_cuts_no_marker)
{
    const char *script = script_of("run --snr -20,0,10 --frames 100 --y fer");
    char *marks = block_of(script, 1);
    size_t count = 0;
    for (double mark[PARTS]; next_mark(&marks, mark);) {
        if (isnan(mark[VALUE]))
            continue;
        count++;
        cr_expect(mark[X] > range_end(script, 'x', 0) + 0.5 &&
                  mark[X] < range_end(script, 'x', 1) - 0.5);
        cr_expect(mark[LOW] > range_end(script, 'y', 0) &&
                  1.05 * mark[HIGH] < range_end(script, 'y', 1));
    }
    cr_expect(count == 3);
}

Test(cli_plots, curves_differ_without_colour)
{
    const char *few = script_of("theory --rx 1:2");
    cr_expect(strstr(few, " dt (") && !strstr(few, "\"1: "));
    const char *many = script_of("theory --rx 1:30 --snr -10:0");
    for (int n = 1; n <= 30; n++) {
        expect_within(many, text_of("set label \"%d\" at", n));
        expect_within(read_file("p.svg", NULL), text_of(">%d: ", n));
    }
}

Test(cli_plots, a_label_wider_than_the_page_keeps_both_ends)
{
    const char *script = script_of(text_of("theory --rx 1,2 --size 8x6 --label Start%0200d", 0));
    expect_within(script, "title \"Start0");
    expect_within(script, "0 rx=2\"");
    cr_expect(!strstr(script, text_of("%040d", 0)));
}

Test(cli_plots, a_legend_below_stays_on_the_page)
{
    for (int letters = 1; letters < 30; letters += 4) {
        script_of(text_of("theory --rx 1:24 --snr 0,1 --label %0*d", letters, 0));
        const char *picture = read_file("p.svg", NULL);
        const double height = strtod(strstr(picture, "height=\"") + strlen("height=\""), NULL);
        size_t entries = 0;
        for (const char *at = picture; (at = strstr(at + 1, "translate("));) {
            cr_expect(strtod(strchr(at, ',') + 1, NULL) < height, "%d letters", letters);
            entries++;
        }
        cr_expect(entries > 24);
    }
}

Test(cli_plots, style_for_a_paper)
{
    fadesim_ok("theory --rx 2 --rx-corr 0.1,0.15 --out r.json");
    const char *script =
        script_of("plot r.json --size 3.5x2.5in --font-size 8 --legend top-left --caption no "
                  "--rename 'MRC 1x2 rx-corr=0.1=a=b' --rename 'MRC 1x2 rx-corr=0.15=Closer'");
    expect_within(script, "size 8.89cm,6.35cm font \"Sans,8\"");
    expect_within(script, "set key top left");
    expect_within(script, "title \"a=b\"");
    expect_within(script, "title \"Closer\"");
    cr_expect(!strstr(script, "exact theory"));
    expect_refusal("plot r.json --rename MRC=x --out p.gp", "OLD=NEW|'MRC 1x2 rx-corr=0.15'");
}

Test(cli_plots, wishes_that_cannot_be_met_are_refused_before_any_work)
{
    expect_refusal("run --x tx-cor", "--x tx-cor|did you mean 'tx-corr'");
    expect_refusal("run --x mod", "takes numbers");
    expect_refusal("run --x rice-k", "no curve has a value of --rice-k");
    expect_refusal("run --size 8", "--size 8|8.5x6");
    expect_refusal("run --size 1000x8", "to 60 cm");
    expect_refusal("run --y gap", "only the results of solve");
    expect_refusal("solve --ber 0.1 --y fer", "--y fer");
    expect_refusal("solve --ber 0.1 --y gap", "--baseline");
}

Test(cli_plots, solutions)
{
    const char *solve = "solve --ber 0.05 --frames 500";
    const csv solved = fadesim_csv("%s --rx 1,2 --out s.json --out s.csv --out s.gp", solve);
    const char *scripts[] = {read_file("s.gp", NULL), script_of("plot s.json"),
                             script_of("plot s.csv")};
    for (size_t i = 0; i < LENGTH(scripts); i++) {
        expect_within(scripts[i], "SNR at BER 0.05 (dB)");
        char *marks = block_of(scripts[i], 1);
        double mark[PARTS];
        for (size_t row = 0; row < 2; row++) {
            cr_assert(next_mark(&marks, mark) && mark[X] == number(solved, row, "rx"));
            expect_near(mark[VALUE], number(solved, row, "snr_db"), 1e-6, "snr");
            expect_near(mark[HIGH], number(solved, row, "snr_hi"), 1e-6, "its upper end");
        }
    }
    const char *beside = script_of(text_of("%s --scheme siso,alamouti --y ebn0", solve));
    expect_within(beside, "(\"SISO 1x1\" 1, \"Alamouti 2x1\" 2)");
    expect_within(beside, "xerrorbars");
    fadesim_ok("theory --out t.json");
    expect_refusal("plot s.json t.json --out p.gp", "cannot share a plot");
}

Test(cli_plots, the_table_follows_symbol_errors)
{
    const char *line = "--mod bpsk --rx 2 --combining egc --snr 10 --y ser";
    expect_within(fadesim_ok("theory %s", line), "SER");
    const csv counted = fadesim_csv("run --snr 10 --frames 100");
    const char *table = fadesim_ok("run --snr 10 --frames 100 --y ser");
    expect_within(table, text_of("%.3e", number(counted, 0, "ser")));
    expect_within(table, text_of("%.3e", number(counted, 0, "ser_theory")));
}
