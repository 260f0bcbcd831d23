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
