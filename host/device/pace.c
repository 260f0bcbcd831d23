#include "device/pace.h"

#include <math.h>

#define MOST_GROWTH 16
#define LONGEST_ROUND_SECONDS 0.5
#define WATCHED_TURN_SECONDS 1.0 /* half of what a display's watchdog allows */
#define LONGEST_TURN_SECONDS 8.0
#define CLEAR_GAIN 1.05

enum { LAUNCHES_BETWEEN_TRIALS = 24, MOST_LOST_TRIALS = 3 };

fs_capacity fs_capacity_of(const fs_program *program, uint64_t batch)
{
    const fs_device_info *device = &program->device->info;
    const size_t groups = program->form.groups;
    const size_t each = fs_least_group_frames(&program->form);
    fs_capacity capacity = {
        .least = (device->compute_units < groups ? device->compute_units : groups) * each,
        .full = groups * each,
        .most = batch > 0 && batch < program->most_frames ? batch : program->most_frames,
        .stacks = device->is_gpu && !device->is_emulated,
        .watched = device->has_watchdog,
    };
    if (program->product.draw) /* CLBlast's product costs the same for fewer frames */
        capacity.least = capacity.full = program->most_frames;
    return capacity;
}

static double turn_frames(const fs_pace *pace, const fs_share *share)
{
    return (double)(pace->capacity.stacks ? share->in_flight : pace->capacity.least);
}

static double last_turns(const fs_pace *pace)
{
    return ceil(pace->last.frames / turn_frames(pace, &pace->last));
}

/* The most that a turn of the share can take: as if its time grew with both frames and points. */
static double turn_seconds(const fs_pace *pace, const fs_share *share)
{
    const double tried =
        fmax(fmin(pace->last.frames, turn_frames(pace, &pace->last)), (double)pace->capacity.least);
    return pace->seconds / last_turns(pace) * fmax(turn_frames(pace, share) / tried, 1) *
           fmax((double)share->points / (double)pace->last.points, 1);
}

/* As near to `wanted` as keeps a turn within the time, with equal work for every unit. */
static uint64_t safe_in_flight(const fs_pace *pace, uint64_t wanted, fs_request request)
{
    const uint64_t least = pace->capacity.least;
    const double longest = pace->capacity.watched ? WATCHED_TURN_SECONDS : LONGEST_TURN_SECONDS;
    if (pace->last.frames == 0)
        return least;
    fs_share share = {.in_flight = wanted - wanted % least, .points = request.points};
    const double allowed = fmin(longest, fmax(request.seconds, pace->seconds));
    while (share.in_flight > least && turn_seconds(pace, &share) > allowed)
        share.in_flight -= least;
    return share.in_flight > least ? share.in_flight : least;
}

/* Too many frames in flight overflow a GPU's cache. So half or twice as many get a trial now and
 * then, and less often the more trials have lost. */
static fs_share choose_in_flight(fs_pace *pace, fs_request request)
{
    const uint64_t full = pace->capacity.full;
    fs_share share = {.in_flight = full, .points = request.points};
    if (!pace->capacity.stacks)
        return share;
    const uint64_t usual =
        safe_in_flight(pace, pace->best_in_flight ? pace->best_in_flight : full, request);
    share.in_flight = usual;
    if (++pace->since_trial < (unsigned)LAUNCHES_BETWEEN_TRIALS << pace->lost_trials)
        return share;
    pace->since_trial = 0;
    pace->tries_more = usual < full && (pace->tries_more || usual == pace->capacity.least);
    const uint64_t more = 2 * usual < full ? 2 * usual : full;
    share.in_flight = safe_in_flight(pace, pace->tries_more ? more : usual / 2, request);
    share.is_trial = share.in_flight != usual;
    return share;
}

/* Whole turns, so that all units finish together. */
static uint32_t paced_frames(const fs_pace *pace, const fs_share *share, double seconds)
{
    const double turn = turn_frames(pace, share);
    double frames = turn;
    if (pace->last.frames > 0)
        frames *= fmin(seconds / turn_seconds(pace, share), MOST_GROWTH * last_turns(pace));
    const double step = frames >= 4.0 * (double)share->in_flight ? (double)share->in_flight : turn;
    return (uint32_t)fmin(fmax(floor(frames / step), 1) * step, (double)pace->capacity.most);
}

/* A round lasts as long as the slowest device's turn, or the others would idle. */
static double round_seconds(const fs_pace *paces, size_t count, double seconds)
{
    seconds = fmin(seconds, FS_LAUNCH_SECONDS);
    for (const fs_pace *pace = paces; pace < paces + count; pace++)
        if (pace->last.frames > 0)
            seconds = fmax(seconds, pace->seconds / last_turns(pace));
    return fmin(seconds, LONGEST_ROUND_SECONDS);
}

uint64_t fs_share_frames(fs_pace *paces, size_t count, fs_request request, fs_share *shares)
{
    const double seconds = round_seconds(paces, count, request.seconds);
    double offered = 0;
    double turn = 0;
    for (size_t i = 0; i < count; i++) {
        shares[i] = choose_in_flight(&paces[i], request);
        shares[i].frames = paced_frames(&paces[i], &shares[i], seconds);
        offered += shares[i].frames;
        turn += fmin(turn_frames(&paces[i], &shares[i]), shares[i].frames);
    }
    const double filled = ceil((double)request.needed / turn) * turn;
    const double total = fmin(fmin(offered, filled), (double)request.most);
    double left = total;
    for (size_t i = 0; i < count; i++) {
        const double least = (double)paces[i].capacity.least;
        const double fair = ceil(left * shares[i].frames / offered / least) * least;
        offered -= shares[i].frames;
        shares[i].frames = (uint32_t)fmin(fmin(fair, left), shares[i].frames);
        left -= shares[i].frames;
    }
    return (uint64_t)(total - left);
}

/* A winner's neighbour gets its trial as soon as the winner has had a launch to compare it with. */
static bool wins_trial(fs_pace *pace, const fs_share *trial, double seconds)
{
    const double usual_frames = last_turns(pace) * (double)pace->last.in_flight;
    if (trial->points == pace->last.points &&
        trial->frames / seconds > CLEAR_GAIN * usual_frames / pace->seconds) {
        pace->best_in_flight = trial->in_flight;
        pace->lost_trials = 0;
        pace->since_trial = LAUNCHES_BETWEEN_TRIALS - FS_QUEUE_DEPTH - 1;
        return true;
    }
    pace->tries_more = !pace->tries_more;
    pace->lost_trials += pace->lost_trials < MOST_LOST_TRIALS;
    return false;
}

void fs_pace_record(fs_pace *pace, fs_share share, double seconds)
{
    if (share.is_trial && !wins_trial(pace, &share, seconds))
        return;
    pace->last = share;
    pace->seconds = seconds;
    /* Half of the time is left for more frames in flight. */
    const double point_seconds = seconds / last_turns(pace) / (double)share.points;
    pace->safe_points = fmax(pace->safe_points, WATCHED_TURN_SECONDS / 2 / point_seconds);
}

size_t fs_pace_points(const fs_pace *pace)
{
    return pace->capacity.watched ? (size_t)fmin(fmax(pace->safe_points, 1), FS_MAX_POINTS)
                                  : FS_MAX_POINTS;
}

bool fs_tempts_watchdog(const fs_pace *pace)
{
    return pace->capacity.watched && pace->seconds > WATCHED_TURN_SECONDS &&
           pace->last.points == 1 && pace->last.frames <= pace->capacity.least;
}
