#include "run/simulator.h"

#include "base/clock.h"
#include "chain/general.h"
#include "device/built.h"

#include <math.h>
#include <string.h>

enum { SCORE_WORDS = FS_RATES * FS_SCORE_BINS };

/* A round may multiply the frames by this. The checks on the way, eight to each doubling, must fit
 * FS_MAX_STRETCHES. */
enum { MOST_OVERRUN = 200 };

#define TUNE_SECONDS 1.5

/* What the ranks add up after a round. */
struct fs_round_report {
    uint64_t nanoseconds; /* the leader's */
    uint64_t words[];     /* each worker's nanoseconds, then the sums of fs_launch_finish */
};

static size_t stretch_offset(const fs_simulator *simulator, size_t stretch, size_t points)
{
    return simulator->workers + stretch * (points * sizeof(fs_launch_sums) / sizeof(uint64_t) +
                                           (simulator->scores ? SCORE_WORDS : 0));
}

static size_t report_bytes(const fs_simulator *simulator, size_t stretches, size_t points)
{
    return sizeof *simulator->report +
           stretch_offset(simulator, stretches, points) * sizeof(uint64_t);
}

static fadesim_status add_up(fs_simulator *simulator, fadesim_status status, void *words,
                             size_t bytes, fadesim_error *error)
{
    if (simulator->traced)
        return status;
    return fs_cluster_sum(&simulator->runner->cluster, status, words, bytes / sizeof(uint64_t),
                          error);
}

static void announce_wait(const fs_runner *runner, bool waiting)
{
    if (runner->on_wait)
        runner->on_wait(waiting);
}

static bool allocate_round(fs_simulator *simulator, fs_round *round)
{
    round->shares = FS_NEW(&simulator->arena, fs_share, simulator->workers);
    round->launches = FS_NEW(&simulator->arena, fs_launch, simulator->device_count);
    return round->shares && round->launches;
}

static bool allocate(fs_simulator *simulator)
{
    fs_arena *arena = &simulator->arena;
    if (fs_keeps_histograms(&simulator->curve->link) &&
        !(simulator->scores = FS_NEW(arena, fs_scores, 2)))
        return false;
    simulator->programs = FS_NEW(arena, fs_program, simulator->device_count);
    simulator->paces = FS_NEW(arena, fs_pace, simulator->workers);
    simulator->report =
        fs_arena_alloc(arena, 1, report_bytes(simulator, FS_MAX_STRETCHES, FS_MAX_POINTS));
    return simulator->programs && simulator->paces && simulator->report &&
           allocate_round(simulator, &simulator->now) &&
           allocate_round(simulator, &simulator->ahead);
}

/* Ranks that read different files would add up counts of different links. */
static fadesim_status check_same_curve(fs_simulator *simulator, fadesim_error *error)
{
    const uint64_t own = fs_curve_identity(simulator->curve);
    uint64_t total = own;
    FS_TRY(add_up(simulator, FADESIM_OK, &total, sizeof total, error));
    if (!simulator->traced && total != own * (simulator->runner->cluster.others + 1))
        return fs_refuse(error, "the ranks differ about %s: give all the same options and files",
                         simulator->curve->label);
    return FADESIM_OK;
}

static fadesim_status load(fs_simulator *simulator, const fs_recipe *recipe, fadesim_error *error)
{
    fs_runner *runner = simulator->runner;
    fs_capacity *capacities = FS_NEW(&simulator->arena, fs_capacity, simulator->workers);
    if (!capacities)
        return fs_no_memory(error);
    for (size_t i = 0; i < simulator->device_count; i++) {
        fs_program_close(&simulator->programs[i]);
        FS_TRY(fs_program_open(&runner->devices[i], recipe, &runner->tuning,
                               &simulator->programs[i], error));
    }
    FS_TRY(fs_warm_up(simulator->programs, simulator->device_count, error));
    for (size_t i = 0; i < simulator->device_count; i++) {
        fs_mark_built(&simulator->programs[i]);
        capacities[simulator->first_worker + i] =
            fs_capacity_of(&simulator->programs[i], runner->tuning.batch);
    }
    FS_TRY(
        add_up(simulator, FADESIM_OK, capacities, simulator->workers * sizeof *capacities, error));
    for (size_t i = 0; i < simulator->workers; i++)
        simulator->paces[i] = (fs_pace){.capacity = capacities[i]};
    return FADESIM_OK;
}

