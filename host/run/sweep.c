#include "run/sweep.h"

#include <math.h>

static bool is_running(const fs_point *point)
{
    return point->stop == FS_STOP_NONE && !point->left_out;
}

/* The first running point, and as many that have come equally far as a launch takes. */
static size_t pick_points(const fs_sweep *sweep, size_t most, fs_point **picked)
{
    size_t count = 0;
    for (fs_point *point = sweep->points; point < sweep->points + sweep->count; point++)
        if (is_running(point) && count < most &&
            (count == 0 || point->tally.frames == picked[0]->tally.frames))
            picked[count++] = point;
    return count;
}

static bool is_low_enough(const fs_frame_shape *shape, const fs_value *options,
                          const fs_tally *tally)
{
    return fs_estimate_rate(tally, shape, FS_BER).value < options[FS_OPT_MIN_BER].number ||
           fs_estimate_rate(tally, shape, FS_FER).value < options[FS_OPT_MIN_FER].number;
}

static void judge(const fs_frame_shape *shape, const fs_sweep *sweep, fs_point *point)
{
    point->stop = fs_judge(&sweep->rule, &point->tally, shape, point->seconds);
    if (point->stop == FS_STOP_NONE || !sweep->options || shape->most_steps > 0 ||
        !is_low_enough(shape, sweep->options, &point->tally))
        return;
    for (size_t i = 0; i < sweep->count; i++)
        sweep->points[i].left_out |= sweep->points[i].snr_db > point->snr_db;
}

static double seconds_allowed(const fs_stopping *rule, const fs_point *point)
{
    return rule->max_seconds > 0 ? rule->max_seconds - point->seconds : INFINITY;
}

/* The points are mostly in order, so that the slowest is at one end. */
static fs_demand demand_of(const fs_simulator *simulator, const fs_sweep *sweep,
                           fs_point *const *picked, size_t count)
{
    const fs_stopping *rule = &sweep->rule;
    double expected = fs_expected_frames(rule, &picked[0]->tally, &simulator->shape);
    if (count > 1)
        expected =
            fmax(expected, fs_expected_frames(rule, &picked[count - 1]->tally, &simulator->shape));
    return (fs_demand){sweep->series, *rule, expected, seconds_allowed(rule, picked[0])};
}

/* The points take the stretches in order, each until it stops. The round's time counts at the last,
 * so that a time limit drops no frames. */
static void take_round(fs_simulator *simulator, const fs_sweep *sweep, fs_point *const *picked,
                       size_t count)
{
    for (size_t stretch = 0; stretch < simulator->now.stretches; stretch++) {
        bool takes[FS_MAX_POINTS];
        for (size_t i = 0; i < count; i++) {
            takes[i] = is_running(picked[i]);
            if (takes[i])
                fs_simulator_credit(simulator, stretch, picked[i]);
            if (stretch + 1 == simulator->now.stretches)
                picked[i]->seconds += simulator->last.seconds;
        }
        for (size_t i = 0; i < count; i++)
            if (takes[i])
                judge(&simulator->shape, sweep, picked[i]);
    }
}

/* Points that share launches end with the slowest of them; further launches add to that. */
static double seconds_left(const fs_simulator *simulator, const fs_sweep *sweep)
{
    const double per_frame = simulator->last.seconds / simulator->last.frames;
    double longest = 0;
    double total = 0;
    for (const fs_point *point = sweep->points; point < sweep->points + sweep->count; point++) {
        if (!is_running(point))
            continue;
        const double frames = fs_expected_frames(&sweep->rule, &point->tally, &simulator->shape) -
                              (double)point->tally.frames;
        const double seconds = fmin(frames * per_frame, seconds_allowed(&sweep->rule, point));
        longest = fmax(longest, seconds);
        total += seconds;
    }
    return fmax(longest, total / (double)fs_simulator_points(simulator));
}

fadesim_status fs_run_sweep(fs_simulator *simulator, const fs_sweep *sweep, fadesim_error *error)
{
    fs_point *picked[FS_MAX_POINTS];
    double left = NAN;
    double since_estimate = 0;
    for (size_t count = 0;
         (count = pick_points(sweep, fs_simulator_points(simulator), picked)) > 0;) {
        FS_TRY(fs_runner_report(simulator->runner, left, error));
        const fs_demand demand = demand_of(simulator, sweep, picked, count);
        FS_TRY(fs_simulator_advance(simulator, &demand, picked, count, error));
        take_round(simulator, sweep, picked, count);
        since_estimate += simulator->last.seconds;
        if (since_estimate > 0.2) {
            left = seconds_left(simulator, sweep);
            since_estimate = 0;
        }
    }
    return FADESIM_OK;
}

static fs_sweep sweep_of(const fs_curve *curve)
{
    return (fs_sweep){curve->points, curve->point_count, curve->rule, FS_ALL_FRAMES,
                      curve->options};
}

void fs_judge_points(fs_curve *curve)
{
    const fs_sweep sweep = sweep_of(curve);
    const fs_frame_shape shape = fs_link_shape(&curve->link);
    for (size_t i = 0; i < curve->point_count; i++)
        judge(&shape, &sweep, &curve->points[i]);
}

fadesim_status fs_run_plan(fs_runner *runner, fs_plan *plan, fadesim_error *error)
{
    fadesim_status status = FADESIM_OK;
    for (size_t i = 0; i < plan->curve_count && status == FADESIM_OK; i++) {
        const fs_curve *curve = &plan->curves[i];
        const fs_sweep sweep = sweep_of(curve);
        fs_point *running = NULL;
        if (fs_is_quantity(&curve->link) || pick_points(&sweep, 1, &running) == 0)
            continue;
        fs_simulator simulator;
        fs_runner_begin_task(runner, i, plan->curve_count, curve->label);
        status =
            fs_simulator_open(&simulator, runner, curve,
                              curve->point_count > 1 ? FS_FOR_SWEEPS : FS_FOR_ONE_POINT, error);
        if (status == FADESIM_OK)
            status = fs_run_sweep(&simulator, &sweep, error);
        fs_simulator_close(&simulator);
    }
    return status;
}
