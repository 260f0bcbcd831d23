/* Devices and ranks share a run without changing a count. */
#include "device/pace.h"
#include "support/program.h"
#include "support/rng.h"

#include <signal.h>
#include <unistd.h>

SUITE(runs_sharing);

#define CURVES "--scheme alamouti --sampling plain,importance --snr 3,18"

static pid_t start_ranks(int ranks, const char *line)
{
    setenv("OMPI_ALLOW_RUN_AS_ROOT", "1", 1);
    setenv("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1", 1);
    return start_command(
        text_of("mpirun -np %d --oversubscribe --bind-to none --mca pml ob1 --mca btl "
                "self,vader --mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1 '%s' %s",
                ranks, FADESIM_PROGRAM, line));
}

static csv on_ranks(int ranks, const char *line)
{
    const outcome ran = finish_fadesim(start_ranks(ranks, text_of("%s --format csv", line)));
    cr_assert(ran.status == 0, "status %d: %s", ran.status, ran.err);
    return parse_csv(ran.out);
}

Test(runs_sharing, two_devices_against_one)
{
    const char *alone = counts(fadesim_csv("run " CURVES));
    setenv("POCL_DEVICES", "basic pthread", 1);
    expect_text(counts(fadesim_csv("run " CURVES " --device basic,pthread --out r.json")), alone);
    expect_within(read_file("r.json", NULL), " + pthread");
    expect_text(counts(fadesim_csv("run " CURVES " --device all --batch 50")), alone);
    expect_refusal("run --device 0,abacus", "abacus|no such device");
}

Test(runs_sharing, three_ranks_against_one)
{
    const csv alone = fadesim_csv("run " CURVES);
    fadesim_ok("run " CURVES " --max-frames 333 --out r.json");
    expect_text(counts(on_ranks(3, "run " CURVES " --resume --out r.json")), counts(alone));
    expect_text(counts(fadesim_csv("merge r.json")), counts(alone));
    expect_within(read_file("r.json", NULL), "3 ranks");

    const char *solve = "solve --scheme alamouti --ber 1e-2";
    expect_text(cell(on_ranks(3, solve), 0, "snr_hi"), cell(fadesim_csv("%s", solve), 0, "snr_hi"));
}

Test(runs_sharing, bad_input_is_reported_once)
{
    const outcome ran = finish_fadesim(start_ranks(2, "run --out no/such/folder.json"));
    cr_expect(ran.status == 2, "status %d", ran.status);
    const char *message = strstr(ran.err, "fadesim: ");
    cr_expect(message && !strstr(message + 1, "fadesim: "), "%s", ran.err);
}

Test(runs_sharing, the_first_rank_saves_when_another_fails)
{
    const char *line = "run --scheme alamouti --snr 22 --resume --out r.json";
    setenv("LD_PRELOAD", FAULTS_LIBRARY, 1);
    setenv("FAULT_LAUNCHES", "9", 1);
    setenv("FAULT_RANK", "1", 1);
    const outcome ran = finish_fadesim(start_ranks(2, line));
    unsetenv("LD_PRELOAD");
    cr_expect(ran.status == 1, "status %d", ran.status);
    expect_within(ran.err, "rank 1: running the kernel failed");
    expect_text(cell(fadesim_csv("merge r.json"), 0, "stop"), "interrupted");
    expect_text(counts(fadesim_csv("%s", line)),
                counts(fadesim_csv("run --scheme alamouti --snr 22")));
}

/* Only the last save writes the CSV, and it must come before mpirun kills the ranks. */
Test(runs_sharing, ranks_save_when_mpirun_is_stopped)
{
    const pid_t child = start_ranks(
        2,
        "run --scheme alamouti --snr 300 --max-bits 1e17 --max-time 90 --out r.json --out r.csv");
    await_file("r.json");
    kill(child, SIGTERM);
    cr_expect(finish_fadesim(child).status != 0);
    expect_text(cell(parse_csv(read_file("r.csv", NULL)), 0, "stop"), "interrupted");
}

/* Open MPI 5 leaves no time to wait for a device or for another rank. */
Test(runs_sharing, the_first_rank_saves_while_either_is_stuck)
{
    setenv("FAULT_LAUNCHES", "9", 1);
    setenv("FAULT_HANG", "1", 1);
    for (int stuck = 0; stuck < 2; stuck++) {
        setenv("LD_PRELOAD", FAULTS_LIBRARY, 1);
        setenv("FAULT_RANK", text_of("%d", stuck), 1);
        const pid_t child =
            start_ranks(2, text_of("run --scheme alamouti --snr 22 --out %d.csv", stuck));
        unsetenv("LD_PRELOAD");
        await_file("hanging");
        kill(child, SIGTERM);
        cr_expect(finish_fadesim(child).status != 0);
        cr_expect(number(parse_csv(read_file(text_of("%d.csv", stuck), NULL)), 0, "frames") > 0);
        unlink("hanging");
    }
}

