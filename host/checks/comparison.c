#include "checks/comparison.h"
#include "stats/interval.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FALSE_ALARMS 0.01

typedef bool row_test(const fs_table *old, size_t old_row, const fs_table *new, size_t new_row);

static bool same_text(const fs_table *old, size_t old_row, const fs_table *new, size_t new_row,
                      const char *column)
{
    return strcmp(fs_table_text_at(old, old_row, column), fs_table_text_at(new, new_row, column)) ==
           0;
}

/* For each old row, the first new one that passes the test and is free; or new->row_count. */
static size_t *pair_rows(const fs_table *old, const fs_table *new, row_test *test, fs_arena *arena,
                         size_t *pairs)
{
    size_t *partners = FS_NEW(arena, size_t, old->row_count);
    bool *taken = FS_NEW(arena, bool, new->row_count + 1);
    *pairs = 0;
    for (size_t row = 0; partners && taken && row < old->row_count; row++) {
        size_t *other = &partners[row];
        while (*other < new->row_count && (taken[*other] || !test(old, row, new, *other)))
            ++*other;
        taken[*other] = true;
        *pairs += *other < new->row_count;
    }
    return taken ? partners : NULL;
}

static fs_comparison comparison_of(const fs_table *old, const fs_table *new, size_t pairs)
{
    return (fs_comparison){pairs, old->row_count - pairs, new->row_count - pairs, false};
}

static bool both_have(const fs_table *old, size_t old_row, const fs_table *new, size_t new_row,
                      const char *column)
{
    return !isnan(fs_table_number_at(old, old_row, column) +
                  fs_table_number_at(new, new_row, column));
}

static bool same_snr(const fs_table *old, size_t old_row, const fs_table *new, size_t new_row)
{
    return fabs(fs_table_number_at(old, old_row, "snr_db") -
                fs_table_number_at(new, new_row, "snr_db")) < 1e-6 &&
           (both_have(old, old_row, new, new_row, "ber_hi") ||
            both_have(old, old_row, new, new_row, "capacity_hi"));
}

static bool same_point(const fs_table *old, size_t old_row, const fs_table *new, size_t new_row)
{
    return same_text(old, old_row, new, new_row, "label") && same_snr(old, old_row, new, new_row);
}

static bool is_one_curve(const fs_table *table)
{
    return table->row_count > 0 && same_text(table, 0, table, table->row_count - 1, "label");
}

/* The difference in standard errors, each taken from the side of its interval that faces the other.
 */
static double standard_errors_apart(const fs_table *old, size_t old_row, const fs_table *new,
                                    size_t new_row, const char *const columns[3])
{
    const double before = fs_table_number_at(old, old_row, columns[0]);
    const double after = fs_table_number_at(new, new_row, columns[0]);
    const bool rose = after > before;
    const double reach = hypot(fs_table_number_at(old, old_row, columns[1 + rose]) - before,
                               fs_table_number_at(new, new_row, columns[2 - rose]) - after);
    return after == before ? 0 : FS_Z_95 * (after - before) / reach;
}

/* Returns the largest change among the figures that both rows have; NaN if they count errors. */
static double compare_capacities(const fs_table *old, size_t row, const fs_table *new, size_t other,
                                 fs_table *verdicts)
{
    static const char *const figures[][4] = {
        {"capacity", "capacity_lo", "capacity_hi", "capacity_z"},
        {"outage", "outage_lo", "outage_hi", "outage_z"},
        {"outage_capacity", "outage_capacity_lo", "outage_capacity_hi", "outage_capacity_z"},
    };
    double largest = NAN;
    if (!both_have(old, row, new, other, "capacity"))
        return largest;
    fs_table_number(verdicts, "capacity_old", fs_table_number_at(old, row, "capacity"));
    fs_table_number(verdicts, "capacity_new", fs_table_number_at(new, other, "capacity"));
    for (size_t i = 0; i < FS_LENGTH(figures); i++) {
        const double z = standard_errors_apart(old, row, new, other, figures[i]);
        fs_table_number(verdicts, figures[i][3], z);
        largest = fmax(largest, fabs(z));
    }
    return largest;
}

