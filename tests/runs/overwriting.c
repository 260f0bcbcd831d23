/* No command writes over its own input, over counts that it cannot make, or over another run. */
#include "support/gains_file.h"
#include "support/library.h"
#include "support/program.h"

#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

SUITE(runs_overwriting);

#define QUICK "--scheme alamouti --snr 5 --frames 64"
#define SCENARIO "scheme: alamouti\nsnr: 5\nframes: 64\n"

static void expect_kept(const char *path, const char *line, const char *words)
{
    size_t sizes[2];
    const char *before = read_file(path, &sizes[0]);
    expect_refusal(line, words);
    const char *after = read_file(path, &sizes[1]);
    cr_expect(sizes[0] == sizes[1] && memcmp(before, after, sizes[0]) == 0, "%s", line);
}

static void write_gains(const char *path)
{
    static const float gains[] = {1, 0, 0, 1, 1, 1, 0, 2};
    write_npy(path, "<c8", false, "(2, 1, 2)", gains, sizeof gains);
}

Test(runs_overwriting, an_input_under_any_name)
{
    static const char *const commands[] = {"run", "theory", "describe", "solve --ber 0.1",
                                           "trace --dir signals"};
    static const struct {
        const char *path, *given, *noun;
    } inputs[] = {
        {"scenario.csv", "scenario.csv", "scenario"},
        {"matrix.csv", "s.yaml --scheme custom --matrix matrix.csv", "matrix"},
        {"profile.csv", "s.yaml --profile profile.csv", "profile"},
        {"gains.csv", "s.yaml --channel-file gains.csv", "channel-file"},
        {"profile.csv", "curves.yaml", "profile"},
    };
    write_file("s.yaml", SCENARIO);
    write_file("curves.yaml", SCENARIO "curves: [{rx: 2}, {profile: profile.csv}]\n");
    write_file("scenario.csv", SCENARIO);
    write_file("matrix.csv", "s1,s2\n-s2*,s1*\n");
    write_file("profile.csv", "delay_ns,power_db\n0,0\n200,-3\n");
    write_gains("gains.csv");
    cr_assert(mkdir("sub", 0700) == 0);
    for (size_t i = 0; i < LENGTH(inputs); i++) {
        const char *path = inputs[i].path;
        const char *names[] = {path, text_of("sub/../%s", path), text_of("soft%zu.csv", i),
                               text_of("hard%zu.json", i)};
        cr_assert(symlink(path, names[2]) == 0 && link(path, names[3]) == 0);
        for (size_t c = 0; c < LENGTH(commands); c++)
            for (size_t n = 0; n < LENGTH(names); n++)
                expect_kept(path, text_of("%s %s --out %s", commands[c], inputs[i].given, names[n]),
                            text_of("its own %s", inputs[i].noun));
    }
}

Test(runs_overwriting, a_result_that_is_read)
{
    fadesim_ok("run " QUICK " --out r.json --out r.csv");
    cr_assert(symlink("r.json", "link.gp") == 0 && symlink("r.json", "link.csv") == 0);
    expect_kept("r.json", "run r.json --seed 2 --out r.json", "its own result|--resume");
    expect_kept("r.json", "run r.json --resume --out other.json --out r.json", "its own result");
    expect_kept("r.json", "theory r.json --out r.json", "its own result");
    expect_kept("r.json", "plot r.json --out link.gp", "its own result");
    expect_kept("r.json", "merge r.json --out link.csv", "its own result");
    expect_kept("r.csv", "compare r.json r.csv --out r.csv", "its own result");
}

Test(runs_overwriting, repeating_resuming_and_merging_are_legal)
{
    fadesim_ok("run " QUICK " --out a.json");
    fadesim_ok("run " QUICK " --out a.json");
    fadesim_ok("run a.json --frames 100 --resume --out ./a.json");
    fadesim_ok("run " QUICK " --seed 2 --out b.json");
    fadesim_ok("merge a.json b.json --out b.json");
    expect_text(cell(fadesim_csv("merge b.json"), 0, "frames"), "164");
    for (int twice = 0; twice < 2; twice++) {
        fadesim_ok("theory --out t.json --out t.csv");
        fadesim_ok("trace " QUICK " --dir signals --out trace.json --out trace.csv");
    }
}

Test(runs_overwriting, files_in_a_folder_of_outputs)
{
    write_gains("channel.npy");
    expect_kept("channel.npy", "trace " QUICK " --channel-file channel.npy --dir .",
                "its own channel-file");
    write_file("p.csv", "delay_ns,power_db\n0,0\n200,-3\n");
    write_file("study.yaml", "figures:\n- {file: p, snr: 0}\n- {file: q, profile: p.csv}\n");
    expect_kept("p.csv", "reproduce study.yaml --dir .", "its own profile");
    expect_kept("p.csv", "reproduce study.yaml --out p.csv", "its own profile");
    cr_assert(link("study.yaml", "claims.csv") == 0);
    expect_kept("study.yaml", "reproduce study.yaml --out claims.csv", "its own study");
}

