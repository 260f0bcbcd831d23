/* Bad input exits 2, and says where it is and what is allowed. */
#include "support/program.h"

SUITE(cli_bad_input);

/* With no platform in sight, a check that came after the work began would exit 1. */
static void hide_devices(void)
{
    setenv("OCL_ICD_VENDORS", ".", 1);
}

Test(cli_bad_input, command_lines)
{
    static const char *const cases[][2] = {
        {"", "command is missing"},
        {"rnu", "'rnu'|'run'"},
        {"run --shceme siso", "--shceme|did you mean 'scheme'"},
        {"run --scheme alamuti", "--scheme alamuti|did you mean 'alamouti'"},
        {"run --mod 32qam", "--mod 32qam|bpsk|256qam"},
        {"run --rx", "--rx needs a value"},
        {"run --rx 0", "--rx 0|1 to 128"},
        {"run --rx 1.5", "--rx 1.5|whole number"},
        {"run --snr nan", "--snr nan"},
        {"run --snr 301", "--snr 301|-100 to 300"},
        {"run --snr 10:0", "--snr 10:0|first:step:last"},
        {"run --snr 1 --ebn0 1", "--snr or --ebn0"},
        {"run --frames 0", "--frames 0"},
        {"run --seed 18446744073709551616", "--seed 18446744073709551616"},
        {"run --lanes 3", "--lanes 3|16"},
        {"run --rice-k 3", "--rice-k 3|--channel rice"},
        {"run --channel rice", "needs --rice-k"},
        {"run --channel nakagami --nakagami-m 0.4", "--nakagami-m 0.4|0.5"},
        {"run --rx 2 --rx-corr 1.01", "--rx-corr 1.01"},
        {"run --scheme sttc --mod 8psk", "--mod 8psk|qpsk"},
        {"run --scheme stbc-delay --tx 5", "--tx 5|3, 4, 6 or 8"},
        {"run --scheme alamouti --pilots 1", "--pilots 1|at least 2"},
        {"run --pilots 2 --csi-error 0.1", "--pilots|--csi-error"},
        {"run --scheme alamouti --fail-tx 3", "--fail-tx 3|1 to 2"},
        {"run --scheme custom", "--matrix"},
        {"run --scheme custom --matrix vblast --detector zf", "--detector zf|--rx 2|mmse"},
        {"run --out a.xyz", "a.xyz|.csv"},
        {"run --out missing/a.csv", "cannot write missing/a.csv"},
        {"run missing.yaml", "cannot read|missing.yaml"},
        {"solve", "--ber|--fer"},
        {"solve --ber 1e-2 --baseline nobody", "--baseline nobody|SISO 1x1"},
        {"trace --frames 1 --dir d --snr 1,2", "one link|2 points"},
        {"bench nothing", "nothing|alamouti"},
        {"reproduce nothing", "nothing|alamouti-1998"},
    };
    hide_devices();
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_refusal(cases[i][0], cases[i][1]);
}

Test(cli_bad_input, limits)
{
    hide_devices();
    expect_refusal("run --rx 129", "--rx 129|128");
    expect_refusal("run --frame-symbols 1048577", "--frame-symbols 1048577|1048576");
    expect_refusal("run --snr 0:0.01:60 --rx 1,2", "6001|10000");
    expect_refusal("run --scheme stbc-delay --tx 8 --mod 8psk", "262144 states|4096|smaller --mod");
    expect_refusal("run --scheme custom --matrix golden --mod 64qam --rx 2",
                   "16777216|65536|zf|mmse");

    enum { TOO_MANY_BYTES = (1 << 20) + 1 };
    write_bytes("big", memset(allocate(TOO_MANY_BYTES, 1), '#', TOO_MANY_BYTES), TOO_MANY_BYTES);
    expect_refusal("run big", "too large|1 MiB");
    expect_refusal("run --scheme custom --matrix big", "too large|64 KiB");
}

Test(cli_bad_input, scenarios)
{
    static const char *const cases[][2] = {
        {"", "s.yaml is empty"},
        {"mod: bpsk\nrx: 0\n", "s.yaml:2|rx 0|1 to 128"},
        {"curves:\n  - {mod: bpsk}\n  - {shceme: siso}\n", "s.yaml:3|'scheme'"},
        {"rx: 1\nrx: 2\n", "s.yaml:2|repeated"},
        {"rx: &n 1\ntx: *n\n", "s.yaml:|aliases"},
        {"rx: [[[[[[[[[1]]]]]]]]]\n", "s.yaml:1|deeper than 8"},
        {"label: \"a\\eb\"\n", "s.yaml:1|control"},
        {"mod: bpsk\nrx: [1, 2\n", "s.yaml:|line 2"},
    };
    hide_devices();
    for (size_t i = 0; i < LENGTH(cases); i++) {
        write_file("s.yaml", cases[i][0]);
        expect_refusal("run s.yaml", cases[i][1]);
    }
}

Test(cli_bad_input, a_malformed_matrix)
{
    hide_devices();
    write_file("m.txt", "# a code\r\ns1, s2\r\n-s2*, s3/0\r\n");
    expect_refusal("run --scheme custom --matrix m.txt", "m.txt:3:9|division by zero");
}

Test(cli_bad_input, an_unknown_device)
{
    expect_refusal("run --device 99", "--device 99|no such device");
}
