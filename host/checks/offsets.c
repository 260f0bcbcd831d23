#include "checks/offsets.h"

#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SAME_DB 1e-6

enum { VALUE, LOW, HIGH, ESTIMATES };

typedef struct {
    double db, rate[ESTIMATES];
} knot;

/* One rate of one of the result's curves, in the order of the axis. */
typedef struct {
    const char *label, *rate;
    knot *knots;
    size_t count;
} line;

static int by_db(const void *a, const void *b)
{
    const double difference = ((const knot *)a)->db - ((const knot *)b)->db;
    return (difference > 0) - (difference < 0);
}

/* A closed form stands in where nothing was simulated. */
static void gather(line *curve, const fs_table *result, const char *axis)
{
    static const char *const endings[] = {
        [VALUE] = "", [LOW] = "_lo", [HIGH] = "_hi", [ESTIMATES] = "_theory"};
    char columns[FS_LENGTH(endings)][16];
    for (size_t i = 0; i < FS_LENGTH(endings); i++)
        snprintf(columns[i], sizeof columns[i], "%s%s", curve->rate, endings[i]);
    curve->count = 0;
    for (size_t row = 0; row < result->row_count; row++) {
        if (strcmp(fs_table_text_at(result, row, "label"), curve->label) != 0)
            continue;
        knot point = {.db = fs_table_number_at(result, row, axis)};
        const bool simulated = !isnan(fs_table_number_at(result, row, columns[VALUE]));
        for (int i = 0; i < ESTIMATES; i++)
            point.rate[i] = fs_table_number_at(result, row, columns[simulated ? i : ESTIMATES]);
        if (!isnan(point.db + point.rate[VALUE] + point.rate[LOW] + point.rate[HIGH]))
            curve->knots[curve->count++] = point;
    }
    qsort(curve->knots, curve->count, sizeof(knot), by_db);
}

/* Straight lines on a log scale join the points, and the outer ones go on beyond them. */
static double rate_at(const line *curve, int estimate, double db)
{
    const knot *left = curve->knots;
    while (left + 2 < curve->knots + curve->count && left[1].db < db)
        left++;
    const double share = (db - left->db) / (left[1].db - left->db);
    if (left->rate[estimate] == 0 || left[1].rate[estimate] == 0)
        return share <= 0 ? left->rate[estimate] : 0;
    return left->rate[estimate] * pow(left[1].rate[estimate] / left->rate[estimate], share);
}

/* Where the curve falls to the rate, less `db`; NaN if that is not near its points. */
static double offset_of(const line *curve, double rate, double db)
{
    enum { REACH_DB = 1, HALVINGS = 40 };
    double above = curve->knots[0].db - REACH_DB;
    double below = curve->knots[curve->count - 1].db + REACH_DB;
    if (!(rate_at(curve, VALUE, above) >= rate && rate_at(curve, VALUE, below) <= rate))
        return NAN;
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (above + below) / 2;
        *(rate_at(curve, VALUE, middle) > rate ? &above : &below) = middle;
    }
    return rate_at(curve, VALUE, below) > 0 ? below - db : NAN;
}

/* The one curve of the result, or else the one that the published row names; NULL for neither. */
static const char *partner_of(const char *label, const fs_table *result)
{
    const char *first = fs_table_text_at(result, 0, "label");
    if (strcmp(first, fs_table_text_at(result, result->row_count - 1, "label")) == 0)
        return first;
    return *label ? label : NULL;
}

static void judge(const line *curve, double db, double rate, double tolerance_db,
                  fs_table *verdicts, fs_comparison *outcome)
{
    if (curve->count < 2 || db < curve->knots[0].db - SAME_DB ||
        db > curve->knots[curve->count - 1].db + SAME_DB) {
        fs_table_text(verdicts, "verdict", "missing");
        outcome->only_old++;
        return;
    }
    const double reach = tolerance_db + SAME_DB;
    /* Either side may be the higher one, where the curve has a floor. */
    const bool differs = rate > fmax(rate_at(curve, HIGH, db - reach), rate_at(curve, HIGH, db)) ||
                         rate < fmin(rate_at(curve, LOW, db + reach), rate_at(curve, LOW, db));
    fs_table_number(verdicts, "result", rate_at(curve, VALUE, db));
    fs_table_number(verdicts, "gap_db", offset_of(curve, rate, db));
    fs_table_text(verdicts, "verdict", differs ? "differs" : "same");
    outcome->pairs++;
    outcome->differs |= differs;
}

fadesim_status fs_compare_published(const fs_table *published, const fs_table *result,
                                    double tolerance_db, fs_table *verdicts, fs_comparison *outcome,
                                    fadesim_error *error)
{
    const char *axis = fs_table_has_values(published, "snr_db") ? "snr_db" : "ebn0_db";
    line curve = {"", "", FS_NEW(&verdicts->arena, knot, result->row_count + 1), 0};
    if (!curve.knots)
        return fs_no_memory(error);
    bool labelled = false; /* some published curve bears the name of the result's only one */
    for (size_t row = 0; row < published->row_count && result->row_count > 0; row++)
        labelled |= strcmp(fs_table_text_at(published, row, "label"),
                           fs_table_text_at(result, 0, "label")) == 0;
    for (size_t row = 0; row < published->row_count && result->row_count > 0; row++) {
        const char *own = fs_table_text_at(published, row, "label");
        const char *label = labelled ? own : partner_of(own, result);
        const char *rate = fs_table_text_at(published, row, "rate");
        if (!label)
            return fs_refuse(error,
                             "the result has several curves; give the published points a column "
                             "'label' that names theirs, such as '%.60s'",
                             fs_table_text_at(result, 0, "label"));
        if (strcmp(label, curve.label) != 0 || strcmp(rate, curve.rate) != 0) {
            curve.label = label;
            curve.rate = rate;
            gather(&curve, result, axis);
        }
        const double db = fs_table_number_at(published, row, axis);
        const double value = fs_table_number_at(published, row, "value");
        fs_table_add_row(verdicts);
        fs_table_text(verdicts, "label", label);
        fs_table_number(verdicts, axis, db);
        fs_table_text(verdicts, "rate", rate);
        fs_table_number(verdicts, "published", value);
        judge(&curve, db, value, tolerance_db, verdicts, outcome);
    }
    if (outcome->pairs > 0)
        return fs_table_check(verdicts, error);
    verdicts->row_count = 0;
    return fs_refuse(error,
                     "no published point lies between two of the result's that have its rate%s",
                     *fs_table_text_at(published, 0, "label") ? " and its label" : "");
}
