/* Constellations and correlation matrices, as people save them. */
#include "inputs/constellation.h"
#include "support/program.h"

SUITE(config_number_grids);

Test(config_number_grids, every_spelling_of_a_constellation_reads_alike)
{
    static const char *const texts[] = {
        "1.5,0\n0,2\n-1,-0.5\n0,-1\n",
        "# mine\nMy points\nre,im\n1.5,0\n\n0,2\n-1,-0.5\n0,-1",
        "I;Q\n1,5;0\n0;2\n-1;-0,5\n0;-1\n;\n",
        "Q\tI\n0\t1,5\n2\t0\n-0,5\t-1\n-1\t0\n",
        "\"1,5\",\"0\"\n0,2\n-1,\"-0,5\"\n0,-1\n",
        ",real,imag\n0,1.5,0\n1,0,2\n2,-1,-0.5\n3,0,-1\n",
        "  1.5e+00  0.0e+00\n  0 2\n\u22121 -.5\n 0 -1\n",
        " (1.5+0j)\n (0+2j)\n (-1-0.5j)\n (0-1j)\n",
        "1.5000 + 0.0000i   0.0000 + 2.0000i  -1.0000 - 0.5000i   0.0000 - 1.0000i\n",
        "points = [1.5; 2i; -1-0.5i; -1i];\n",
        "[[3, 0], [0, 4], [-2, -1], [0, -2]]\n",
    };
    const double complex expected[] = {1.5, 2 * I, -1 - 0.5 * I, -I};
    for (size_t i = 0; i < LENGTH(texts); i++) {
        fs_arena arena = {0};
        fadesim_error error = {""};
        fs_constellation read;
        cr_assert(fs_parse_constellation(texts[i], "f", &arena, &read, &error) == FADESIM_OK,
                  "%s: %s", texts[i], error.message);
        cr_assert(read.bits == 2, "%s", texts[i]);
        for (size_t k = 0; k < 4; k++)
            cr_expect(cabs(read.points[k] * sqrt(8.5 / 4) - expected[k]) < 1e-12, "%s", texts[i]);
        fs_arena_free(&arena);
    }
}

static void expect_points_refused(const char *text, const char *words)
{
    write_file("points.csv", text);
    expect_refusal("describe --mod custom --constellation points.csv", words);
}

Test(config_number_grids, bad_constellations_are_refused_by_cause)
{
    expect_points_refused("1,0\n0,1\n-1,0\n", "3 points|power of two");
    expect_points_refused("1,0\n0,1\n1,0\n0,-1\n", "labels 0 and 2|same point");
    expect_points_refused("0,0\n0,0\n", "same point");
    expect_points_refused("1,0\nnan,1\n", "line 2|nan");
    expect_points_refused("1,0\n#N/A,1\n-1,0\n", "line 2|#N/A");
    expect_points_refused("1,0\n1\n", "line 2|1 numbers");
    expect_points_refused("3,1,0\n2,-1,0\n", "3 columns");
    expect_points_refused("radius,angle\n1,0\n1,180\n", "angles");
    expect_points_refused("re,im\n", "no numbers");
    const char *many = "";
    for (int i = 0; i < 2048; i++)
        many = text_of("%s%d,0\n", many, i);
    expect_points_refused(many, "2048 points|1024");
    expect_refusal("describe --mod custom", "--constellation");
}

static double alamouti_ber(const char *options)
{
    return number(fadesim_csv("theory --scheme alamouti --snr 10 %s", options), 0, "ber_theory");
}

Test(config_number_grids, a_correlation_matrix_is_its_coefficient)
{
    static const char *const texts[] = {
        "1,0.3+0.6j\n0.3-0.6j,1\n",
        "R = [1, 0.3+0.6i; 0.3-0.6i, 1];\n",
        "   1.0000 + 0.0000i   0.3000 + 0.6000i\n   0.3000 - 0.6000i   1.0000 + 0.0000i\n",
        ",0,1\n0,(1+0j),(0.3+0.6j)\n1,(0.3-0.6j),(1+0j)\n",
        "1;0,3+0,6i\n0,3-0,6i;1\n",
    };
    for (size_t i = 0; i < LENGTH(texts); i++) {
        write_file("r.csv", texts[i]);
        expect_near(alamouti_ber("--tx-corr-matrix r.csv"), alamouti_ber("--tx-corr 0.3+0.6j"),
                    1e-12, texts[i]);
    }
    const double siso = number(fadesim_csv("theory --snr 10"), 0, "ber_theory");
    expect_near(alamouti_ber("--tx-corr 1"), siso, 1e-12, "one antenna, in effect");
    expect_near(alamouti_ber("--tx-corr -1"), siso, 1e-12, "the same");
}

Test(config_number_grids, a_correlation_matrix_may_be_rounded_but_not_wrong)
{
    /* Three unit vectors in a plane: singular, and indefinite once rounded. */
    write_file("r.csv", "1,0.71,0\n0.71,1,0.71\n0,0.71,1\n");
    const double rounded = alamouti_ber("--rx 3 --rx-corr-matrix r.csv");
    write_file("r.csv", "1,0.70710678,0\n0.70710678,1,0.70710678\n0,0.70710678,1\n");
    expect_near(rounded, alamouti_ber("--rx 3 --rx-corr-matrix r.csv"), 0.005 * rounded,
                "within the entries' rounding");

    const char *line = "describe --rx 3 --rx-corr-matrix r.csv";
    write_file("r.csv", "1,0.75,0\n0.75,1,0.75\n0,0.75,1\n");
    expect_refusal(line, "positive semidefinite|-0.06");
    write_file("r.csv", "1,0.5j,0\n0.5j,1,0\n0,0,1\n");
    expect_refusal(line, "Hermitian|row 2, column 1");
    write_file("r.csv", "1,0,0\n0,2,0\n0,0,1\n");
    expect_refusal(line, "diagonal|row 2");
    write_file("r.csv", "1,0\n0,1\n");
    expect_refusal(line, "2 by 2|3 antennas");
    expect_refusal("describe --rx 2 --rx-corr-matrix r.csv --rx-corr 0.5", "--rx-corr");
    expect_refusal("describe --rx 2 --rx-corr 0.8+0.8j", "--rx-corr|complex");
}
