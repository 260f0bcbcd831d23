#include "readout/crossings.h"

#include "run/row_notes.h"
#include "run/solve.h"

#include <math.h>
#include <stdlib.h>

#define NOTED_BEND_DB 0.1
#define STRAIGHT_STEP_DB 2.0
#define STEADY 2.0 /* a point shows a bend only if its interval spans less than this factor */

typedef enum { THE_RATE, THE_LOWER_BOUND, THE_UPPER_BOUND } rate_part;

typedef struct {
    double snr_db;
    double log_rate[3]; /* by rate_part, over the target */
    const fs_point *point;
} reading;

typedef struct {
    reading *at; /* by SNR */
    size_t count;
} readings;

static int by_snr(const void *a, const void *b)
{
    return (((const reading *)a)->snr_db > ((const reading *)b)->snr_db) -
           (((const reading *)a)->snr_db < ((const reading *)b)->snr_db);
}

static void take_readings(const fs_curve *curve, readings *taken)
{
    const double target = curve->options[fs_target_option(curve)].number;
    const fs_frame_shape shape = fs_link_shape(&curve->link);
    for (const fs_point *point = curve->points; point < curve->points + curve->point_count;
         point++) {
        if (point->tally.frames == 0 || point->left_out ||
            !fs_is_reliable_at(&curve->link, point->snr_db, &point->tally, curve->rule.rate))
            continue;
        const fs_estimate rate = fs_estimate_rate(&point->tally, &shape, curve->rule.rate);
        taken->at[taken->count++] =
            (reading){point->snr_db,
                      {log(rate.value / target), log(rate.lo / target), log(rate.hi / target)},
                      point};
    }
    qsort(taken->at, taken->count, sizeof *taken->at, by_snr);
}

static double slope_of(const reading *a, const reading *b, rate_part part)
{
    return (b->log_rate[part] - a->log_rate[part]) / (b->snr_db - a->snr_db);
}

static size_t first_below(const readings *r, rate_part part, size_t start)
{
    while (start < r->count && r->at[start].log_rate[part] >= 0)
        start++;
    return start;
}

/* Along a straight line in the rate's logarithm; infinite if the points do not enclose it. */
static double crossing_before(const readings *r, size_t below, rate_part part)
{
    if (below == 0 || below == r->count)
        return below == 0 ? -INFINITY : INFINITY;
    const reading *left = &r->at[below - 1];
    return left->snr_db - left->log_rate[part] / slope_of(left, left + 1, part);
}

/* How far a parabola through a third point moves the crossing, as the mean over both neighbours.
 * NaN if neither is steady. */
static double bend_db(const readings *r, size_t below, double snr_db)
{
    const reading *left = &r->at[below - 1];
    const reading *right = left + 1;
    const double slope = slope_of(left, right, THE_RATE);
    const reading *thirds[] = {below > 1 ? left - 1 : NULL,
                               below + 1 < r->count ? right + 1 : NULL};
    double curvature = 0;
    double count = 0;
    for (size_t i = 0; i < FS_LENGTH(thirds); i++) {
        const reading *third = thirds[i];
        if (!third ||
            !(third->log_rate[THE_UPPER_BOUND] - third->log_rate[THE_LOWER_BOUND] < log(STEADY)))
            continue;
        curvature += (slope_of(right, third, THE_RATE) - slope) / (third->snr_db - left->snr_db);
        count++;
    }
    const double shift =
        -curvature / count * (snr_db - left->snr_db) * (snr_db - right->snr_db) / slope;
    return count == 0 ? NAN : fmin(fmax(shift, left->snr_db - snr_db), right->snr_db - snr_db);
}

static void note_unreached(const fs_curve *curve, const readings *r, size_t below, fs_notes *notes)
{
    if (r->count == 0)
        fs_note(notes, "%s has no reliable counts to read", curve->label);
    else if (below == 0 || below == r->count)
        fs_note(notes, "%s: its points do not enclose the target; run some %s %.4g dB",
                curve->label, below == 0 ? "below" : "above",
                r->at[below == 0 ? 0 : below - 1].snr_db);
    else
        fs_note(
            notes,
            "%s: the point past the target, at an SNR of %.4g dB, has no errors; run more frames",
            curve->label, r->at[below].snr_db);
}

