/* Links that run, but not as their user may have meant. */
#include "support/library.h"
#include "support/program.h"

SUITE(cli_notes);

/* `theory` has a link's notes too, and builds nothing. */
static const char *notes_of(const char *options)
{
    const outcome ran = fadesim("theory %s", options);
    cr_assert(ran.status == 0, "%s: %s", options, ran.err);
    return ran.err;
}

Test(cli_notes, each_comes_where_it_matters_and_not_elsewhere)
{
    static const struct {
        const char *link, *noted, *plain, *words;
    } cases[] = {
        {"--scheme custom --matrix vblast --rx 2 --mod bpsk --detector zf", "",
         "--linearity strict", "--linearity strict"},
        {"--scheme custom --matrix vblast --rx 2 --detector mmse", "--mod bpsk", "", "widely"},
        {"--mod bpsk --detector zf --scheme alamouti", "--coherence 1", "", "widely"},
        {"--scheme lti --detector zf --mod bpsk", "--linearity wide", "", "strictly linear"},
        {"--scheme alamouti --doppler 0.05", "--snr 0,40", "--snr 0", "--coherence 1"},
        {"--scheme alamouti --snr 40", "--doppler 0.05", "--doppler 1e-4", "error floor"},
        {"--doppler 0.05 --snr 40", "--scheme g4", "--scheme siso", "error floor"},
        {"--scheme alamouti --profile etu --snr 40", "--coherence block", "", "error floor"},
        {"--fec turbo", "--profile etu", "", "23.1 MHz"},
        {"--scheme alamouti --pilots 2", "--profile etu", "", "every subcarrier"},
        {"--channel nakagami --nakagami-m 2 --pilots 2", "--coherence 2", "", "every fade of 2"},
        {"--pilots 2", "--doppler 0.01", "", "ages"},
        {"--scheme txaa", "--profile etu", "--coherence 1", "first subcarrier"},
        {"--scheme mrt", "--doppler 0.01", "--doppler 1e-5", "steers once"},
        {"--scheme mrt --feedback-delay 1", "", "--doppler 1e-5", "useless"},
        {"--scheme alamouti --coherence 1", "", "--detector ml", "independent fade"},
        {"--scheme vblast --tx 3", "--rx 2", "--rx 3", "fewer receive antennas"},
        {"--scheme lti", "--echoes 0.4,0.8", "--echoes 0.4/0.8", "commas"},
        {"--scheme lti --detector rls", "--training 4", "", "too short"},
        {"--scheme lti --detector lms", "--coherence 64", "--doppler 1e-3", "cannot follow"},
        {"--scheme lti --tx 8", "--frame-symbols 16", "", "23 uses for 16"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        expect_within(notes_of(text_of("%s %s", cases[i].link, cases[i].noted)), cases[i].words);
        const char *plain = notes_of(text_of("%s %s", cases[i].link, cases[i].plain));
        cr_expect(!strstr(plain, cases[i].words), "%s: %s", cases[i].link, plain);
    }
}

Test(cli_notes, are_shown_once_and_stay_with_the_result)
{
    const char *link = "run --scheme alamouti --doppler 0.05 --snr 30,40 --frames 64";
    const outcome ran = fadesim("%s", link);
    expect_text(fadesim("%s --out a.json", link).err,
                text_of("%sfadesim: wrote a.json\n", ran.err));
    cr_expect(strncmp(ran.err, "fadesim: note: ", 15) == 0 && !strchr(ran.err, '\n')[1], "%s",
              ran.err);
    expect_within(read_file("a.json", NULL), "--coherence 1 shows it");
    fadesim_ok("%s --seed 2 --out b.json", link);
    expect_text(fadesim("merge a.json b.json").err, ran.err);

    fadesim_result *loaded = NULL;
    ASSERT_OK(fadesim_result_load("a.json", &loaded, &error));
    expect_within(ran.err, fadesim_result_note(loaded, 0));
    cr_expect(!fadesim_result_note(loaded, 1));
    fadesim_result_destroy(loaded);
}

Test(cli_notes, a_target_out_of_reach_gets_no_snr)
{
    const outcome ran = fadesim("solve --scheme siso,alamouti --ber 1e-9 --max-bits 1e7 "
                                "--baseline 'SISO 1x1' --format csv");
    const csv solved = parse_csv(ran.out);
    for (size_t row = 0; row < 2; row++) {
        expect_text(text_of("%s%s%s", cell(solved, row, "snr_db"), cell(solved, row, "gap_db"),
                            cell(solved, row, "floor")),
                    "");
        expect_text(cell(solved, row, "stop"), "limit");
    }
    expect_within(ran.err, "--sampling importance");
    cr_expect(ran.status == 0 && !strstr(ran.err, "floor"), "%s", ran.err);
    expect_within(fadesim("solve --scheme alamouti --coherence block --fer 1e-6 --frames 999").err,
                  "does not cover");
}

Test(cli_notes, no_point_is_reliable_past_single_precision)
{
    const outcome ran =
        fadesim("run --scheme alamouti --mod 256qam --channel nakagami --nakagami-m 0.5 "
                "--frame-symbols 2 --sampling importance --snr 120,200 --frames 1e6 --format csv");
    const csv run = parse_csv(ran.out);
    expect_near(number(run, 0, "ber"), number(run, 0, "ber_theory"),
                4 * standard_error(run, 0, "ber"), "at the limit");
    expect_text(text_of("%s%s", cell(run, 0, "reliable"), cell(run, 1, "reliable")), "10");
    expect_within(ran.err, "200 dB: single precision");
    const csv search = fadesim_csv("run --scheme abba --sampling importance --frame-symbols 4 "
                                   "--snr 60,90 --frames 2e5");
    expect_text(text_of("%s%s", cell(search, 0, "reliable"), cell(search, 1, "reliable")), "10");
}

Test(cli_notes, the_advice_names_the_limit_that_was_met)
{
    static const char *const limits[][2] = {
        {"--max-bits", "1e5 --max-frames 1e6"}, {"--max-frames", "300"}, {"--frames", "300"}};
    for (size_t i = 0; i < LENGTH(limits); i++)
        expect_within(
            fadesim("solve --scheme alamouti --ber 1e-9 %s %s", limits[i][0], limits[i][1]).err,
            text_of("raise %s\n", limits[i][0]));
}

Test(cli_notes, a_curves_unreliable_points_share_a_note)
{
    const char *notes =
        fadesim("run --scheme alamouti --sampling importance --snr 50:60,200,300 --frames 200").err;
    const char *second = strchr(notes, '\n') + 1;
    expect_within(notes, "11 SNRs from 50 to 60 dB: too few frames");
    expect_within(second, "2 SNRs from 200 to 300 dB: single precision");
    cr_expect(!strchr(second, '\n')[1], "%s", notes);
}
