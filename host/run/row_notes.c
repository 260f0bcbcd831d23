#include "run/row_notes.h"

#include "chain/design.h"
#include "run/solve.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define NOTED_LOSS 0.05     /* of interference over noise: 0.2 dB */
#define ROUNDING_REACH 30.0 /* rounding alone gives a BER below this, over the SNR of its limit */

typedef struct {
    const fs_curve *curve;
    const fs_table *table;
    size_t index;
} row;

static double number_in(row at, const char *column)
{
    return fs_table_number_at(at.table, at.index, column);
}

/* The rows come curve by curve, and a curve may have none. */
static void note_each_row(const fs_plan *plan, const fs_table *table, fs_notes *notes,
                          void (*note)(row, fs_notes *))
{
    row at = {plan->curves, table, 0};
    for (; at.index < table->row_count; at.index++) {
        while (strcmp(at.curve->label, fs_table_text_at(table, at.index, "label")) != 0)
            if (++at.curve == plan->curves + plan->curve_count)
                return;
        note(at, notes);
    }
}

static void note_hidden_floor(row at, fs_notes *notes)
{
    const fs_link *link = &at.curve->link;
    const double spared = link->receiver.spared_power;
    if (spared * pow(10, number_in(at, "snr_db") / 10) > NOTED_LOSS &&
        fs_is_new_topic(notes, at.curve->label))
        fs_note(notes,
                "%s: the gains hold for a block, which hides the combiner's error floor: its own "
                "interference would cap the SNR near %.0f dB; --coherence 1 shows it",
                at.curve->label, -10 * log10(spared));
}

typedef enum { TRUSTED, FEW_FRAMES, ROUNDING } doubt;

static doubt doubt_about(row at)
{
    const double snr_db = number_in(at, "snr_db");
    const double limit = fs_precision_limit_db(&at.curve->link);
    const bool unreliable = number_in(at, "reliable") == 0;
    const bool may_be_rounding =
        number_in(at, "ber") > 0 &&
        number_in(at, "ber") <
            ROUNDING_REACH * pow(10, (at.curve->link.channel.loss_db - limit) / 10);
    if (snr_db > limit && (unreliable || may_be_rounding || at.curve->link.code.scores_capacity))
        return ROUNDING;
    return unreliable && !isnan(snr_db) ? FEW_FRAMES : TRUSTED;
}

/* Moves forward or back to the curve's next row with this doubt, if there is one. */
static bool find_doubt(row *at, int step, doubt wanted)
{
    for (row next = *at; (next.index += (size_t)step) < at->table->row_count;) {
        if (strcmp(at->curve->label, fs_table_text_at(at->table, next.index, "label")) != 0)
            break;
        if (doubt_about(next) == wanted) {
            *at = next;
            return true;
        }
    }
    return false;
}

/* The first such point of a curve speaks for all, since there may be thousands. */
static void note_doubt(row at, fs_notes *notes)
{
    const doubt cause = doubt_about(at);
    if (cause == TRUSTED || find_doubt(&at, -1, cause))
        return;
    size_t points = 1;
    double lowest = number_in(at, "snr_db");
    double highest = lowest;
    for (; find_doubt(&at, 1, cause); points++) {
        lowest = fmin(lowest, number_in(at, "snr_db"));
        highest = fmax(highest, number_in(at, "snr_db"));
    }
    char where[80];
    if (points == 1)
        snprintf(where, sizeof where, "an SNR of %.4g", lowest);
    else
        snprintf(where, sizeof where, "%zu SNRs from %.4g to %.4g", points, lowest, highest);
    if (cause == ROUNDING)
        fs_note(notes,
                "%s is unreliable at %s dB: single precision resolves this link's %s only up "
                "to %g dB",
                at.curve->label, where, at.curve->link.code.scores_capacity ? "capacity" : "errors",
                fs_precision_limit_db(&at.curve->link));
    else
        fs_note(notes,
                "%s is unreliable at %s dB: too few frames carry the weight, and the rate may be "
                "far off; run more frames",
                at.curve->label, where);
}

static void note_search(row at, fs_notes *notes)
{
    const char *cause = at.curve->link.receiver.cause_of_limit;
    const double limit = FS_NEAR_SINGULAR_DB + at.curve->link.channel.loss_db;
    if (number_in(at, "unfinished") > 0 && fs_is_new_topic(notes, "unfinished"))
        fs_note(
            notes,
            "%s: at %.4g dB the search ran out of nodes in %.2g%% of the blocks, which may then "
            "differ from ml; --max-nodes allows more",
            at.curve->label, number_in(at, "snr_db"), 100 * number_in(at, "unfinished"));
    if (cause && number_in(at, "snr_db") > limit)
        fs_note_once(
            notes,
            "%s %s, and single precision holds this detector only up to %g dB; --detector ml has "
            "no such limit",
            at.curve->label, cause, limit);
}

static void note_point(row at, fs_notes *notes)
{
    note_search(at, notes);
    note_doubt(at, notes);
    note_hidden_floor(at, notes);
}