/* Several workers mean a long run, which is worth the tuned program. */
static bool prefers_general(const fs_simulator *simulator, const fs_recipe *tuned)
{
    const fs_runner *runner = simulator->runner;
    if (runner->tuning.general != FS_GENERAL_AT_FIRST)
        return runner->tuning.general == FS_ALWAYS_GENERAL;
    return !simulator->general && simulator->workers == 1 &&
           !fs_may_be_built(&runner->devices->info, tuned, &runner->tuning);
}
static fadesim_status build(fs_simulator *simulator, fadesim_error *error)
{
    const fs_runner *runner = simulator->runner;
    const fs_link *link = &simulator->curve->link;
    const double start = fs_wall_seconds();
    simulator->runner->progress.compiling = true;
    FS_TRY(fs_runner_report(simulator->runner, NAN, error));
    announce_wait(runner, true);
    fs_recipe tuned;
    fs_recipe general = {0};
    fadesim_status status = fs_link_recipe(link, simulator->use, &tuned, error);
    simulator->general = status == FADESIM_OK && prefers_general(simulator, &tuned) &&
                         fs_general_recipe(link, &tuned, &general);
    if (status == FADESIM_OK)
        status = load(simulator, simulator->general ? &general : &tuned, error);
    fs_recipe_free(&tuned);
    fs_recipe_free(&general);
    announce_wait(runner, false);
    simulator->compile_seconds += fs_wall_seconds() - start;
    return status;
}

/* Where a watchdog limits the points in a launch, a round that counts for nothing times one. */
static fadesim_status time_a_point(fs_simulator *simulator, fadesim_error *error)
{
    fs_point point = {.snr_db = simulator->curve->points->snr_db};
    const fs_demand demand = {FS_ALL_FRAMES, {.frames = UINT64_MAX}, .seconds = INFINITY};
    return fs_simulator_advance(simulator, &demand, &(fs_point *){&point}, 1, error);
}

fadesim_status fs_simulator_open(fs_simulator *simulator, fs_runner *runner, const fs_curve *curve,
                                 fs_kernel_use use, fadesim_error *error)
{
    const bool traced = use == FS_FOR_TRACES;
    *simulator = (fs_simulator){
        runner,
        curve,
        fs_link_shape(&curve->link),
        .use = use,
        .traced = traced,
        .device_count = traced ? 1 : runner->device_count,
        .first_worker = traced ? 0 : runner->first_worker,
        .workers = traced ? 1 : runner->workers,
        .biased_db = NAN,
    };
    fadesim_status status =
        allocate(simulator) ? check_same_curve(simulator, error) : fs_no_memory(error);
    if (status == FADESIM_OK)
        status = build(simulator, error);
    if (status == FADESIM_OK && curve->point_count > 1 &&
        fs_simulator_points(simulator) < simulator->programs->points)
        status = time_a_point(simulator, error);
    if (status != FADESIM_OK)
        fs_simulator_close(simulator);

    return status;
}

static void abandon(const fs_simulator *simulator, fs_round *round)
{
    for (size_t i = 0; round->launches && i < simulator->device_count; i++)
        fs_launch_abandon(&round->launches[i]);
    round->frames = 0;
}

void fs_simulator_close(fs_simulator *simulator)
{
    if (!simulator->runner)
        return;
    announce_wait(simulator->runner, true);
    abandon(simulator, &simulator->now);
    abandon(simulator, &simulator->ahead);
    announce_wait(simulator->runner, false);
    for (size_t i = 0; simulator->programs && i < simulator->device_count; i++)
        fs_program_close(&simulator->programs[i]);
    fs_arena_free(&simulator->arena);
    *simulator = (fs_simulator){0};
}

fs_point fs_simulator_point(fs_simulator *simulator, double snr_db)
{
    fs_point point = {.snr_db = snr_db};
    if (simulator->scores)
        point.tally.scores = memset(&simulator->scores[1], 0, sizeof(fs_scores));
    return point;
}

size_t fs_simulator_points(const fs_simulator *simulator)
{
    size_t most = simulator->programs->points;
    for (const fs_pace *pace = simulator->paces; pace < simulator->paces + simulator->workers;
         pace++)
        most = fs_pace_points(pace) < most ? fs_pace_points(pace) : most;
    return most;
}

static fadesim_status set_bias(fs_simulator *simulator, double snr_db, fadesim_error *error)
{
    fs_bias bias;
    const fs_link *link = &simulator->curve->link;
    fadesim_status status = link->sampling.bias_at(link, snr_db, &bias, error);
    for (size_t i = 0; i < simulator->device_count && status == FADESIM_OK; i++)
        status = fs_program_set_bias(&simulator->programs[i], &bias.words, error);
    fs_text_free(&bias.words);
    simulator->scores->most_weight = bias.most_weight;
    simulator->biased_db = status == FADESIM_OK ? snr_db : NAN;
    return status;
}

