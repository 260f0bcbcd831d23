/* What people see first: the table at any width, a terminal, and help. */
#include "link/options.h"
#include "support/program.h"

SUITE(cli_screen);

#define RUN "run --scheme alamouti --ebn0 0,5 --frames 64"

static size_t widest_line(const char *text)
{
    size_t widest = 0;
    for (size_t width = 0; *text; text++) {
        width = *text == '\n' ? 0 : width + ((*text & 0xc0) != 0x80);
        widest = width > widest ? width : widest;
    }
    return widest;
}

static size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

Test(cli_screen, the_table_fits_and_keeps_what_matters)
{
    const char *line = RUN " --max-frames 32 --label 'A rather long name for a curve, Hämäläinen'";
    const char *ber = text_of("%.3e", number(fadesim_csv("%s", line), 1, "ber"));
    for (size_t width = 40; width <= 160; width += 20) {
        setenv("COLUMNS", text_of("%zu", width), 1);
        const char *table = fadesim_ok("%s", line);
        cr_expect(widest_line(table) <= width, "%s", table);
        static const char *const kept[] = {"Hämäläinen", "Eb/N0 dB", "95% interval",
                                           "theory",     "FER",      "limit"};
        for (size_t i = 0; i < LENGTH(kept); i++)
            expect_within(table, kept[i]);
        expect_within(table, ber);
        cr_expect(!strstr(table, "bit errors") == (width < 100), "%s", table);
    }
}

Test(cli_screen, columns_that_say_nothing_are_left_out)
{
    unsetenv("COLUMNS");
    cr_expect(!strstr(fadesim_ok(RUN), "stop"));
    expect_within(fadesim_ok("theory --ebn0 3"), "SNR dB");
    cr_expect(!strstr(fadesim_ok("theory --ebn0 3 --mod bpsk"), "SNR dB"));
    cr_expect(!strstr(fadesim_ok("theory --snr 3 --mod bpsk"), "Eb/N0 dB"));
}

Test(cli_screen, a_terminal_gets_each_curve_once_and_as_it_finishes)
{
    write_file("s.yaml", "curves: [{label: First}, {label: Second, seed: 2}]\n");
    write_file("run.sh", "exec '" FADESIM_PROGRAM "' " RUN " s.yaml --out r.csv\n");
    const outcome ran = finish_fadesim(start_command("/usr/bin/script -qec 'sh run.sh' /dev/null"));
    cr_assert(ran.status == 0, "%s%s", ran.out, ran.err);
    const char *second = strstr(ran.out, "[2/2] Second: ");
    cr_assert(second, "%s", ran.out);
    expect_within(second, "compiling");
    cr_expect(occurrences(ran.out, " to ") == 4 && occurrences(second, " to ") == 2, "%s", ran.out);
    expect_within(second, "wrote r.csv");
}

Test(cli_screen, each_file_is_named)
{
    expect_text(fadesim("theory --out a.csv --out b.gp").err, "fadesim: wrote a.csv, b.gp\n");
    expect_within(fadesim("trace --scheme alamouti --snr 0 --frames 1 --dir d").err,
                  "wrote d/rx.npy");
}

Test(cli_screen, a_commands_help_is_short_and_offers_what_it_takes)
{
    static const struct {
        const char *name;
        fs_purpose purpose;
    } commands[] = {
        {"run", FS_FOR_RUN},           {"solve", FS_FOR_SOLVE},         {"theory", FS_FOR_THEORY},
        {"describe", FS_FOR_DESCRIBE}, {"reproduce", FS_FOR_REPRODUCE}, {"trace", FS_FOR_TRACE},
        {"plot", FS_FOR_PLOT},         {"merge", FS_FOR_MERGE},         {"bench", FS_FOR_BENCH},
        {"compare", FS_FOR_COMPARE},   {"verify", FS_FOR_VERIFY},
    };
    for (size_t i = 0; i < LENGTH(commands); i++) {
        const char *help = fadesim_ok("help %s", commands[i].name);
        cr_expect(occurrences(help, "\n") <= 70 && widest_line(help) <= 80, "%s", help);
        expect_within(help, text_of("For example:\n  fadesim %s ", commands[i].name));
        for (const char *at = help; (at = strstr(at, "--")); at += 2) {
            const char *name = text_of("%.*s", (int)strcspn(at + 2, " \n.,;)"), at + 2);
            const fs_option_id id = fs_find_option(name);
            cr_expect(id < FS_OPTIONS && (fs_option_table[id].purposes & commands[i].purpose),
                      "help %s offers --%s", commands[i].name, name);
        }
    }
    cr_expect(!strstr(fadesim_ok("help describe"), ".png"));
    cr_expect(!strstr(fadesim_ok("help plot"), ".json file"));
}

Test(cli_screen, help_on_an_option_or_a_scheme_gives_the_rest)
{
    expect_within(fadesim_ok("help detector"), "zero forcing");
    expect_within(fadesim_ok("help --min-bits"), "For run.");
    expect_within(fadesim_ok("help stbc-delay"), "--branch-delay");
    expect_within(fadesim_ok("help rician"), "--rice-k");
    expect_within(fadesim_ok("help bler"), "--fer");
    expect_within(fadesim_ok("help sfbc"), "--profile");
}