void fs_note_outdated_curves(const fs_plan *plan, fs_notes *notes)
{
    for (size_t i = 0; i < plan->curve_count; i++)
        if (fs_is_outdated(&plan->curves[i]))
            fs_note(notes,
                    "%s was counted by another release, and a correction has changed this link's "
                    "counts; run it afresh",
                    plan->curves[i].label);
}

void fs_note_points(const fs_plan *plan, const fs_table *table, fs_notes *notes)
{
    fs_note_outdated_curves(plan, notes);
    note_each_row(plan, table, notes, note_point);
}

/* The option that allows the fewest frames, or the time limit if they were not used up. */
static const char *limit_of(row at)
{
    const fs_stopping *rule = &at.curve->rule;
    const unsigned burst = fs_burst_frames(&at.curve->link);
    const bool by_frames = rule->frames > 0 && rule->frames <= rule->max_frames;
    const uint64_t most = by_frames ? rule->frames : rule->max_frames;
    if (rule->max_seconds > 0 && number_in(at, "frames") < (double)most * burst)
        return "--max-time, and any limit on frames or bits";
    if (by_frames)
        return "--frames";
    return most == (at.curve->options[FS_OPT_MAX_FRAMES].count + burst - 1) / burst ? "--max-frames"
                                                                                    : "--max-bits";
}

static void note_target_out_of_reach(row at, fs_notes *notes)
{
    const char *sampling = fs_biased_sampling_for(at.curve->options);
    char advice[96] = "importance sampling does not cover this link, so";
    if (sampling)
        snprintf(advice, sizeof advice, "use importance sampling (--sampling %s), or", sampling);
    fs_note(notes, "%s: the target %g is out of reach of so few frames; %s raise %s",
            at.curve->label, number_in(at, "target"), advice, limit_of(at));
}

static void note_solution(row at, fs_notes *notes)
{
    const char *label = at.curve->label;
    const double target = number_in(at, "target");
    const double top_db = at.curve->link.channel.loss_db + FS_SOLVE_TOP_DB;
    note_point(at, notes);
    if (isnan(number_in(at, "snr_db")) && isnan(number_in(at, "floor"))) {
        note_target_out_of_reach(at, notes);
        return;
    }
    if (isnan(number_in(at, "snr_db")))
        fs_note(notes,
                "%s: the target %g is not reached; the floor at %g dB is %.3g (%.3g to %.3g)%s",
                label, target, top_db, number_in(at, "floor"), number_in(at, "floor_lo"),
                number_in(at, "floor_hi"),
                fs_is_biased(&at.curve->link) ? ", or the rate falls on beyond that SNR" : "");
    else if (isinf(number_in(at, "snr_hi")))
        fs_note(notes, "%s: the upper bound stays above %g up to %g dB; a floor may be near", label,
                target, top_db);
    if (strcmp(fs_table_text_at(at.table, at.index, "stop"), fs_stop_name(FS_STOP_LIMIT)) == 0)
        fs_note(notes,
                "%s: a limit came before the wanted precision; raise %s for a narrower interval",
                label, limit_of(at));
}

void fs_note_solutions(const fs_plan *plan, const fs_table *table, fs_notes *notes)
{
    note_each_row(plan, table, notes, note_solution);
}

void fs_note_closed_forms(const fs_plan *plan, const fs_table *table, fs_notes *notes)
{
    size_t first = 0;
    for (size_t i = 0; i < plan->curve_count; first += plan->curves[i++].point_count)
        if (!fs_is_quantity(&plan->curves[i].link) &&
            isnan(fs_table_number_at(table, first, "ber_theory")) &&
            isnan(fs_table_number_at(table, first, "ber_bound")))
            fs_note(notes, "%s has no closed form; 'fadesim run' simulates it",
                    plan->curves[i].label);
    note_each_row(plan, table, notes, note_hidden_floor);
}

/* Of N fades, runs of n frames all favour the same r = n mod N. That adds r (1 - r / N) / n^2 of a
 * fade's variance to the rate's, however many are pooled. */
void fs_note_pooled_fades(const fs_curve *curve, fs_notes *notes)
{
    const double fades = (double)curve->link.channel.measured.records;
    for (size_t i = 0; fades > 0 && curve->seeds.count > 1 && i < curve->point_count; i++) {
        const size_t own_seeds = curve->points[i].seeds.count;
        const double runs = (double)(own_seeds > 0 ? own_seeds : curve->seeds.count);
        const double frames = (double)curve->points[i].tally.frames / runs;
        const double favoured = fmod(frames, fades);
        if (runs * favoured * (1 - favoured / fades) > frames &&
            fs_is_new_topic(notes, "pooled fades"))
            fs_note(notes,
                    "%s: every seed takes the same fades, so the pooled intervals are too narrow "
                    "for the whole file; give each run a multiple of %.0f --frames",
                    curve->label, fades);
    }
}
