/* Trouble while running: the exit status, the advice, and what is kept. */
#include "support/program.h"

#include <signal.h>
#include <time.h>
#include <unistd.h>

SUITE(cli_failures);

Test(cli_failures, no_platform)
{
    setenv("OCL_ICD_VENDORS", ".", 1);
    const outcome ran = fadesim("run --frames 1");
    cr_expect(ran.status == 1, "status %d", ran.status);
    expect_within(ran.err, "pocl-opencl-icd");
    cr_expect(fadesim("theory").status == 0, "closed forms need no device");
}

Test(cli_failures, a_kernel_that_does_not_build)
{
    setenv("POCL_EXTRA_BUILD_FLAGS", "-Dsimulate=1", 1);
    const outcome ran = fadesim("run --frames 1 --device pthread");
    cr_expect(ran.status == 1, "status %d", ran.status);
    expect_within(ran.err, "did not build");
    expect_within(ran.err, "--device");
}

/* Processor time, unlike wall time, does not pass while a busy machine keeps the child waiting. */
static void await_work(pid_t child, time_t seconds)
{
    clockid_t clock = 0;
    struct timespec used = {0};
    cr_assert(clock_getcpuclockid(child, &clock) == 0);
    for (int polls = 0; used.tv_sec < seconds && polls < 6000; polls++) {
        usleep(10000);
        clock_gettime(clock, &used);
    }
}

static void expect_saved_after(int signal_number)
{
    /* This also leaves the kernel in the driver's cache. */
    const csv first_point = fadesim_csv("run --scheme alamouti --snr 0");
    const pid_t child = start_fadesim("run --scheme alamouti --snr 0,300 --max-bits 1e15 "
                                      "--max-time 90 --format csv --out r.csv --out r.json");
    await_work(child, 2);
    kill(child, signal_number);
    const outcome ran = finish_fadesim(child);
    cr_assert(ran.status == 128 + signal_number, "status %d: %s", ran.status, ran.err);

    const csv printed = parse_csv(ran.out);
    expect_text(counts_at(printed, 0), counts(first_point));
    expect_text(cell(printed, 1, "stop"), "interrupted");
    cr_expect(number(printed, 1, "frames") > 0);
    expect_text(read_file("r.csv", NULL), ran.out);
    fadesim_ok("plot r.json --out r.gp");
    expect_within(read_file("r.gp", NULL), "Alamouti");
}

Test(cli_failures, an_interrupt_keeps_what_was_counted)
{
    expect_saved_after(SIGINT);
}

Test(cli_failures, so_does_a_termination)
{
    expect_saved_after(SIGTERM);
}

Test(cli_failures, and_a_hangup)
{
    expect_saved_after(SIGHUP);
}

Test(cli_failures, a_run_under_nohup_outlives_a_hangup)
{
    const pid_t child = start_command("nohup '" FADESIM_PROGRAM "' run --scheme alamouti --snr 300 "
                                      "--max-bits 1e17 --max-time 3 --batch 2 --out r.json");
    await_file("r.json");
    kill(child, SIGHUP);
    const outcome ran = finish_fadesim(child);
    cr_expect(ran.status == 0, "status %d: %s", ran.status, ran.err);
    expect_within(ran.out, "limit");
}

/* Each has finished one thing when its device hangs in the next. */
Test(cli_failures, solve_and_reproduce_save_while_the_driver_is_busy)
{
    static const struct {
        const char *line, *file, *words;
    } cases[] = {
        {"solve s.yaml --out s.csv", "s.csv", "Alamouti"},
        {"reproduce study.yaml --dir .", "f.csv", "interrupted"},
    };
    write_file("s.yaml", "scheme: alamouti\nbatch: 64\ncurves: [{ber: 0.1}, {ber: 1e-6}]\n");
    write_file("study.yaml", "figures: [{file: f, scheme: alamouti, snr: [0, 300], batch: 2}]\n");
    setenv("FAULT_LAUNCHES", "300", 1);
    setenv("FAULT_HANG", "1", 1);
    for (size_t i = 0; i < LENGTH(cases); i++) {
        setenv("LD_PRELOAD", FAULTS_LIBRARY, 1);
        const pid_t child = start_fadesim(cases[i].line);
        unsetenv("LD_PRELOAD");
        await_file("hanging");
        kill(child, SIGHUP);
        const outcome ran = finish_fadesim(child);
        cr_expect(ran.status == 128 + SIGHUP, "status %d: %s", ran.status, ran.err);
        expect_within(read_file(cases[i].file, NULL), cases[i].words);
        unlink("hanging");
    }
}