static void find_stretches(fs_round *round, const fs_stopping *rule)
{
    const uint64_t end = round->done + round->frames;
    round->stretches = 0;
    for (uint64_t pause = fs_next_pause(rule, round->done); pause < end;
         pause = fs_next_pause(rule, pause))
        round->ends[round->stretches++] = pause;
    round->ends[round->stretches++] = end;
}

static fadesim_status launch_share(fs_simulator *simulator, fs_round *round, size_t device,
                                   uint64_t done, fadesim_error *error)
{
    const fs_share *share = &round->shares[simulator->first_worker + device];
    uint32_t ends[FS_MAX_STRETCHES];
    for (size_t i = 0; i < round->stretches; i++)
        ends[i] = round->ends[i] > done
                      ? (uint32_t)fmin((double)(round->ends[i] - done), share->frames)
                      : 0;
    const fs_order order = {
        .batch = {simulator->curve->options[FS_OPT_SEED].count,
                  round->series.offset + done * round->series.stride, round->series.stride,
                  share->frames},
        .in_flight = share->in_flight,
        .snr_db = round->snr_db,
        .points = round->points,
        .ends = ends,
        .stretches = round->stretches,
    };
    return fs_launch_start(&round->launches[device], &simulator->programs[device], &order, error);
}

static fs_request request_of(const fs_simulator *simulator, const fs_demand *demand, uint64_t done,
                             size_t points)
{
    const uint64_t needed = fs_next_pause(&demand->rule, done) - done;
    const double overrun = (double)fs_next_check(done) * MOST_OVERRUN - (double)done;
    const double most =
        fmin(fmax((double)needed, overrun), (double)(fs_last_frame(&demand->rule) - done));
    /* A round's sum of squared errors must fit 64 bits. */
    return (fs_request){
        needed,
        (uint64_t)fmin(most,
                       0x1p63 / pow(fmax(simulator->shape.bits, simulator->shape.most_steps), 2)),
        points, demand->seconds};
}

static fadesim_status start(fs_simulator *simulator, fs_round *round, const fs_demand *demand,
                            uint64_t done, fs_point *const *points, size_t count,
                            fadesim_error *error)
{
    if (fs_is_biased(&simulator->curve->link) && simulator->biased_db != points[0]->snr_db)
        FS_TRY(set_bias(simulator, points[0]->snr_db, error));
    round->series = demand->series;
    round->done = done;
    round->points = count;
    round->frames = fs_share_frames(simulator->paces, simulator->workers,
                                    request_of(simulator, demand, done, count), round->shares);
    find_stretches(round, &demand->rule);
    for (size_t i = 0; i < count; i++)
        round->snr_db[i] = points[i]->snr_db;
    for (size_t i = 0; i < simulator->first_worker + simulator->device_count; i++) {
        if (i >= simulator->first_worker && round->shares[i].frames > 0)
            FS_TRY(launch_share(simulator, round, i - simulator->first_worker, done, error));
        done += round->shares[i].frames;
    }
    return FADESIM_OK;
}

/* round->points if the round does not have the point. */
static size_t place_in(const fs_round *round, const fs_point *point)
{
    size_t place = 0;
    while (place < round->points && round->snr_db[place] != point->snr_db)
        place++;
    return place;
}

static bool serves(const fs_round *round, const fs_demand *demand, fs_point *const *points,
                   size_t count)
{
    bool fits = round->frames > 0 && round->done == points[0]->tally.frames &&
                round->done + round->frames <= fs_last_frame(&demand->rule) &&
                round->series.offset == demand->series.offset &&
                round->series.stride == demand->series.stride;
    for (size_t i = 0; i < round->stretches; i++)
        fits = fits &&
               round->ends[i] <= fs_next_pause(&demand->rule, i ? round->ends[i - 1] : round->done);
    for (size_t i = 0; i < count; i++)
        fits = fits && place_in(round, points[i]) < round->points;
    return fits;
}

/* Makes sure of this round, and queues the next behind it. That is lost work if it is not wanted
 * after all, and delays an interrupt, so it is done only while rounds are short. */