fadesim_status fs_compare_rates(const fs_table *old, const fs_table *new, fs_table *verdicts,
                                fs_comparison *outcome, fadesim_error *error)
{
    static const char *const ber[] = {"ber", "ber_lo", "ber_hi"};
    static const char *const fer[] = {"fer", "fer_lo", "fer_hi"};
    size_t pairs = 0;
    const size_t *partners =
        pair_rows(old, new, is_one_curve(old) && is_one_curve(new) ? same_snr : same_point,
                  &verdicts->arena, &pairs);
    if (!partners)
        return fs_no_memory(error);
    if (pairs == 0)
        return fs_refuse(error, "the results have no simulated point in common: none has the same "
                                "link or label, and the same SNR");
    *outcome = comparison_of(old, new, pairs);
    for (size_t row = 0; row < old->row_count; row++) {
        const size_t other = partners[row];
        fs_table_add_row(verdicts);
        fs_table_text(verdicts, "label", fs_table_text_at(old, row, "label"));
        fs_table_number(verdicts, "snr_db", fs_table_number_at(old, row, "snr_db"));
        fs_table_number(verdicts, "ber_old", fs_table_number_at(old, row, "ber"));
        if (other == new->row_count) {
            fs_table_text(verdicts, "verdict", "missing");
            continue;
        }
        const double ber_z = standard_errors_apart(old, row, new, other, ber);
        const double fer_z = standard_errors_apart(old, row, new, other, fer);
        const double capacity_z = compare_capacities(old, row, new, other, verdicts);
        const double largest = fmax(fmax(fabs(ber_z), fabs(fer_z)), capacity_z);
        /* Bonferroni's bound, over all the figures of all the pairs. */
        const bool beyond_chance =
            erfc(largest * M_SQRT1_2) * (isnan(capacity_z) ? 2 : 3) * (double)pairs < FALSE_ALARMS;
        outcome->differs |= beyond_chance;
        fs_table_number(verdicts, "ber_new", fs_table_number_at(new, other, "ber"));
        fs_table_number(verdicts, "ber_z", ber_z);
        fs_table_number(verdicts, "fer_z", fer_z);
        fs_table_text(verdicts, "verdict", beyond_chance ? "differs" : "same");
    }
    return fs_table_check(verdicts, error);
}

static bool same_workload(const fs_table *old, size_t old_row, const fs_table *new, size_t new_row)
{
    return same_text(old, old_row, new, new_row, "workload");
}

/* The width of the range that a row's repeats spanned; 0 if the file does not say. */
static double range_of(const fs_table *table, size_t row)
{
    return fmax(fs_table_number_at(table, row, "spread"), 0) *
           fs_table_number_at(table, row, "mbit_per_s");
}

static void put_side(fs_table *verdicts, const char *side, const fs_benchmark *from, size_t row)
{
    static const char *const columns[] = {"device", "spread", "score"};
    char name[32];
    for (size_t i = 0; i < FS_LENGTH(columns); i++) {
        snprintf(name, sizeof name, "%s_%s", columns[i], side);
        fs_table_put(verdicts, name,
                     row < from->rows->row_count ? fs_table_cell(from->rows, row, columns[i])
                                                 : (fs_cell){0});
    }
    snprintf(name, sizeof name, "file_%s", side);
    fs_table_text(verdicts, name, from->name);
}

fadesim_status fs_compare_speeds(const fs_benchmark *before, const fs_benchmark *after,
                                 double tolerance, fs_table *verdicts, fs_comparison *outcome,
                                 fadesim_error *error)
{
    const fs_table *old = before->rows;
    const fs_table *new = after->rows;
    size_t pairs = 0;
    const size_t *partners = pair_rows(old, new, same_workload, &verdicts->arena, &pairs);
    if (!partners)
        return fs_no_memory(error);
    if (pairs == 0)
        return fs_refuse(error, "the benchmarks %.150s and %.150s have no workload in common",
                         before->name, after->name);
    outcome->pairs += pairs;
    outcome->only_old += old->row_count - pairs;
    outcome->only_new += new->row_count - pairs;
    for (size_t row = 0; row < old->row_count; row++) {
        const bool paired = partners[row] < new->row_count;
        const double was = fs_table_number_at(old, row, "mbit_per_s");
        const double is = paired ? fs_table_number_at(new, partners[row], "mbit_per_s") : NAN;
        /* A median may lie at one end of its range, so only this sum keeps the ranges apart. */
        const bool apart = paired &&
                           fabs(is - was) > range_of(old, row) + range_of(new, partners[row]) &&
                           fmin(is, was) < fmax(is, was) * (1 - tolerance);
        const char *change = is < was ? "slower" : "faster";
        const char *verdict = apart ? change : "same";
        outcome->differs |= apart && is < was;
        fs_table_add_row(verdicts);
        fs_table_text(verdicts, "workload", fs_table_text_at(old, row, "workload"));
        fs_table_number(verdicts, "mbit_per_s_old", was);
        fs_table_number(verdicts, "mbit_per_s_new", is);
        fs_table_number(verdicts, "ratio", is / was);
        fs_table_text(verdicts, "verdict", paired ? verdict : "missing");
        put_side(verdicts, "old", before, row);
        put_side(verdicts, "new", after, partners[row]);
    }
    return fs_table_check(verdicts, error);
}
