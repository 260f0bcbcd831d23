/* The field's words and ways of writing: each works, or is answered with what to write. */
#include "support/program.h"

SUITE(cli_words);

Test(cli_words, pointers_lead_to_commands_that_work)
{
    expect_refusal("run --esn0 10", "--esn0|use --snr");
    expect_refusal("run --scheme siso,SFBC", "--scheme alamouti --profile epa");
    fadesim_ok("describe --scheme alamouti --profile epa");
    expect_refusal("run --scheme Golden", "--scheme custom --matrix golden");
    fadesim_ok("describe --scheme custom --matrix golden");
    expect_refusal("run --bler 0.1", "--bler|'solve'");
}

Test(cli_words, bler_is_the_frame_error_rate)
{
    expect_text(fadesim_ok("solve --scheme alamouti --bler 0.3 --frames 640 --format csv"),
                fadesim_ok("solve --scheme alamouti --fer 0.3 --frames 640 --format csv"));
    fadesim_ok("theory --y bler --out bler.gp");
    expect_within(read_file("bler.gp", NULL), "rame error rate");
}

Test(cli_words, lists_in_brackets)
{
    static const char *const spellings[] = {"[-5 0 5]", " [ -5, 0 ,5 ] ", "[-5;0 ; 5]",
                                            "[-5 : 5 : 0  5]", "[-5 dB 0dB +5]"};
    const char *plain = fadesim_ok("theory --snr -5,0,5 --rx 1,2");
    for (size_t i = 0; i < LENGTH(spellings); i++)
        expect_text(fadesim_ok("theory --snr '%s' --rx '[1 2]'", spellings[i]), plain);
    expect_refusal("theory --snr []", "missing");
    expect_refusal("theory --snr '[0 5'", "--snr");
    expect_refusal("theory --snr '[0 - 5]'", "--snr");
}

Test(cli_words, a_list_of_matrices_unless_a_file_has_that_name)
{
    write_file("a.csv", "s1 s2\n-s2* s1*\n");
    write_file("b.txt", "s1\n");
    const csv listed = fadesim_csv("theory --scheme custom --matrix a.csv,b.txt,g4 --snr 0");
    cr_assert(listed.rows == 3);
    expect_text(cell(listed, 1, "label"), "b 1x1");
    expect_refusal("theory --scheme custom --matrix b.txt,c.txt", "matrix c.txt");
    expect_refusal("theory --scheme custom --matrix b.txt,a.csv --out a.csv", "a.csv");
    write_file("a.csv,b.txt", "s1\n");
    cr_expect(fadesim_csv("theory --scheme custom --matrix a.csv,b.txt --snr 0").rows == 1);
}

Test(cli_words, a_doppler_shift_in_hertz)
{
    const char *run = "run --scheme alamouti --snr 10 --frames 64";
    expect_text(counts(fadesim_csv("%s --doppler-hz 100 --symbol-rate 1e4", run)),
                counts(fadesim_csv("%s --doppler 0.01", run)));
    expect_refusal("run --doppler-hz 100", "--doppler-hz|--symbol-rate");
    expect_refusal("run --doppler-hz 100 --symbol-rate 10", "--doppler-hz|limit");
    expect_refusal("run --doppler-hz 1 --symbol-rate 1e4 --doppler 0.01", "not both");
    expect_refusal("run --doppler-hz 1 --symbol-rate 1e4 --speed 3", "not both");
    expect_refusal("run --doppler-hz 1 --symbol-rate 1e4 --profile epa", "leave out --doppler-hz");
    expect_refusal("run --doppler-hz 1 --link hsdpa", "--doppler-hz|hsdpa");
}
