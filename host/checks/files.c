#include "checks/files.h"

#include "checks/offsets.h"
#include "checks/score.h"
#include "config/names.h"
#include "plan/matching.h"
#include "run/row_notes.h"
#include "run/rows.h"
#include "store/csv.h"
#include "store/published.h"
#include "store/result.h"

#include <string.h>

typedef struct {
    const char *path;
    fs_table rows;
    fs_plan plan; /* of a JSON result, whose rows are made once both are loaded */
    bool is_benchmark, is_published, simulated;
} side;

static fadesim_status load(side *loaded, fadesim_error *error)
{
    const char *path = loaded->path;
    const bool json = fs_same_name(fs_extension(path), "json");
    FS_TRY((json ? fs_load_benchmark : fs_read_benchmark_csv)(path, &loaded->rows, error));
    loaded->is_benchmark = loaded->rows.row_count > 0;
    if (loaded->is_benchmark)
        return FADESIM_OK;
    if (json)
        return fs_load_result(&loaded->plan, path, &loaded->simulated, error);
    FS_TRY(fs_read_published_csv(path, &loaded->rows, error));
    loaded->is_published = loaded->rows.row_count > 0;
    if (loaded->is_published)
        return FADESIM_OK;
    const fadesim_status status = fs_read_result_csv(path, &loaded->rows, error);
    if (status == FADESIM_ERROR_INPUT && loaded->rows.column_count == 0)
        fs_add_context(
            error, "neither a result nor a published curve, with a header such as 'Eb/N0,BER': ");
    return status;
}

static fadesim_status make_rows(side *loaded, fs_notes *remarks, fadesim_error *error)
{
    if (loaded->plan.curve_count == 0)
        return FADESIM_OK;
    fs_note_outdated_curves(&loaded->plan, remarks);
    return (loaded->simulated ? fs_run_rows : fs_theory_rows)(&loaded->plan, &loaded->rows, error);
}

/* A link keeps its old label, so that renaming a curve does not part it from its partner. */
static fadesim_status compare_results(side *old, side *new, fs_job *job, fs_comparison *outcome,
                                      fadesim_error *error)
{
    for (const side *each = old; each <= new; each++)
        if (each->plan.curve_count > 0 && !each->simulated)
            return fs_refuse(error, "%s holds closed forms, and no counts", each->path);
    fs_curve **partners = NULL;
    FS_TRY(fs_match_curves(&old->plan, &new->plan, &old->plan.config.arena, &partners, error));
    for (size_t i = 0; i < old->plan.curve_count; i++)
        if (partners[i])
            partners[i]->label = old->plan.curves[i].label;
    FS_TRY(make_rows(old, &job->remarks, error));
    FS_TRY(make_rows(new, &job->remarks, error));
    return fs_compare_rates(&old->rows, &new->rows, &job->table, outcome, error);
}

static fadesim_status compare_published(const side *published, side *result, fs_job *job,
                                        fs_comparison *outcome, fadesim_error *error)
{
    if (result->is_published)
        return fs_refuse(error, "neither %.150s nor %.150s is a result of fadesim", result->path,
                         published->path);
    FS_TRY(make_rows(result, &job->remarks, error));
    return fs_compare_published(&published->rows, &result->rows,
                                job->plan.options[FS_OPT_TOLERANCE_DB].number, &job->table, outcome,
                                error);
}

static fadesim_status compare_benchmarks(const side *sides, size_t count, fs_job *job,
                                         fs_comparison *outcome, fs_text *preface,
                                         fadesim_error *error)
{
    for (const side *each = sides; each < sides + count; each++) {
        const char *start = fs_arena_printf(&job->table.arena, "%s: ", each->path);
        fs_describe_devices(&each->rows, start ? start : "", preface);
        for (size_t row = 0; row < each->rows.row_count; row++)
            if (strcmp(fs_table_text_at(&each->rows, row, "counts"), "differ") == 0)
                fs_note(&job->remarks,
                        "%s: %s did not give the recorded counts, so its speed means nothing",
                        each->path, fs_table_text_at(&each->rows, row, "workload"));
        if (each > sides)
            FS_TRY(fs_compare_speeds(&(fs_benchmark){sides->path, &sides->rows},
                                     &(fs_benchmark){each->path, &each->rows},
                                     job->plan.options[FS_OPT_TOLERANCE].number, &job->table,
                                     outcome, error));
    }
    return FADESIM_OK;
}

static fadesim_status load_all(side *sides, size_t count, const fs_value *options,
                               fs_compared *kind, fadesim_error *error)
{
    for (side *each = sides; each < sides + count; each++) {
        FS_TRY(load(each, error));
        if (each->is_benchmark != sides->is_benchmark)
            return fs_refuse(error, "%.200s is a benchmark, and %.200s is not",
                             (each->is_benchmark ? each : sides)->path,
                             (each->is_benchmark ? sides : each)->path);
        if (!each->is_benchmark && count > 2)
            return fs_refuse(error,
                             "%.200s is no benchmark, and results are compared two at a time",
                             each->path);
    }
    *kind =
        sides[0].is_published || sides[1].is_published ? FS_RESULT_AND_PUBLISHED : FS_TWO_RESULTS;
    *kind = sides->is_benchmark ? FS_BENCHMARKS : *kind;
    if (*kind != FS_BENCHMARKS && options[FS_OPT_TOLERANCE].source)
        return fs_refuse_value(options, FS_OPT_TOLERANCE, error, "is for benchmarks; %s",
                               *kind == FS_TWO_RESULTS ? "results are judged by their intervals"
                                                       : "a published curve takes --tolerance-db");
    if (*kind != FS_RESULT_AND_PUBLISHED && options[FS_OPT_TOLERANCE_DB].source)
        return fs_refuse_value(
            options, FS_OPT_TOLERANCE_DB, error,
            "is for a published curve: a CSV of only SNR or Eb/N0 and an error rate");
    return FADESIM_OK;
}

fadesim_status fs_compare_files(const fs_list *paths, fs_job *job, fs_compared *kind,
                                fs_comparison *outcome, fs_text *preface, fadesim_error *error)
{
    side *sides = FS_NEW(&job->plan.config.arena, side, paths->count);
    if (!sides)
        return fs_no_memory(error);
    for (size_t i = 0; i < paths->count; i++)
        sides[i].path = paths->items[i];
    fadesim_status status = load_all(sides, paths->count, job->plan.options, kind, error);
    if (status == FADESIM_OK && *kind == FS_BENCHMARKS)
        status = compare_benchmarks(sides, paths->count, job, outcome, preface, error);
    else if (status == FADESIM_OK && *kind == FS_TWO_RESULTS)
        status = compare_results(&sides[0], &sides[1], job, outcome, error);
    else if (status == FADESIM_OK)
        status = compare_published(&sides[!sides->is_published], &sides[sides->is_published], job,
                                   outcome, error);
    for (size_t i = 0; i < paths->count; i++) {
        fs_table_free(&sides[i].rows);
        fs_plan_free(&sides[i].plan);
    }
    return status;
}
