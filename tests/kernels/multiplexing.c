/* vblast is the matrix that a user would write for it. */
#include "support/program.h"

SUITE(kernels_multiplexing);

Test(kernels_multiplexing, three_streams_have_their_matrixs_counts)
{
    const char *rest = "--rx 3 --mod 8psk --detector mmse --snr 12 --frames 200";
    optimise_only_if_thorough();
    write_file("three.txt", "s1, s2, s3\n");
    const double errors =
        number(fadesim_csv("run --scheme custom --matrix three.txt %s", rest), 0, "bit_errors");
    cr_expect(errors > 1000);
    cr_expect(number(fadesim_csv("run --scheme vblast --tx 3 %s", rest), 0, "bit_errors") ==
              errors);
}

Test(kernels_multiplexing, sizes)
{
    const csv rows = fadesim_csv("describe --scheme vblast --tx 1,5,16 --mod bpsk");
    cr_expect(number(rows, 0, "rate") == 1 && number(rows, 1, "rate") == 5 &&
              number(rows, 2, "rate") == 16);
}
