#include "stats/stopping.h"

#include "stats/capacity.h"

#include <math.h>
#include <stdbool.h>

enum { FIRST_CHECK = 64, LEAST_FRAME_ERRORS = 50 };

uint64_t fs_next_check(uint64_t frames)
{
    if (frames < FIRST_CHECK)
        return FIRST_CHECK;
    uint64_t step = FIRST_CHECK / 8;
    while (frames / step >= 16)
        step *= 2;
    return (frames / step + 1) * step;
}

static uint64_t first_check(const fs_stopping *rule)
{
    return fs_next_check(rule->min_frames > 0 ? rule->min_frames - 1 : 0);
}

uint64_t fs_next_pause(const fs_stopping *rule, uint64_t frames)
{
    uint64_t pause = frames < first_check(rule) ? first_check(rule) : fs_next_check(frames);
    if (rule->frames && (rule->frames < pause || rule->target == 0))
        pause = rule->frames;
    return rule->max_frames && rule->max_frames < pause ? rule->max_frames : pause;
}

uint64_t fs_last_frame(const fs_stopping *rule)
{
    const uint64_t last = rule->frames ? rule->frames : UINT64_MAX;
    return rule->max_frames && rule->max_frames < last ? rule->max_frames : last;
}

static double relative_half_width(const fs_stopping *rule, const fs_tally *tally,
                                  const fs_frame_shape *shape)
{
    const fs_estimate rate = fs_estimate_rate(tally, shape, rule->rate);
    return (rate.hi - rate.lo) / (2 * rate.value);
}

static fs_stop judge_at_check(const fs_stopping *rule, const fs_tally *tally,
                              const fs_frame_shape *shape)
{
    if (rule->target > 0) {
        const fs_estimate rate = fs_estimate_rate(tally, shape, rule->rate);
        if (rate.lo > 2 * rule->target || rate.hi < rule->target / 2)
            return FS_STOP_PRECISION;
    }
    if (rule->frames)
        return FS_STOP_NONE;
    if (rule->frame_errors || rule->bit_errors) {
        const bool enough = (rule->frame_errors && tally->frame_errors >= rule->frame_errors) ||
                            (rule->bit_errors && tally->bit_errors.sum >= rule->bit_errors);
        return enough ? FS_STOP_ERRORS : FS_STOP_NONE;
    }
    if (shape->most_steps > 0)
        return tally->frames >= FS_LEAST_CAPACITY_FRAMES &&
                       fs_widest_figure(tally, shape) <= rule->rel_error
                   ? FS_STOP_PRECISION
                   : FS_STOP_NONE;
    const bool precise = tally->frame_errors >= LEAST_FRAME_ERRORS &&
                         fs_is_reliable(tally, rule->rate) &&
                         relative_half_width(rule, tally, shape) <= rule->rel_error;
    return precise ? FS_STOP_PRECISION : FS_STOP_NONE;
}

fs_stop fs_judge(const fs_stopping *rule, const fs_tally *tally, const fs_frame_shape *shape,
                 double seconds)
{
    const uint64_t n = tally->frames;
    if (n == 0)
        return FS_STOP_NONE;
    if (rule->frames && n >= rule->frames)
        return FS_STOP_FRAMES;
    const bool at_limit = (rule->max_frames && n >= rule->max_frames) ||
                          (rule->max_seconds > 0 && seconds >= rule->max_seconds);
    /* A point that only the minimum has kept going has met its rule, and says so at a limit. */
    if (n < first_check(rule) ? at_limit && n >= FIRST_CHECK : fs_next_check(n - 1) == n) {
        const fs_stop stop = judge_at_check(rule, tally, shape);
        if (stop != FS_STOP_NONE)
            return stop;
    }
    return at_limit ? FS_STOP_LIMIT : FS_STOP_NONE;
}

double fs_expected_frames(const fs_stopping *rule, const fs_tally *tally,
                          const fs_frame_shape *shape)
{
    const double n = (double)tally->frames;
    double growth = INFINITY;
    if (tally->frame_errors > 0 && rule->frame_errors)
        growth = (double)rule->frame_errors / (double)tally->frame_errors;
    if (tally->frame_errors > 0 && rule->bit_errors)
        growth = fmin(growth, (double)rule->bit_errors / (double)tally->bit_errors.sum);
    if (shape->most_steps > 0 && n > 0)
        growth = pow(fs_widest_figure(tally, shape) / rule->rel_error, 2);
    else if (tally->frame_errors > 0 && !rule->frame_errors && !rule->bit_errors)
        growth = pow(relative_half_width(rule, tally, shape) / rule->rel_error, 2);
    const double frames = rule->frames
                              ? (double)rule->frames
                              : fmax(fmax(n, 1) * fmax(growth, 1), (double)rule->min_frames);
    return rule->max_frames ? fmin(frames, (double)rule->max_frames) : frames;
}

const char *fs_stop_name(fs_stop stop)
{
    static const char *const names[] = {"interrupted", "precision", "errors", "frames", "limit"};
    return names[stop];
}
