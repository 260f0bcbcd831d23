/* A resumed run ends with the counts of an unbroken one, whatever broke it. */
#include "support/program.h"
#include "support/rng.h"

#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

SUITE(runs_resume);

#define LINK "run --scheme alamouti "
#define RESUMED " --resume --out r.json"

static void expect_as_unbroken(const char *line)
{
    expect_text(counts(fadesim_csv("%s" RESUMED, line)), counts(fadesim_csv("%s", line)));
}

static double saved_frames(size_t row)
{
    return number(fadesim_csv("merge r.json"), row, "frames");
}

static ino_t identity_of(const char *path)
{
    struct stat about;
    return stat(path, &about) == 0 ? about.st_ino : 0;
}

/* Small launches keep the killed runs slow, so that the unbroken one soon catches up. */
Test(runs_resume, after_kills_at_random_moments)
{
    const char *endless = LINK "--snr 0,10,300 --max-bits 1e17";
    rng random = {7};
    double frames = 0;
    for (int kills = 0; kills < 3; kills++) {
        const ino_t before = identity_of("r.json");
        const pid_t child = start_fadesim(text_of("%s --batch 2" RESUMED, endless));
        for (int polls = 0; identity_of("r.json") == before && polls < 6000; polls++)
            usleep(10000);
        usleep((useconds_t)(2.1e6 * random_uniform(&random)));
        kill(child, SIGKILL);
        cr_assert(finish_fadesim(child).status == -SIGKILL);
        cr_assert(saved_frames(2) > frames, "the run must go on from where it was");
        frames = saved_frames(2);
    }
    expect_as_unbroken(text_of("%s --max-frames %.0f", endless, frames + 54321));
}

Test(runs_resume, after_a_failed_launch)
{
    setenv("LD_PRELOAD", FAULTS_LIBRARY, 1);
    setenv("FAULT_LAUNCHES", "40", 1);
    const outcome ran = fadesim(LINK "--snr 0,20" RESUMED);
    unsetenv("LD_PRELOAD");
    cr_assert(ran.status == 1, "status %d", ran.status);
    expect_within(ran.err, "CL_OUT_OF_RESOURCES");
    expect_within(ran.out, "interrupted");
    cr_expect(saved_frames(1) > 0);
    expect_as_unbroken(LINK "--snr 0,20");
}

Test(runs_resume, after_an_interrupt_while_the_driver_is_busy)
{
    setenv("LD_PRELOAD", FAULTS_LIBRARY, 1);
    setenv("FAULT_LAUNCHES", "40", 1);
    setenv("FAULT_HANG", "1", 1);
    const pid_t child = start_fadesim(LINK "--snr 0,20" RESUMED);
    unsetenv("LD_PRELOAD");
    await_file("hanging");
    kill(child, SIGINT);
    const outcome ran = finish_fadesim(child);
    cr_assert(ran.status == 128 + SIGINT, "status %d: %s", ran.status, ran.err);
    cr_expect(saved_frames(1) > 0);
    expect_as_unbroken(LINK "--snr 0,20");
}

Test(runs_resume, after_a_full_disk)
{
    fadesim_ok(LINK "--snr 10 --frames 1000" RESUMED);
    const char *before = read_file("r.json", NULL);
    setenv("LD_PRELOAD", FAULTS_LIBRARY, 1);
    setenv("FAULT_DISK", "1", 1);
    const outcome ran = fadesim(LINK "--snr 10 --frames 5000" RESUMED);
    unsetenv("LD_PRELOAD");
    cr_assert(ran.status == 1, "status %d", ran.status);
    expect_within(ran.err, "No space left");
    expect_within(ran.out, "5000");
    expect_text(read_file("r.json", NULL), before);
    expect_as_unbroken(LINK "--snr 10 --frames 5000");
}

Test(runs_resume, with_a_tighter_rule_higher_limits_and_more_points)
{
    fadesim_ok(LINK "--snr 5,25 --rel-error 0.2 --max-frames 777 --min-ber 1e-4" RESUMED);
    expect_as_unbroken(LINK "--snr 5,15,25 --rel-error 0.1 --max-frames 30001 --min-ber 1e-4");
    expect_as_unbroken(LINK "--snr 0:5:30 --seed 1 --rel-error 0.05 --max-frames 1e5");
}

Test(runs_resume, with_importance_sampling)
{
    fadesim_ok(LINK "--sampling importance --snr 40,60 --max-frames 999" RESUMED);
    expect_as_unbroken(LINK "--sampling importance --snr 40,60");
}

Test(runs_resume, a_finished_run_is_left_as_it_is)
{
    const char *first = fadesim_ok(LINK "--snr 5 --format csv" RESUMED);
    expect_text(fadesim_ok("run r.json --format csv" RESUMED), first);
}

static void expect_untouched(const char *content, const char *options, const char *words)
{
    write_file("r.json", content);
    expect_refusal(text_of("run %s" RESUMED, options), words);
    expect_text(read_file("r.json", NULL), content);
}

static const char *with_replaced(const char *text, const char *old, const char *new)
{
    const char *place = strstr(text, old);
    cr_assert(place, "no %s", old);
    return text_of("%.*s%s%s", (int)(place - text), text, new, place + strlen(old));
}

Test(runs_resume, counts_that_another_program_rewrote_as_reals)
{
    fadesim_ok(LINK "--snr 5 --frames 640" RESUMED);
    write_file("r.json",
               with_replaced(read_file("r.json", NULL), "\"frames\": 640", "\"frames\": 6.4e2"));
    expect_as_unbroken(LINK "--snr 5 --frames 700");
}

Test(runs_resume, other_files_are_refused_and_left_alone)
{
    const char *same = "--scheme alamouti --snr 5,6 --frames 640";
    fadesim_ok("run %s" RESUMED, same);
    const char *good = read_file("r.json", NULL);
    expect_untouched(text_of("%.300s", good), same, "r.json|cut short");
    expect_untouched(with_replaced(good, "\"frames\": 640", "\"frames\": 641"), same, "checksum");
    expect_untouched(with_replaced(good, "\"version\": 2", "\"version\": 99"), same, "version 99");
    expect_untouched("{\"shopping\": [\"tea\"]}", same, "not a result");
    expect_untouched(memset(allocate(5000001, 1), '[', 5000000), same, "more than 4000000 values");
    expect_untouched(good, text_of("%s --rx 2", same), "cannot resume|--rx 1|2");
    expect_untouched(good, text_of("%s --seed 2", same), "--seed 1|merge");
    expect_untouched(good, text_of("%s --max-frames 100", same), "640 frames|raised");
    expect_untouched(good, "--scheme alamouti --snr 5 --frames 640", "--snr 6|not dropped");
    expect_untouched(good, "--scheme alamouti --snr 5,6 --frames 64", "--frames 640|loosened");
    expect_untouched(good, "--scheme alamouti --snr 5,6", "--frames 640");
    expect_refusal("run --resume --out r.csv", "--resume|.json");
}