static fadesim_status start_rounds(fs_simulator *simulator, fs_demand demand,
                                   fs_point *const *points, size_t count, fadesim_error *error)
{
    const uint64_t done = points[0]->tally.frames;
    const fs_round idle = simulator->now;
    simulator->now = simulator->ahead;
    simulator->ahead = idle;
    if (!serves(&simulator->now, &demand, points, count)) {
        abandon(simulator, &simulator->now);
        FS_TRY(start(simulator, &simulator->now, &demand, done, points, count, error));
    }
    const uint64_t reached = done + simulator->now.frames;
    const bool goes_on =
        reached < fs_next_pause(&demand.rule, done) ||
        (reached < fs_last_frame(&demand.rule) && demand.expected > 1.1 * (double)reached);
    demand.seconds -= FS_LAUNCH_SECONDS;
    const bool short_rounds =
        simulator->last.frames > 0 && simulator->last.seconds < 3 * FS_LAUNCH_SECONDS;
    if (simulator->traced || !short_rounds || !goes_on || demand.seconds < FS_LAUNCH_SECONDS)
        return FADESIM_OK;
    return start(simulator, &simulator->ahead, &demand, reached, points, count, error);
}

static fadesim_status finish_launches(fs_simulator *simulator, fadesim_error *error)
{
    struct fs_round_report *report = simulator->report;
    for (size_t i = 0; i < simulator->device_count; i++) {
        double seconds = 0;
        if (simulator->now.launches[i].program)
            FS_TRY(fs_launch_finish(&simulator->now.launches[i], report->words + simulator->workers,
                                    &seconds, error));
        report->words[simulator->first_worker + i] = (uint64_t)(seconds * 1e9) + 1;
    }
    return FADESIM_OK;
}

static void record_times(fs_simulator *simulator)
{
    const struct fs_round_report *report = simulator->report;
    fs_round *round = &simulator->now;
    simulator->last.frames = (double)round->frames;
    simulator->last.seconds = (double)report->nanoseconds * 1e-9;
    simulator->general_seconds += simulator->general ? simulator->last.seconds : 0;
    for (size_t i = 0; i < simulator->workers; i++) {
        if (round->shares[i].frames > 0)
            fs_pace_record(&simulator->paces[i], round->shares[i], (double)report->words[i] * 1e-9);
        if (simulator->runner->notes && fs_tempts_watchdog(&simulator->paces[i]))
            fs_note_once(simulator->runner->notes,
                         "a launch takes over 1 s and cannot be cut shorter. If the GPU drives a "
                         "display, its watchdog may end the run at 2 s; use shorter frames, or "
                         "another --device");
    }
    round->frames = 0;
}

void fs_simulator_credit(fs_simulator *simulator, size_t stretch, fs_point *point)
{
    const fs_round *round = &simulator->now;
    const fs_launch_sums *sums = (const fs_launch_sums *)&simulator->report
                                     ->words[stretch_offset(simulator, stretch, round->points)];
    fs_tally_add_launch(&point->tally, round->ends[stretch] - point->tally.frames,
                        &sums[place_in(round, point)]);
    if (simulator->scores) {
        memcpy(simulator->scores->bins, &sums[round->points], sizeof simulator->scores->bins);
        fs_tally_add(&point->tally, &(fs_tally){.scores = simulator->scores});
    }
}

/* The tuned program takes about a second to build, and then halves the time. The first rounds are
 * too short to judge the rest by. */
static bool is_worth_tuning(const fs_simulator *simulator, const fs_demand *demand, uint64_t done)
{
    const double pace = simulator->last.seconds / simulator->last.frames;
    const double left = fmin((demand->expected - (double)done) * pace, demand->seconds);
    return simulator->general_seconds > TUNE_SECONDS ||
           (simulator->general_seconds > TUNE_SECONDS / 20 && left > TUNE_SECONDS);
}

fadesim_status fs_simulator_advance(fs_simulator *simulator, const fs_demand *demand,
                                    fs_point *const *points, size_t count, fadesim_error *error)
{
    if (simulator->general && is_worth_tuning(simulator, demand, points[0]->tally.frames)) {
        abandon(simulator, &simulator->ahead);
        FS_TRY(build(simulator, error));
    }
    const double began = fs_wall_seconds() - simulator->waited;
    announce_wait(simulator->runner, true);
    fadesim_status status = start_rounds(simulator, *demand, points, count, error);
    const size_t bytes = report_bytes(simulator, simulator->now.stretches, simulator->now.points);
    memset(simulator->report, 0, bytes);
    if (status == FADESIM_OK)
        status = finish_launches(simulator, error);
    announce_wait(simulator->runner, false);
    const double finished = fs_wall_seconds();
    if (simulator->first_worker == 0)
        simulator->report->nanoseconds = (uint64_t)((finished - began) * 1e9) + 1;
    FS_TRY(add_up(simulator, status, simulator->report, bytes, error));
    simulator->waited = fs_wall_seconds() - finished;
    record_times(simulator);
    return FADESIM_OK;
}