Test(runs_sharing, tasks_of_other_launchers_are_refused)
{
    static const char *const launchers[][2] = {{"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"},
                                               {"PMI_RANK", "PMI_SIZE"}};
    const char *line = "run --scheme alamouti --snr 5 --frames 64";
    setenv("SLURM_NTASKS", "4", 1); /* as in a batch script, which is one task */
    for (size_t i = 0; i < LENGTH(launchers); i++) {
        setenv(launchers[i][0], "0", 1);
        setenv(launchers[i][1], "1", 1);
        fadesim_ok("%s", line);
        setenv(launchers[i][1], "4", 1);
        expect_refusal(line, "several tasks|mpirun|FADESIM_SEPARATE_TASKS");
        expect_refusal("solve --ber 0.1", "several tasks");
        expect_refusal("reproduce", "several tasks");
        expect_refusal("trace --snr 0 --frames 1 --dir signals", "several tasks");
        setenv(launchers[i][0], "3", 1);
        setenv("FADESIM_SEPARATE_TASKS", "1", 1);
        expect_within(fadesim_ok("%s", line), "Alamouti");
        unsetenv("FADESIM_SEPARATE_TASKS");
        unsetenv(launchers[i][0]);
        unsetenv(launchers[i][1]);
    }
}

Test(runs_sharing, many_processes_start_on_a_cold_cache)
{
    optimise_only_if_thorough();
    const char *line = "run --channel awgn --mod bpsk --snr 0 --frames 99";
    const char *alone = counts(fadesim_csv("%s", line));
    pid_t children[5];
    setenv("POCL_CACHE_DIR", text_of("%s/cold", getcwd(allocate(4096, 1), 4096)), 1);
    for (size_t i = 0; i < LENGTH(children); i++)
        children[i] = start_fadesim(text_of("%s --out %zu.csv", line, i));
    for (size_t i = 0; i < LENGTH(children); i++) {
        cr_assert(finish_fadesim(children[i]).status == 0);
        expect_text(counts(parse_csv(read_file(text_of("%zu.csv", i), NULL))), alone);
    }
}

Test(runs_sharing, shares_follow_speed)
{
    const fs_capacity capacity = {32, 512, .most = 1 << 30};
    fs_pace paces[] = {{.capacity = capacity}, {.capacity = capacity}};
    fs_pace_record(&paces[0], (fs_share){900000, 512, .points = 1}, 0.1);
    fs_pace_record(&paces[1], (fs_share){100000, 512, .points = 1}, 0.1);
    fs_share shares[2];
    fs_request request = {UINT64_MAX, UINT64_MAX, 1, INFINITY};
    expect_near((double)fs_share_frames(paces, 2, request, shares), 1e6, 1024, "a full round");
    expect_near((double)shares[0].frames / shares[1].frames, 9, 0.1, "its shares");
    request.needed = request.most = 50001;
    cr_expect(fs_share_frames(paces, 2, request, shares) == 50001);
    expect_near((double)shares[0].frames / shares[1].frames, 9, 0.1, "the shares of a short round");
}

Test(runs_sharing, shares_keep_within_all_limits)
{
    rng random = {3};
    for (int trial = 0; trial < 200; trial++) {
        fs_pace paces[4];
        fs_share shares[LENGTH(paces)];
        for (size_t i = 0; i < LENGTH(paces); i++) {
            const uint64_t least = (uint64_t)exp2(12 * random_uniform(&random));
            paces[i] =
                (fs_pace){.capacity = {least, least * (uint64_t)exp2(4.1 * random_uniform(&random)),
                                       (uint64_t)exp2(30 * random_uniform(&random)), i % 2, i / 2}};
        }
        for (int round = 0; round < 50; round++) {
            const fs_request request = {(uint64_t)exp2(40 * random_uniform(&random)),
                                        (uint64_t)exp2(40 * random_uniform(&random)),
                                        3 - round / 20, random_uniform(&random)};
            uint64_t total = fs_share_frames(paces, LENGTH(paces), request, shares);
            cr_assert(total > 0 && total <= request.most);
            for (size_t i = 0; i < LENGTH(paces); i++) {
                const fs_capacity *capacity = &paces[i].capacity;
                cr_assert(shares[i].frames <= capacity->most);
                cr_assert(shares[i].in_flight >= capacity->least &&
                          shares[i].in_flight <= capacity->full);
                total -= shares[i].frames;
                if (shares[i].frames > 0)
                    fs_pace_record(&paces[i], shares[i], exp2(2 - 17 * random_uniform(&random)));
            }
            cr_assert(total == 0);
        }
    }
}
