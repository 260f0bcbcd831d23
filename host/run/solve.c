#include "run/solve.h"

#include <math.h>

#define FIRST_PROBE_DB (-20.0)
#define PROBE_STEP_DB 5.0
#define FINEST_DB 0.01
#define NEAR 1.25    /* a probe within this factor of the target settles the frame count */
#define STRAIGHT 1.5 /* a bracket within this factor is interpolated */
#define T_31_95 2.04 /* Student's t for 32 groups */

enum { GROUPS = 32, MOST_REMEMBERED = 128 };

static double target_of(const fs_simulator *simulator)
{
    return simulator->curve->options[fs_target_option(simulator->curve)].number;
}

/* The search spans FS_SOLVE_TOP_DB either way from here. */
static double centre_db(const fs_simulator *simulator)
{
    return simulator->curve->link.channel.loss_db;
}

static fs_estimate rate_of(const fs_simulator *simulator, const fs_point *point)
{
    return fs_estimate_rate(&point->tally, &simulator->shape, simulator->curve->rule.rate);
}

static fadesim_status run_point(fs_simulator *simulator, double snr_db, fs_stopping rule,
                                fs_frame_series series, fs_point *point, fadesim_error *error)
{
    *point = fs_simulator_point(simulator, snr_db);
    return fs_run_sweep(simulator, &(fs_sweep){point, 1, rule, series, 0}, error);
}

/* Runs the curve's own rule, or until the rate is plainly far from the target. */
static fadesim_status probe(fs_simulator *simulator, double snr_db, fs_point *point, double *rate,
                            fadesim_error *error)
{
    fs_stopping rule = simulator->curve->rule;
    rule.target = target_of(simulator);
    FS_TRY(run_point(simulator, snr_db, rule, FS_ALL_FRAMES, point, error));
    *rate = rate_of(simulator, point).value;
    return FADESIM_OK;
}

/* Leaves *point near the target, or at the top SNR with the rate still above it. */
static fadesim_status approach(fs_simulator *simulator, fs_point *point, bool *found,
                               fadesim_error *error)
{
    const double target = target_of(simulator);
    double rate = 0;
    FS_TRY(probe(simulator, centre_db(simulator) + FIRST_PROBE_DB, point, &rate, error));
    while (rate < target / NEAR && point->snr_db > centre_db(simulator) - FS_SOLVE_TOP_DB)
        FS_TRY(probe(simulator, point->snr_db - PROBE_STEP_DB, point, &rate, error));
    while (rate >= NEAR * target && point->snr_db < centre_db(simulator) + FS_SOLVE_TOP_DB)
        FS_TRY(probe(simulator, point->snr_db + PROBE_STEP_DB, point, &rate, error));
    *found = rate < NEAR * target;

    double below = point->snr_db - PROBE_STEP_DB;
    double above = point->snr_db;
    while (*found && (rate >= NEAR * target || rate <= target / NEAR) &&
           above - below > FINEST_DB) {
        FS_TRY(probe(simulator, (below + above) / 2, point, &rate, error));
        *(rate > target ? &below : &above) = point->snr_db;
    }
    return FADESIM_OK;
}

/* The rate as a function of the SNR on one fixed set of frames. The three crossings share it. */
typedef struct {
    fs_simulator *simulator;
    uint64_t frames;
    struct {
        double snr_db;
        fs_estimate rate;
    } known[MOST_REMEMBERED];
    size_t count;
} fixed_curve;

typedef enum { THE_RATE, THE_LOWER_BOUND, THE_UPPER_BOUND } rate_part;

typedef struct {
    double snr_db, rate;
} sample;

static fadesim_status take_sample(fixed_curve *curve, rate_part part, double snr_db, sample *taken,
                                  fadesim_error *error)
{
    size_t i = 0;
    while (i < curve->count && curve->known[i].snr_db != snr_db)
        i++;
    if (i == curve->count) {
        fs_point point;
        FS_TRY(run_point(curve->simulator, snr_db, (fs_stopping){.frames = curve->frames},
                         FS_ALL_FRAMES, &point, error));
        i = curve->count < MOST_REMEMBERED ? curve->count++ : 0;
        curve->known[i].snr_db = snr_db;
        curve->known[i].rate = rate_of(curve->simulator, &point);
    }
    const fs_estimate rate = curve->known[i].rate;
    const double parts[] = {rate.value, rate.lo, rate.hi};
    *taken = (sample){snr_db, parts[part]};
    return FADESIM_OK;
}

typedef struct {
    double snr_db, slope;
} crossing;

/* Where the part falls through the target; infinite if it does not within the range. */
static fadesim_status find_crossing(fixed_curve *curve, rate_part part, double start_db,
                                    crossing *found, fadesim_error *error)
{
    const double target = target_of(curve->simulator);
    sample near;
    FS_TRY(take_sample(curve, part, start_db, &near, error));
    const double direction = near.rate >= target ? 1 : -1;
    const double reach = direction * centre_db(curve->simulator) + FS_SOLVE_TOP_DB;
    sample far = near;
    for (int doubling = 0; (far.rate >= target) == (direction > 0); doubling++) {
        if (direction * far.snr_db >= reach) {
            *found = (crossing){direction * INFINITY, 0};
            return FADESIM_OK;
        }
        near = far;
        const double next = fmin(direction * start_db + ldexp(0.25, doubling), reach);
        FS_TRY(take_sample(curve, part, direction * next, &far, error));
    }
    sample left = direction > 0 ? near : far;
    sample right = direction > 0 ? far : near;
    while (left.rate > STRAIGHT * right.rate && right.snr_db - left.snr_db > FINEST_DB) {
        sample middle;
        FS_TRY(take_sample(curve, part, (left.snr_db + right.snr_db) / 2, &middle, error));
        *(middle.rate >= target ? &left : &right) = middle;
    }
    found->slope = log(left.rate / right.rate) / (right.snr_db - left.snr_db);
    found->snr_db = left.snr_db + log(left.rate / target) / found->slope;
    return FADESIM_OK;
}

