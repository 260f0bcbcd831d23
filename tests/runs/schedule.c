/* What is launched on a large GPU, as a driver that only keeps time sees it (gpu/timed_driver.c).
 */
#include "support/program.h"

SUITE(runs_schedule);

enum { UNITS = 108, FULL_CARD = UNITS * 1024 };

#define CONV "--fec conv-k7 --info-bits 1024 --ebn0 3"
#define HSDPA "--link hsdpa --scheme subgroup --tx 4 --ior-ioc 20 --frames 1e5"

static outcome on_cards(const char *line)
{
    setenv("LD_PRELOAD", TIMED_DRIVER, 1);
    return fadesim("%s", line);
}

static csv launches_of(const char *options)
{
    const outcome ran = on_cards(text_of("run %s", options));
    cr_assert(ran.status == 0, "%s: status %d: %s", options, ran.status, ran.err);
    cr_expect(!strstr(ran.err, "watchdog"), "%s: %s", options, ran.err);
    return parse_csv(read_file("launches.csv", NULL));
}

static double most(csv launches, const char *column)
{
    double largest = 0;
    for (size_t row = 0; row < launches.rows; row++)
        largest = fmax(largest, number(launches, row, column));
    return largest;
}

static double total(csv launches, const char *column)
{
    double sum = 0;
    for (size_t row = 0; row < launches.rows; row++)
        sum += number(launches, row, column);
    return sum;
}

Test(runs_schedule, launches_run_past_the_checks_but_not_past_the_limit)
{
    const csv launches = launches_of("--fec turbo --info-bits 5114 --ebn0 1 --out r.csv");
    cr_expect(launches.rows <= 5, "%zu launches", launches.rows);
    expect_near(total(launches, "frames"), number(parse_csv(read_file("r.csv", NULL)), 0, "frames"),
                0, "frames");
}

Test(runs_schedule, the_card_fills_although_its_least_launch_is_slow)
{
    static const char *const times[] = {"0.001", "0.06", "0.15", "0.4"};
    for (size_t i = 0; i < LENGTH(times); i++) {
        setenv("GPU_FRAME_S", times[i], 1);
        const csv launches = launches_of(CONV " --frames 4e5");
        cr_expect(launches.rows <= 8, "%s s: %zu launches", times[i], launches.rows);
        cr_expect(most(launches, "items") == FULL_CARD);
        cr_expect(total(launches, "frames") == 4e5);
    }
}

Test(runs_schedule, a_card_that_crowding_slows_settles_on_fewer_groups)
{
    setenv("GPU_FRAME_S", "0.001", 1);
    setenv("GPU_CROWD", text_of("%d", FULL_CARD / 4), 1);
    const double best_seconds = 1e9 / (FULL_CARD / 4.0) * 0.001;
    expect_near(most(launches_of(CONV " --frames 1e9"), "end") / best_seconds, 1, 0.1, "crowded");
    unsetenv("GPU_CROWD");
    expect_near(most(launches_of(CONV " --frames 4e9"), "end") / best_seconds, 1, 0.02,
                "not crowded");
}

Test(runs_schedule, scratch_follows_the_memory)
{
    cr_expect(most(launches_of(HSDPA), "items") >= 256 * UNITS);
    cr_expect(most(launches_of(HSDPA " --batch 1000"), "scratch_mib") < 1024);
}

Test(runs_schedule, a_failed_allocation_is_tried_again_smaller)
{
    for (int lazy = 0; lazy < 2; lazy++) {
        setenv("GPU_FREE_MIB", "700", 1);
        const csv launches = launches_of(HSDPA);
        cr_expect(most(launches, "scratch_mib") > 300 && most(launches, "scratch_mib") <= 700);
        cr_expect(total(launches, "frames") == 1e5);

        setenv("GPU_FREE_MIB", "5", 1);
        const outcome ran = on_cards("run " HSDPA);
        cr_expect(ran.status == 1);
        expect_within(ran.err, "free some of its memory");
        setenv("GPU_LAZY", "1", 1);
    }
}

Test(runs_schedule, four_cards_work_at_once)
{
    static const char *const rules[] = {CONV " --frames 4e6", CONV " --max-bits 4e10"};
    setenv("GPU_COUNT", "4", 1);
    for (size_t i = 0; i < LENGTH(rules); i++) {
        const double alone = most(launches_of(rules[i]), "end");
        const double shared = most(launches_of(text_of("%s --device all", rules[i])), "end");
        cr_expect(alone / shared > 3, "%s: %g s against %g", rules[i], shared, alone);
    }
}

Test(runs_schedule, a_teams_turn_is_cut)
{
    setenv("GPU_FRAME_S", "0.02", 1); /* 14 s for a whole turn at every point */
    const csv launches = launches_of("--scheme stbc-delay --tx 8 --snr 0:2:20 --frames 1e5");
    cr_expect(most(launches, "seconds") <= 1, "%g s", most(launches, "seconds"));
    cr_expect(most(launches, "items") == FULL_CARD);
}

Test(runs_schedule, long_frames_take_fewer_points_at_once)
{
    setenv("GPU_FRAME_S", "0.2", 1);
    const csv launches = launches_of("--frame-symbols 65536 --snr 0:2:20 --frames 2e4 --out r.csv");
    cr_expect(most(launches, "seconds") <= 1, "%g s", most(launches, "seconds"));
    cr_expect(most(launches, "points") == 2);
    cr_expect(total(parse_csv(read_file("r.csv", NULL)), "frames") == 11 * 2e4);
}

Test(runs_schedule, a_frame_too_long_for_the_watchdog_gets_a_note)
{
    setenv("GPU_FRAME_S", "3", 1);
    const outcome ran = on_cards("run --frames 2e4 --out r.json");
    cr_expect(ran.status == 0);
    expect_within(ran.err, "watchdog");
    expect_within(read_file("r.json", NULL), "watchdog");
}

Test(runs_schedule, a_device_that_cannot_build_is_passed_over)
{
    static const char *const choices[] = {"", "--device all", "--device gpu"};
    setenv("GPU_COUNT", "2", 1);
    setenv("GPU_FIRST_C", "1.1", 1);
    for (size_t i = 0; i < LENGTH(choices); i++) {
        const csv launches = launches_of(text_of("--frames 1e6 %s", choices[i]));
        cr_expect(total(launches, "card") == (double)launches.rows, "%s", choices[i]);
    }
    const outcome ran = on_cards("run --device 0");
    cr_expect(ran.status == 1);
    expect_within(ran.err, "only OpenCL C 1.1");
}

Test(runs_schedule, a_build_failure_names_its_cause)
{
    setenv("GPU_BUILD_LOG", "warning: slow\nx.cl:3: error: no registers left\nmore", 1);
    const outcome ran = on_cards("run");
    cr_expect(ran.status == 1);
    expect_within(ran.err, "x.cl:3: error: no registers left");
    cr_expect(!strstr(ran.err, "cache"), "%s", ran.err);
}