/* The bend moves the SNR, and widens its interval by as much. */
static fs_solution read_solution(const fs_curve *curve, readings *r, fs_notes *notes)
{
    fs_solution found = {
        .snr_db = {NAN, NAN, NAN}, .floor = {NAN, NAN, NAN}, .stop = FS_STOP_LIMIT};
    take_readings(curve, r);
    const size_t below = first_below(r, THE_RATE, 0);
    if (below == 0 || below == r->count || isinf(r->at[below].log_rate[THE_RATE])) {
        note_unreached(curve, r, below, notes);
        return found;
    }
    const double straight = crossing_before(r, below, THE_RATE);
    const double lo = crossing_before(r, first_below(r, THE_LOWER_BOUND, 0), THE_LOWER_BOUND);
    const double hi = crossing_before(r, first_below(r, THE_UPPER_BOUND, below), THE_UPPER_BOUND);
    const double bend = bend_db(r, below, straight);
    const double step = r->at[below].snr_db - r->at[below - 1].snr_db;
    if (isnan(bend) ? step > STRAIGHT_STEP_DB : fabs(bend) > NOTED_BEND_DB)
        fs_note(notes, "%s: the points around the target are %.3g dB apart, %s; run closer ones",
                curve->label, step,
                isnan(bend) ? "and the interval leaves out how the curve bends there"
                            : "so the curve's bend widens the interval");
    found.reached = found.reliable = true;
    found.snr_db = (fs_estimate){straight + (isnan(bend) ? 0 : bend), lo + 2 * fmin(bend, 0),
                                 hi + 2 * fmax(bend, 0)};
    found.frames = r->at[below - 1].point->tally.frames + r->at[below].point->tally.frames;
    found.stop = r->at[below].point->stop;
    return found;
}

/* Counts keep no pairing of frames, so the two errors add as independent ones. */
static fs_estimate gap_between(fs_estimate base, fs_estimate own)
{
    const double gap = base.value - own.value;
    return (fs_estimate){gap, gap - hypot(base.value - base.lo, own.hi - own.value),
                         gap + hypot(base.hi - base.value, own.value - own.lo)};
}

static fadesim_status check_wishes(const fs_plan *wishes, fadesim_error *error)
{
    if (wishes->config.common.first || wishes->config.curve_count > 0)
        return fs_refuse(error, "saved counts bring their own links, so they take no scenario");
    for (const fs_setting *wish = wishes->config.overrides.first; wish; wish = wish->next) {
        const fs_option_id id = fs_find_option(wish->name);
        if ((id < FS_CURVE_OPTIONS && (id < FS_OPT_BER || id > FS_OPT_FER)) ||
            fs_option_table[id].of_machine)
            return fs_blame(
                wish, fs_refuse(error, "changes nothing, since the counts are saved ones"), error);
    }
    return FADESIM_OK;
}

/* The counted curves that are links, with the wished target and baseline. */
static fadesim_status aim(const fs_plan *wishes, const fs_plan *counts, fs_arena *arena,
                          fs_plan *aimed, fadesim_error *error)
{
    const fs_option_id target = fs_target_option(wishes->curves);
    aimed->options[FS_OPT_BASELINE] = wishes->options[FS_OPT_BASELINE];
    aimed->curves = FS_NEW(arena, fs_curve, counts->curve_count);
    if (!aimed->curves)
        return fs_no_memory(error);
    for (const fs_curve *saved = counts->curves; saved < counts->curves + counts->curve_count;
         saved++) {
        if (fs_is_quantity(&saved->link))
            continue;
        fs_curve *curve = &aimed->curves[aimed->curve_count++];
        *curve = *saved;
        curve->options[target] = wishes->curves->options[target];
        FS_TRY(fs_set_rule(curve, FS_FOR_SOLVE, error));
    }
    return aimed->curve_count > 0
               ? fs_check_solvable(aimed, error)
               : fs_refuse(error, "the result holds closed forms, and no counts");
}

static fadesim_status solve_all(fs_job *job, const fs_plan *counts, fs_arena *arena,
                                fadesim_error *error)
{
    fs_plan aimed = {0};
    FS_TRY(check_wishes(&job->plan, error));
    FS_TRY(aim(&job->plan, counts, arena, &aimed, error));
    fs_solution *solutions = FS_NEW(arena, fs_solution, aimed.curve_count);
    for (size_t i = 0; i < aimed.curve_count; i++) {
        readings room = {FS_NEW(arena, reading, aimed.curves[i].point_count), 0};
        if (!solutions || !room.at)
            return fs_no_memory(error);
        solutions[i] = read_solution(&aimed.curves[i], &room, &job->remarks);
    }
    const fs_curve *base = fs_find_baseline(&aimed);
    for (size_t i = 0; i < aimed.curve_count; i++) {
        fs_estimate gap =
            gap_between(solutions[base ? base - aimed.curves : 0].snr_db, solutions[i].snr_db);
        if (&aimed.curves[i] == base)
            gap.lo = gap.hi = gap.value;
        fs_put_solution(&job->table, &aimed.curves[i], &solutions[i], base, gap);
        fs_note_pooled_fades(&aimed.curves[i], &job->remarks);
    }
    fs_note_outdated_curves(counts, &job->remarks);
    return fs_table_check(&job->table, error);
}

fadesim_status fs_solve_counts(fs_job *job, const fs_plan *counts, fadesim_error *error)
{
    fs_arena arena = {0};
    const fadesim_status status = solve_all(job, counts, &arena, error);
    fs_arena_free(&arena);
    job->kind.note_rows = NULL;
    job->plan.curve_count = 0;
    return status;
}