/* Whether so few plain frames, even without an error, could not put the rate below the target. */
static bool are_too_few(const fs_simulator *simulator, uint64_t frames)
{
    return !fs_is_biased(&simulator->curve->link) &&
           rate_of(simulator, &(fs_point){.tally.frames = frames}).hi > target_of(simulator);
}

/* The rate stays above the target. If its interval does not, the frames may be to blame. */
static void give_up(const fs_simulator *simulator, fs_estimate top_rate, fs_solution *solution)
{
    const bool too_few =
        top_rate.lo < target_of(simulator) && are_too_few(simulator, solution->frames);
    solution->floor = too_few ? (fs_estimate){NAN, NAN, NAN} : top_rate;
    solution->stop = too_few ? FS_STOP_LIMIT : solution->stop;
}

fadesim_status fs_solve(fs_simulator *simulator, fs_solution *solution, fadesim_error *error)
{
    fs_point last;
    bool near_target = false;
    FS_TRY(approach(simulator, &last, &near_target, error));
    const fs_estimate last_rate = rate_of(simulator, &last);
    *solution = (fs_solution){
        .snr_db = {NAN, NAN, NAN},
        .frames = last.tally.frames,
        .stop = last.stop,
        .reliable = fs_is_reliable_at(&simulator->curve->link, last.snr_db, &last.tally,
                                      simulator->curve->rule.rate),
        .floor = {NAN, NAN, NAN},
    };
    if (!near_target) {
        give_up(simulator, last_rate, solution);
        return FADESIM_OK;
    }

    fixed_curve curve = {simulator, solution->frames, {{last.snr_db, last_rate}}, 1};
    crossing middle;
    FS_TRY(find_crossing(&curve, THE_RATE, last.snr_db, &middle, error));
    if (isinf(middle.snr_db)) {
        give_up(simulator, curve.known[curve.count - 1].rate, solution);
        return FADESIM_OK;
    }
    crossing lo;
    crossing hi;
    FS_TRY(find_crossing(&curve, THE_LOWER_BOUND, last.snr_db, &lo, error));
    FS_TRY(find_crossing(&curve, THE_UPPER_BOUND, last.snr_db, &hi, error));
    if (isinf(hi.snr_db) && are_too_few(simulator, solution->frames)) {
        solution->stop = FS_STOP_LIMIT;
        return FADESIM_OK;
    }
    solution->reached = true;
    solution->snr_db = (fs_estimate){middle.snr_db, lo.snr_db, hi.snr_db};
    solution->slope = middle.slope;
    return FADESIM_OK;
}

/* The solution on this many frames, and by how many dB each group of them alone would move it. */
static fadesim_status solve_in_groups(fs_simulator *simulator, const fs_solution *solution,
                                      uint64_t frames, double *snr_db, double shifts[GROUPS],
                                      fadesim_error *error)
{
    crossing at = {solution->snr_db.value, solution->slope};
    fixed_curve curve = {.simulator = simulator, .frames = frames};
    if (frames != solution->frames)
        FS_TRY(find_crossing(&curve, THE_RATE, at.snr_db, &at, error));
    *snr_db = isinf(at.snr_db) ? NAN : at.snr_db;
    double mean = 0;
    for (uint32_t group = 0; group < GROUPS && group < frames && !isnan(*snr_db); group++) {
        const fs_stopping rule = {.frames = (frames - group - 1) / GROUPS + 1};
        fs_point point;
        FS_TRY(
            run_point(simulator, at.snr_db, rule, (fs_frame_series){group, GROUPS}, &point, error));
        shifts[group] = fs_errors_of(&point.tally, simulator->curve->rule.rate);
        mean += shifts[group] / GROUPS;
    }
    /* Without errors on both sides of the solution there is no slope, and no interval. */
    for (size_t group = 0; group < GROUPS; group++)
        shifts[group] /= isfinite(at.slope) && frames >= GROUPS ? mean * at.slope : NAN;
    return FADESIM_OK;
}

fadesim_status fs_solve_gap(fs_simulator *baseline, const fs_solution *baseline_solution,
                            fs_simulator *curve, const fs_solution *solution, fs_estimate *gap,
                            fadesim_error *error)
{
    *gap = (fs_estimate){NAN, NAN, NAN};
    if (!baseline_solution->reached || !solution->reached)
        return FADESIM_OK;
    const uint64_t frames =
        solution->frames > baseline_solution->frames ? solution->frames : baseline_solution->frames;
    double snr_db[2];
    double shifts[2][GROUPS] = {{0}};
    FS_TRY(solve_in_groups(baseline, baseline_solution, frames, &snr_db[0], shifts[0], error));
    FS_TRY(solve_in_groups(curve, solution, frames, &snr_db[1], shifts[1], error));
    double sum = 0;
    double squares = 0;
    for (size_t group = 0; group < GROUPS; group++) {
        sum += shifts[0][group] - shifts[1][group];
        squares += pow(shifts[0][group] - shifts[1][group], 2);
    }
    const double variance = (squares - sum * sum / GROUPS) / (GROUPS - 1);
    const double half_width =
        isnan(variance) ? INFINITY : T_31_95 * sqrt(fmax(variance, 0) / GROUPS);
    const double value = snr_db[0] - snr_db[1];
    *gap = (fs_estimate){value, value - half_width, value + half_width};
    return FADESIM_OK;
}
