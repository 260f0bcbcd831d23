/* PSK, PAM, 1024QAM and users' points, against the model; and the files that hold such points. */
#include "model/modem.h"
#include "support/link_checks.h"
#include "support/program.h"
#include "support/recorded.h"

SUITE(kernels_constellations);

/* EN 302 307-1, figure 11: the last two bits mirror a point of the first quadrant. */
static double complex apsk_point(int bits, int label)
{
    (void)bits;
    static const double degrees[] = {45, 15, 75, 45};
    const double complex point =
        (label < 12 ? 2.85 : 1) * cexp(I * M_PI / 180 * degrees[label / 4]);
    return (creal(point) * (label & 2 ? -1 : 1) + I * cimag(point) * (label & 1 ? -1 : 1)) /
           sqrt((12 * 2.85 * 2.85 + 4) / 16);
}

static trace expect_best(const char *scheme, int bits, int symbols, const char *more, double snr_db)
{
    const model_link link = {encode_blocks, bits, symbols, .code = find_block_code(scheme)};
    const trace signals = checked_trace(&link, text_of("--scheme %s %s", scheme, more), snr_db);
    expect_maximum_likelihood(&link, signals);
    return signals;
}

Test(kernels_constellations, psk)
{
    for (int bits = 4; bits <= 6; bits++) {
        use_constellation(text_of("%dpsk", 1 << bits), bits, psk_point);
        const trace signals = expect_best("siso", bits, 4, "", 6);
        if (bits == 5)
            expect_recorded("psk", signals);
    }
}

Test(kernels_constellations, pam)
{
    use_constellation("4pam", 2, pam_point);
    expect_best("abba", 2, 4, "", 8);
    use_constellation("16pam", 4, pam_point);
    expect_best("alamouti", 4, 4, "", 15);
}

Test(kernels_constellations, the_largest_qam)
{
    expect_best("siso", 10, 7, "--rx 2", 20);
}

Test(kernels_constellations, dvb_s2s_16apsk)
{
    use_constellation("custom --constellation 16apsk", 4, apsk_point);
    expect_recorded("points",
                    expect_best("alamouti", 4, 4, "--rx 2 --tx-corr 0.3+0.6j --rx-corr -0.5", 8));
}

Test(kernels_constellations, a_trellis_takes_atoms_wider_than_its_tags)
{
    const char *link = "run --scheme lti --tx 2 --detector mlse --mod 32psk --frame-symbols 1 "
                       "--snr 15 --frames 2e5";
    const csv run = fadesim_csv("%s", link);
    const csv theory = fadesim_csv("theory --scheme alamouti --mod 32psk --snr 15,15.2");
    const double tolerance = 4 * standard_error(run, 0, "ber");
    expect_near(number(run, 0, "ber"), number(theory, 0, "ber_theory"), tolerance, "a lone symbol");
    cr_expect(number(theory, 0, "ber_theory") - number(theory, 1, "ber_theory") > tolerance);
}

/* A table of 16QAM's points takes other kernels than 16QAM does, but for rounding. */
Test(kernels_constellations, a_table_gives_the_soft_output_of_the_built_in_points)
{
    const char *rows = "";
    for (int label = 0; label < 16; label++)
        rows = text_of("%s%.17g,%.17g\n", rows, 7 * creal(point_of(4, label)),
                       7 * cimag(point_of(4, label)));
    write_file("qam.csv", rows);
    const char *link = "run --fec conv-k7 --info-bits 100 --coherence 1 --snr 7 --frames 3000";
    const double built_in = number(fadesim_csv("%s --mod 16qam", link), 0, "bit_errors");
    cr_assert(built_in > 5000);
    expect_near(
        number(fadesim_csv("%s --mod custom --constellation qam.csv", link), 0, "bit_errors"),
        built_in, 0.002 * built_in, "bit errors");
}

/* AFF3CT's published curves for Rayleigh fading. */
Test(kernels_constellations, published_rates)
{
    const csv theory = fadesim_csv("theory --mod 16psk,4pam --ebn0 10");
    expect_near(number(theory, 0, "ber_theory"), 6.55e-2, 1e-4, "16PSK");
    expect_near(number(theory, 1, "ber_theory"), 4.23e-2, 1e-4, "4PAM");
}
