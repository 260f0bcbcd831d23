/* Channel files, moving channels, feedback and HSDPA sizes that are refused, with the reason. */
#include "support/gains_file.h"
#include "support/program.h"

#include <unistd.h>

SUITE(cli_channel_inputs);

static void refuses(const char *link, const char *words)
{
    expect_refusal(text_of("run %s --frames 1", link), words);
}

static void refuses_gains(const char *words)
{
    refuses("--channel-file h.npy", text_of("h.npy|%s", words));
}

static const float gains[8] = {1, 0, 0, 1, 2, 0, 0, 2};

Test(cli_channel_inputs, misshapen_gains)
{
    static const char *const cases[][3] = {
        {"=f4", "(2, 1, 2, 1, 2)", "(2, 1, 2, 1, 2)|(fades, rx, tx)|--channel-axes"},
        {"=c8", "(4, 1, 1, 1, 1, 1, 1, 1, 1)", "more than 8 dimensions"},
        {"=c8", "(0, 1, 1)", "empty"},
        {"=c8", "(2, 1, 2)", "(1, 2)|(1, 1)"},
        {"=c8", "(1, 2, 1, 2)", "(1, 2)|(1, 1)"},
        {"=f4", "(2, 2, 2, 1)", "2 uses|128"},
        {"=c8", "(5, 1, 1)", "too short|40|32"},
        {"=c8", "(3, 1, 1)", "too long|24|32"},
        {"=c8", "(200000000, 1, 1)", "too large|1 GiB"},
        {"=c8", "(4294967296, 4294967296, 1)", "too large"},
        {"=c8", "(-4, 1, 1)", "damaged"},
        {"<f2", "(4, 1, 1)", "<f2|complex64"},
        {"|i1", "(200000000,)", "too large|1 GiB"},
        {"|O", "(4, 1, 1)", "object array"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_npy("h.npy", cases[i][0], false, cases[i][1], gains, sizeof gains);
        refuses_gains(cases[i][2]);
    }
}

Test(cli_channel_inputs, gains_that_are_no_numbers)
{
    static const struct {
        double gains[4];
        const char *words;
    } cases[] = {
        {{1, 0, 0, NAN}, "fade 1|NaN"},
        {{-INFINITY, 0, 1, 1}, "fade 0|infinite"},
        {{0, 0, 0, 0}, "zero"},
        {{1e200, 0, 1, 1}, "too large"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_npy("h.npy", "=c16", false, "(2, 1, 1)", cases[i].gains, sizeof cases[i].gains);
        refuses_gains(cases[i].words);
    }
    write_npy("h.npy", "=c16", false, "(1, 1, 1)", (double[]){1e-19, 0}, 2 * sizeof(double));
    refuses("--channel-file h.npy --normalize no", "--normalize|1e-38");
    write_npy("h.npy", "=f8", false, "(2,)", (double[]){1e-7, 0}, 2 * sizeof(double));
    refuses("--channel-file h.npy --normalize fade", "fade 1|no power|--normalize fade");
    refuses("--channel-file h.npy --normalize no --csi-error 0.01", "--csi-error|units|5e-15");
}

Test(cli_channel_inputs, files_that_hold_no_array)
{
    refuses_gains("No such file");
    write_file("h.npy", "");
    refuses_gains("empty");
    write_file("h.npy", "0.3,0.4\n");
    refuses_gains("not a .npy");
    write_file("h.npy", "PK\3\4");
    refuses_gains("archive is cut short");
    write_file("h.mat", "# Created by Octave 7.3.0\n# name: H\n# type: scalar\n1\n");
    refuses("--channel-file h.mat", "h.mat|save -v7");
    write_npy("h.npy", "=c8", false, "(4, 1, 1)", gains, sizeof gains);
    cr_assert(truncate("h.npy", (off_t)2 << 30) == 0);
    refuses_gains("too large|1 GiB");
    for (off_t size = 159; size > 0; size -= size > 16 ? 13 : 1) {
        cr_assert(truncate("h.npy", size) == 0);
        refuses_gains("too short");
    }
}

#define SAVED(name) "--scheme alamouti --channel-file '" TEST_DATA "/gains/" name "'"

Test(cli_channel_inputs, variables_and_axes)
{
    refuses(SAVED("two.npz"), "--channel-variable|up (7, 3, 2), down (7, 3, 2)");
    refuses(SAVED("v7.mat") " --channel-variable G", "names none|H (7, 3, 2)");
    refuses(SAVED("v7.mat") " --channel-variable site", "names none");
    refuses(SAVED("struct.mat"), "no array of numbers|struct");
    refuses(SAVED("fades-last.mat"), "(2, 7)|--channel-axes");
    refuses(SAVED("v7.mat") " --rx 1", "(3, 2)|(1, 2)");
    refuses(SAVED("v7.mat") " --channel-axes rx,rx,fades", "--channel-axes|at most once");
    refuses(SAVED("v7.mat") " --channel-axes rx,tx,time", "--channel-axes|fades, uses, rx and tx");
    refuses("--channel-order file", "belongs to --channel-file");
    write_npy("h.npy", "=c8", false, "(4,)", gains, sizeof gains);
    refuses("--channel-file h.npy --channel-variable H", "no name");
    expect_within(fadesim_ok("describe " SAVED("v7.3.mat")),
                  "H as (fades, uses, rx, tx) = (7, 1, 3, 2), shuffled");
}

Test(cli_channel_inputs, each_curve_reads_the_axes_for_its_own_link)
{
    write_npy("h.npy", "=f4", false, "(4, 2)", gains, sizeof gains);
    const csv links = fadesim_csv("describe --scheme siso,alamouti --channel-file h.npy");
    expect_text(cell(links, 0, "rx"), "2");
    expect_text(cell(links, 1, "rx"), "1");
}

Test(cli_channel_inputs, a_result_keeps_its_variable_unless_another_is_named)
{
    fadesim_ok("theory " SAVED("v6.mat") " --out r.json");
    expect_text(cell(fadesim_csv("describe r.json"), 0, "channel_variable"), "H");
    const csv other = fadesim_csv("describe r.json --channel-variable times --tx 1 --rx 1 "
                                  "--scheme siso --detector ml");
    expect_near(number(other, 0, "channel_power"), 13, 0, "the mean square of 0 to 6");
}

Test(cli_channel_inputs, bad_profiles)
{
#define HEADER "delay_ns,power_db\n"
    static const char *const cases[][2] = {
        {"", "no header"},
        {"0,0\n100,-3\n", "no header|delay_ns"},
        {HEADER, "no taps"},
        {"delay_ns,phase\n0,0\n", "no column 'power_db'"},
        {"delay_ns,power_db,Delay (ns)\n0,0,0\n", "two columns"},
        {HEADER "0,0\n100\n", ":3|no power_db"},
        {HEADER "0,0\n100,-1,5\n", ":3|3 cells|decimal comma"},
        {HEADER "0,nan\n", ":2|power_db|finite"},
        {HEADER "inf,0\n", ":2|delay_ns 'inf'"},
        {HEADER "0,1e999\n", ":2|power_db '1e999'"},
        {HEADER "-5,0\n", ":2|delay_ns '-5'"},
        {HEADER "0,loud\n", ":2|'loud' is not a number"},
        {HEADER "\"1,090\",0\n", ":2|thousands"},
        {"delay_ns;power_db\n0;-1\n1.600;-3\n", ":3|thousands"},
        {"Run of 12.05.2024\ndelay_ns;power_db\n1.600;-3\n", ":3|thousands"},
        {"delay_ns;power_db\n0;-1.5\n1,600;-3\n", ":3|thousands"},
        {"delay_ns\tpower_db\n0\t-1,5\n1.600\t-3\n", ":3|thousands"},
        {HEADER "0,0\n#N/A,-3\n", ":3|'#N/A' is not a number"},
        {HEADER "#DIV/0!,0\n100,-3\n", ":2|'#DIV/0!' is not a number"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_file("p.csv", cases[i][0]);
        refuses("--profile p.csv", text_of("p.csv|%s", cases[i][1]));
    }
    const char *many = HEADER;
    for (int tap = 0; tap < 2000; tap += 8)
        many = text_of("%s0,0\n1,0\n2,0\n3,0\n4,0\n5,0\n6,0\n7,0\n", many);
    write_file("p.csv", many);
    refuses("--profile p.csv", "p.csv|at most|taps");
    cr_assert(truncate("p.csv", 1 << 20) == 0);
    refuses("--profile p.csv", "p.csv|too large|64 KiB");
    refuses("--profile vehicular", "vehicular|veh-a");
}

Test(cli_channel_inputs, undefined_variation)
{
    refuses("--doppler 0.11", "--doppler 0.11|0.1");
    refuses("--doppler 0.01 --channel awgn", "--doppler|rayleigh");
    refuses("--doppler 0.01 --profile eva", "--profile|--doppler");
    refuses("--doppler 0.1 --frame-symbols 20000", "7546 sinusoids|4096");
    refuses("--speed 30", "--speed 30|--symbol-rate");
    refuses("--speed 300 --symbol-rate 1000", "--speed 300|0.556|0.1");
    refuses("--profile eva --channel rice --rice-k 1", "--profile|rayleigh");
    refuses("--scheme abba --coherence 6", "--coherence 6|blocks of 4");
    refuses("--scheme g4 --mod 64qam --coherence 1 --detector ml",
            "--detector ml|65536|zf, mmse, |classical");
    refuses("--scheme lti --signature bandpass --doppler 0.01", "--doppler 0.01|bandpass|one fade");
    refuses("--scheme lti --doppler 0.01", "--doppler 0.01|one fade|--detector ml");
}

Test(cli_channel_inputs, undefined_feedback)
{
    refuses("--scheme subgroup --tx 9", "--tx 9|2 to 8");
    refuses("--scheme mrt --tx 1", "--tx 1|2 to 8");
    refuses("--scheme mrt --feedback-error 0.1", "--feedback-error");
    refuses("--scheme subgroup --feedback ideal --feedback-error 0.1", "--feedback-error|ideal");
    refuses("--scheme txaa --feedback-bits 15", "--feedback-bits 15|14");
    refuses("--scheme subgroup --coherence 3", "--coherence 3|blocks of 2");
}

Test(cli_channel_inputs, impossible_hsdpa)
{
    static const char *const cases[][2] = {
        {"--info-bits 28800", "--info-bits 28800|28848|28800"},
        {"--info-bits 933 --mod qpsk --hs-codes 1", "961|960"},
        {"--info-bits 1e9", "--info-bits|28800"},
        {"--soft-bits 21621", "--soft-bits 21621|21622"},
        {"--hs-codes 16", "--hs-codes 16|15"},
        {"--rv 8", "--rv 8|7"},
        {"--mod 8psk", "--mod 8psk|64qam"},
        {"--scheme g4", "--scheme g4|alamouti"},
        {"--scheme lti", "--scheme lti|no tail"},

        {"--fec conv-k7", "--fec|hsdpa"},
        {"--interleaver block", "--interleaver"},
        {"--frame-symbols 480", "--frame-symbols|hsdpa"},
        {"--snr 10", "--snr|hsdpa"},
        {"--channel awgn --speed 3", "--speed"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        refuses(text_of("--link hsdpa %s", cases[i][0]), cases[i][1]);
    fadesim_ok("describe --link hsdpa --info-bits 932 --mod qpsk --hs-codes 1");
    fadesim_ok("describe --link hsdpa --soft-bits 21622 --rv 0:7");
    fadesim_ok("describe --link hsdpa --info-bits 1 --hs-codes 15 --soft-bits 46");
}