Test(runs_overwriting, counts_give_way_only_to_counts)
{
    static const char *const commands[] = {"theory", "describe", "solve --ber 0.1",
                                           "bench",  "verify",   "reproduce"};
    fadesim_ok("run " QUICK " --out r.json --out r.csv");
    for (size_t i = 0; i < LENGTH(commands); i++) {
        expect_kept("r.json", text_of("%s --out r.json", commands[i]), "a run's counts");
        expect_kept("r.csv", text_of("%s --out r.csv", commands[i]), "a run's counts");
    }
    expect_kept("r.json", "trace " QUICK " --dir signals --out r.json", "a run's counts");
    fadesim_ok("solve --scheme alamouti --ber 0.1 --out s.json --out s.csv");
    expect_kept("s.json", "theory --out s.json", "'solve'");
    expect_kept("s.csv", "theory --out s.csv", "'solve'");
}

Test(runs_overwriting, a_scenarios_out_belongs_to_its_run)
{
    static const char *const commands[] = {"theory", "describe", "solve --ber 0.1",
                                           "trace --dir signals"};
    write_file("s.yaml", SCENARIO "out: [r.csv, r.json]\n");
    fadesim_ok("theory s.yaml");
    expect_within(read_file("r.csv", NULL), "ber_theory");
    fadesim_ok("run s.yaml");
    const char *json = read_file("r.json", NULL);
    const char *rows = read_file("r.csv", NULL);
    for (size_t i = 0; i < LENGTH(commands); i++) {
        const outcome ran = fadesim("%s s.yaml", commands[i]);
        cr_expect(ran.status == 0, "%s: %s", commands[i], ran.err);
        expect_within(ran.out, "Alamouti");
        expect_within(ran.err, "note: the scenario's 'out' is passed over");
        expect_text(read_file("r.json", NULL), json);
        expect_text(read_file("r.csv", NULL), rows);
    }
}

Test(runs_overwriting, a_file_has_one_writer_until_that_is_killed)
{
    fadesim_result *result = run_options("scheme alamouti snr 5 frames 64");
    write_file("s.yaml", SCENARIO "out: r.csv\n");
    cr_assert(symlink("r.csv", "link.csv") == 0);
    const pid_t first = start_fadesim("run --scheme alamouti --snr 300 --max-bits 1e17 "
                                      "--max-time 90 --batch 2 --out r.json --out r.csv");
    await_file("r.json");
    expect_refusal("run " QUICK " --out r.json", "another run|r.json");
    expect_refusal("run r.json --resume --out r.json", "another run");
    expect_refusal("run " QUICK " --out link.csv", "another run");
    expect_refusal("merge r.json --out r.json", "another run");
    expect_refusal("run s.yaml", "another run");
    expect_within(fadesim("theory s.yaml").err, "passed over");
    EXPECT_FAILURE(fadesim_result_save(result, "r.csv", &error), FADESIM_ERROR_INPUT,
                   "another run");
    cr_expect(!file_exists("r.csv"));
    fadesim_ok("plot r.json --out so-far.gp");
    kill(first, SIGKILL);
    cr_assert(finish_fadesim(first).status == -SIGKILL);
    fadesim_ok("run " QUICK " --out r.json --out r.csv");
    cr_expect(!file_exists(".r.json.lock") && !file_exists(".r.csv.lock"));
    fadesim_result_destroy(result);
}

Test(runs_overwriting, what_killed_writers_left_is_cleared)
{
    static const char *const stale[] = {"r.json.77.part", "r.json.78.part", "tx.npy.77.part"};
    static const char *const others[] = {"s.json.77.part", "r.json.part", "r.json.old.part"};
    for (size_t i = 0; i < LENGTH(stale); i++) {
        write_file(stale[i], "{");
        write_file(others[i], "{");
    }
    fadesim_ok("trace " QUICK " --dir . --out r.json");
    for (size_t i = 0; i < LENGTH(stale); i++)
        cr_expect(!file_exists(stale[i]) && file_exists(others[i]), "%s, %s", stale[i], others[i]);
}

Test(runs_overwriting, the_library_keeps_the_same_rules)
{
    write_file("p.csv", "delay_ns,power_db\n0,0\n200,-3\n");
    fadesim_ok("run " QUICK " --out r.json");
    fadesim_config *config = config_of("profile p.csv");
    fadesim_result *theory = NULL;
    fadesim_result *loaded = NULL;
    ASSERT_OK(fadesim_theory(config, &theory, &error));
    ASSERT_OK(fadesim_result_load("r.json", &loaded, &error));
    ASSERT_OK(fadesim_result_save(loaded, "r.json", &error));
    cr_assert(mkdir("sub", 0700) == 0 && chdir("sub") == 0);
    EXPECT_FAILURE(fadesim_result_save(theory, "../p.csv", &error), FADESIM_ERROR_INPUT,
                   "its own profile");
    EXPECT_FAILURE(fadesim_result_save(theory, "../r.json", &error), FADESIM_ERROR_INPUT,
                   "a run's counts");
    cr_assert(chdir("..") == 0);
    fadesim_result_destroy(loaded);
    fadesim_result_destroy(theory);
    fadesim_config_destroy(config);
}
