#include "checks/comparison.h"
#include "cli/output.h"
#include "config/names.h"
#include "plan/matching.h"
#include "run/row_notes.h"
#include "run/rows.h"
#include "store/csv.h"
#include "store/result.h"
#include <stdio.h>

static const fs_listed_column columns[] = {
    {"curve", "label", FS_AS_IS, NULL},
    {"SNR dB", "snr_db", FS_AS_DECIBELS, NULL},
    {"old BER", "ber_old", FS_AS_RATE, NULL},
    {"new BER", "ber_new", FS_AS_RATE, NULL},
    {"BER change", "ber_z", FS_AS_DECIBELS, NULL},
    {"FER change", "fer_z", FS_AS_DECIBELS, NULL},
    {"workload", "workload", FS_AS_IS, NULL},
    {"old Mbit/s", "mbit_per_s_old", FS_AS_FIGURE, NULL},
    {"new Mbit/s", "mbit_per_s_new", FS_AS_FIGURE, NULL},
    {"ratio", "ratio", FS_AS_DECIBELS, NULL},
    {"verdict", "verdict", FS_AS_IS, NULL},
    {0},
};

typedef struct {
    fs_table rows;
    fs_plan plan; /* of a JSON result, whose rows are made once both are loaded */
    bool is_benchmark;
} side;

static fadesim_status load(side *loaded, const char *path, fadesim_error *error)
{
    const bool json = fs_same_name(fs_extension(path), "json");
    FS_TRY((json ? fs_load_benchmark : fs_read_benchmark_csv)(path, &loaded->rows, error));
    loaded->is_benchmark = loaded->rows.row_count > 0;
    if (loaded->is_benchmark)
        return FADESIM_OK;
    return json ? fs_load_counts(&loaded->plan, path, error)
                : fs_read_result_csv(path, &loaded->rows, error);
}

/* A link keeps its old label, so that renaming a curve does not part it from its partner. */
static fadesim_status make_rows(side *old, side *new, fadesim_error *error)
{
    fs_curve **partners = NULL;
    FS_TRY(fs_match_curves(&old->plan, &new->plan, &old->plan.config.arena, &partners, error));
    for (size_t i = 0; i < old->plan.curve_count; i++)
        if (partners[i])
            partners[i]->label = old->plan.curves[i].label;
    if (old->plan.curve_count > 0)
        FS_TRY(fs_run_rows(&old->plan, &old->rows, error));
    return new->plan.curve_count > 0 ? fs_run_rows(&new->plan, &new->rows, error) : FADESIM_OK;
}

static fadesim_status compare(fs_call *call, side *old, side *new, fs_comparison *outcome,
                              fadesim_error *error)
{
    const char *const *paths = call->arguments.items;
    FS_TRY(load(old, paths[0], error));
    FS_TRY(load(new, paths[1], error));
    if (old->is_benchmark != new->is_benchmark)
        return fs_refuse(error, "%.200s is a benchmark, and %.200s is not",
                         paths[new->is_benchmark], paths[old->is_benchmark]);
    if (old->is_benchmark)
        return fs_compare_speeds(&old->rows, &new->rows,
                                 call->job.plan.options[FS_OPT_TOLERANCE].number, &call->job.table,
                                 outcome, error);
    if (call->job.plan.options[FS_OPT_TOLERANCE].source)
        return fs_refuse_value(call->job.plan.options, FS_OPT_TOLERANCE, error,
                               "is for benchmarks; results are judged by their intervals");
    fs_note_outdated_curves(&old->plan, &call->job.remarks);
    fs_note_outdated_curves(&new->plan, &call->job.remarks);
    FS_TRY(make_rows(old, new, error));
    return fs_compare_rates(&old->rows, &new->rows, &call->job.table, outcome, error);
}

static void judge(fs_call *call, const fs_comparison *outcome, const char *items)
{
    const bool strict = call->job.plan.options[FS_OPT_STRICT].choice == FS_YES;
    const size_t unpaired = outcome->only_old + outcome->only_new;
    call->found_difference = outcome->differs || (strict && unpaired > 0);
    if (unpaired > 0)
        fs_note(&call->job.remarks,
                "compared %zu of %zu %s: %zu are missing from the new file, and %zu from the old%s",
                outcome->pairs, outcome->pairs + unpaired, items, outcome->only_old,
                outcome->only_new, strict ? "" : "; --strict counts that as a difference");
}

fadesim_status fs_compare_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_COMPARE, error));
    if (call->arguments.count != 2)
        return fs_refuse(error, "compare needs two results or two benchmarks, as in 'fadesim "
                                "compare old.json new.json'");
    FS_TRY(fs_check_outputs(call, error));
    side sides[2] = {0};
    fs_comparison outcome = {0};
    const fadesim_status status = compare(call, &sides[0], &sides[1], &outcome, error);
    for (size_t i = 0; i < FS_LENGTH(sides); i++) {
        fs_table_free(&sides[i].rows);
        fs_plan_free(&sides[i].plan);
    }
    const char *items = sides[0].is_benchmark ? "workloads" : "points";
    judge(call, &outcome, items);
    char preface[128];
    snprintf(preface, sizeof preface, "Compared %zu of %zu %s. %s\n", outcome.pairs,
             outcome.pairs + outcome.only_old + outcome.only_new, items,
             sides[0].is_benchmark ? "The ratio is the new speed over the old."
                                   : "Changes are in standard errors.");
    return fs_deliver(call, status, preface, columns, error);
}
