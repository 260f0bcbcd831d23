#include "run/simulator.h"

#include "base/clock.h"

#include <math.h>
#include <string.h>

enum { SCORE_WORDS = FS_RATES * FS_SCORE_BINS };

/* What the ranks add up after a round. */
struct fs_round_report {
    uint64_t nanoseconds; /* the leader's */
    fs_launch_sums sums[FS_MAX_POINTS];
    uint64_t words[]; /* each worker's nanoseconds, then any histograms */
};

static size_t report_bytes(const fs_simulator *simulator)
{
    return sizeof *simulator->report +
           (simulator->workers + (simulator->scores ? SCORE_WORDS : 0)) * sizeof(uint64_t);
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
    round->shares = FS_NEW(&simulator->arena, uint32_t, simulator->workers);
    round->launches = FS_NEW(&simulator->arena, fs_launch, simulator->device_count);
    return round->shares && round->launches;
}

static bool allocate(fs_simulator *simulator)
{
    fs_arena *arena = &simulator->arena;
    if (fs_is_biased(&simulator->curve->link) && !(simulator->scores = FS_NEW(arena, fs_scores, 2)))
        return false;
    simulator->programs = FS_NEW(arena, fs_program, simulator->device_count);
    simulator->paces = FS_NEW(arena, fs_pace, simulator->workers);
    simulator->report = fs_arena_alloc(arena, 1, report_bytes(simulator));
    return simulator->programs && simulator->paces && simulator->report &&
           allocate_round(simulator, &simulator->now) &&
           allocate_round(simulator, &simulator->ahead);
}

