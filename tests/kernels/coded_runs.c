/* Coded links at the ends of the SNR range, and what a run reports of them. */
#include "support/program.h"

SUITE(kernels_coded_runs);

#define SHORT_WORD "--fec conv-k7 --info-bits 100"

static void expect_guesses(csv run, size_t row, const char *what)
{
    expect_near(number(run, row, "ber"), 0.5, 4 * 0.5 / sqrt(number(run, row, "bits")), what);
}

/* Every LLR is 0 and every comparison a tie, so any help from the sent bits would show. */
Test(kernels_coded_runs, a_dead_antenna_gives_guesses)
{
    optimise_only_if_thorough();
    const csv run = fadesim_csv("run --fec conv-k7,turbo --info-bits 100 --fail-tx 1 --snr 10,300 "
                                "--frames 2000");
    cr_assert(run.rows == 4);
    for (size_t row = 0; row < run.rows; row++)
        expect_guesses(run, row, cell(run, row, "label"));
}

/* Nakagami's least shape gives the deepest fades. With no interleaver, a weak one that rounded to
 * nothing beside a strong one would erase more than any code can bridge. */
Test(kernels_coded_runs, extreme_snrs)
{
    optimise_only_if_thorough();
    static const char *const links[] = {
        "--fec conv-k7 --mod 64qam --channel nakagami --nakagami-m 0.5 --coherence 20",
        "--fec turbo --mod 16qam --channel nakagami --nakagami-m 0.5 --coherence 60",
        "--fec conv-k9-r3 --scheme lptv --tx 4 --mod 16qam --coherence 40",
        "--fec conv-k7 --scheme lti --tx 3 --mod 16qam",
        "--fec conv-k7 --scheme abba --detector mmse --coherence 40",
    };
    for (size_t i = 0; i < (thorough() ? LENGTH(links) : 2); i++) {
        const csv run =
            fadesim_csv("run %s --info-bits 200 --snr -100,300 --frames 2000", links[i]);
        expect_guesses(run, 0, links[i]);
        expect_near(number(run, 1, "bit_errors"), 0, 0, links[i]);
    }
}

Test(kernels_coded_runs, columns)
{
    optimise_only_if_thorough();
    const csv run = fadesim_csv("run " SHORT_WORD " --scheme h3 --mod 8psk --ebn0 5 --frames 10");
    /* 212 coded bits make 71 symbols, and those 24 blocks of three symbols in four uses. */
    const double bits_per_use = 100.0 / (24 * 4);
    expect_near(number(run, 0, "bits_per_use"), bits_per_use, 1e-6, "bits_per_use");
    expect_near(number(run, 0, "snr_db"), 5 + 10 * log10(bits_per_use), 1e-6, "snr_db");
    expect_text(cell(run, 0, "bits"), "1000");
    static const char *const empty[] = {"symbol_errors", "ser",        "ser_lo",   "ser_hi",
                                        "ber_theory",    "fer_theory", "ber_bound"};
    for (size_t i = 0; i < LENGTH(empty); i++)
        cr_expect(!*cell(run, 0, empty[i]), "%s", empty[i]);
}

Test(kernels_coded_runs, only_one_fade_per_frame_gets_the_note)
{
    optimise_only_if_thorough();
    const outcome slow = fadesim("run " SHORT_WORD " --scheme h3 --mod 8psk --ebn0 5 --frames 10");
    cr_expect(slow.status == 0);
    expect_within(slow.err, "one fade per frame");
    static const char *const others[] = {"--coherence 1", "--channel awgn"};
    for (size_t i = 0; i < LENGTH(others); i++) {
        const outcome ran = fadesim("run " SHORT_WORD " %s --snr 5 --frames 10", others[i]);
        cr_expect(ran.status == 0 && !strstr(ran.err, "note"), "%s: %s", others[i], ran.err);
    }
}