static fs_capacity capacity_of(const fs_program *program, uint64_t batch)
{
    const size_t groups = program->form.groups;
    const size_t units = program->device->info.compute_units;
    fs_capacity capacity = {
        .least = (units < groups ? units : groups) * fs_group_frames(&program->form),
        .full = groups * fs_group_frames(&program->form),
        .most = batch > 0 && batch < program->most_frames ? batch : program->most_frames,
    };
    if (program->product.draw) /* CLBlast's product costs the same for fewer frames */
        capacity.least = capacity.full = program->most_frames;
    return capacity;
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

static fadesim_status build(fs_simulator *simulator, const fs_recipe *recipe, fadesim_error *error)
{
    fs_runner *runner = simulator->runner;
    fs_capacity *capacities = FS_NEW(&simulator->arena, fs_capacity, simulator->workers);
    if (!capacities || !allocate(simulator))
        return fs_no_memory(error);
    FS_TRY(check_same_curve(simulator, error));
    for (size_t i = 0; i < simulator->device_count; i++) {
        fs_program *program = &simulator->programs[i];
        FS_TRY(fs_program_open(&runner->devices[i], recipe, &runner->tuning, program, error));
        FS_TRY(fs_warm_up(program, error));
        capacities[simulator->first_worker + i] = capacity_of(program, runner->tuning.batch);
    }
    FS_TRY(
        add_up(simulator, FADESIM_OK, capacities, simulator->workers * sizeof *capacities, error));
    for (size_t i = 0; i < simulator->workers; i++)
        simulator->paces[i].capacity = capacities[i];
    return FADESIM_OK;
}

fadesim_status fs_simulator_open(fs_simulator *simulator, fs_runner *runner, const fs_curve *curve,
                                 fs_kernel_use use, fadesim_error *error)
{
    const bool traced = use == FS_FOR_TRACES;
    const double start = fs_wall_seconds();
    *simulator = (fs_simulator){
        runner,
        curve,
        fs_link_shape(&curve->link),
        .traced = traced,
        .device_count = traced ? 1 : runner->device_count,
        .first_worker = traced ? 0 : runner->first_worker,
        .workers = traced ? 1 : runner->workers,
        .biased_db = NAN,
    };
    FS_TRY(fs_runner_report(runner, NAN, error));
    announce_wait(runner, true);
    fs_recipe recipe;
    fadesim_status status = fs_link_recipe(&curve->link, use, &recipe, error);
    if (status == FADESIM_OK)
        status = build(simulator, &recipe, error);
    fs_recipe_free(&recipe);
    announce_wait(runner, false);
    if (status != FADESIM_OK)
        fs_simulator_close(simulator);
    simulator->compile_seconds = fs_wall_seconds() - start;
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

static fadesim_status start(fs_simulator *simulator, fs_round *round, fs_demand demand,
                            uint64_t done, fs_point *const *points, size_t count,
                            fadesim_error *error)
{
    if (simulator->scores && simulator->biased_db != points[0]->snr_db)
        FS_TRY(set_bias(simulator, points[0]->snr_db, error));
    /* A round's sum of squared errors must fit 64 bits. */
    const double most = fmin((double)demand.frames, 0x1p63 / pow(simulator->shape.bits, 2));
    round->series = demand.series;
    round->done = done;
    round->points = count;
    round->frames = fs_share_frames(simulator->paces, simulator->workers, (uint64_t)most,
                                    demand.seconds, count, round->shares);
    for (size_t i = 0; i < count; i++)
        round->snr_db[i] = points[i]->snr_db;
    for (size_t i = 0; i < simulator->first_worker + simulator->device_count; i++) {
        const fs_batch batch = {simulator->curve->options[FS_OPT_SEED].count,
                                demand.series.offset + done * demand.series.stride,
                                demand.series.stride, round->shares[i]};
        const size_t own = i - simulator->first_worker;
        if (i >= simulator->first_worker && batch.count > 0)
            FS_TRY(fs_launch_start(&round->launches[own], &simulator->programs[own], &batch,
                                   round->snr_db, count, error));
        done += batch.count;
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

static bool serves(const fs_round *round, fs_demand demand, fs_point *const *points, size_t count)
{
    bool fits = round->frames > 0 && round->frames <= demand.frames &&
                round->done == points[0]->tally.frames &&
                round->series.offset == demand.series.offset &&
                round->series.stride == demand.series.stride;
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
    if (!serves(&simulator->now, demand, points, count)) {
        abandon(simulator, &simulator->now);
        FS_TRY(start(simulator, &simulator->now, demand, done, points, count, error));
    }
    const uint64_t taken = simulator->now.frames;
    demand.frames = taken < demand.frames ? demand.frames - taken : demand.next;
    demand.seconds -= FS_LAUNCH_SECONDS;
    const bool short_rounds =
        simulator->last.frames > 0 && simulator->last.seconds < 3 * FS_LAUNCH_SECONDS;
    if (simulator->traced || !short_rounds || demand.frames == 0 ||
        demand.seconds < FS_LAUNCH_SECONDS)
        return FADESIM_OK;
    return start(simulator, &simulator->ahead, demand, done + taken, points, count, error);
}

static fadesim_status finish_launches(fs_simulator *simulator, fadesim_error *error)
{
    struct fs_round_report *report = simulator->report;
    for (size_t i = 0; i < simulator->device_count; i++) {
        double seconds = 0;
        if (simulator->now.launches[i].program)
            FS_TRY(fs_launch_finish(&simulator->now.launches[i], report->sums,
                                    report->words + simulator->workers, &seconds, error));
        report->words[simulator->first_worker + i] = (uint64_t)(seconds * 1e9) + 1;
    }
    return FADESIM_OK;
}

static void credit(fs_simulator *simulator, fs_point *const *points, size_t count)
{
    const struct fs_round_report *report = simulator->report;
    fs_round *round = &simulator->now;
    simulator->last.frames = (double)round->frames;
    simulator->last.seconds = (double)report->nanoseconds * 1e-9;
    for (size_t i = 0; i < simulator->workers; i++)
        if (round->shares[i] > 0)
            simulator->paces[i] = (fs_pace){simulator->paces[i].capacity, round->shares[i],
                                            (double)round->points, (double)report->words[i] * 1e-9};
    for (size_t i = 0; i < count; i++) {
        fs_tally_add_launch(&points[i]->tally, round->frames,
                            &report->sums[place_in(round, points[i])]);
        points[i]->seconds += simulator->last.seconds;
    }
    if (simulator->scores) {
        memcpy(simulator->scores->bins, report->words + simulator->workers,
               sizeof simulator->scores->bins);
        fs_tally_add(&points[0]->tally, &(fs_tally){.scores = simulator->scores});
    }
    round->frames = 0;
}

fadesim_status fs_simulator_advance(fs_simulator *simulator, fs_demand demand,
                                    fs_point *const *points, size_t count, fadesim_error *error)
{
    const double began = fs_wall_seconds() - simulator->waited;
    memset(simulator->report, 0, report_bytes(simulator));
    announce_wait(simulator->runner, true);
    fadesim_status status = start_rounds(simulator, demand, points, count, error);
    if (status == FADESIM_OK)
        status = finish_launches(simulator, error);
    announce_wait(simulator->runner, false);
    const double finished = fs_wall_seconds();
    if (simulator->first_worker == 0)
        simulator->report->nanoseconds = (uint64_t)((finished - began) * 1e9) + 1;
    FS_TRY(add_up(simulator, status, simulator->report, report_bytes(simulator), error));
    simulator->waited = fs_wall_seconds() - finished;
    credit(simulator, points, count);
    return FADESIM_OK;
}
