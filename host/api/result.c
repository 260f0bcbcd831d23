#include "api/result.h"

#include "api/guest.h"

#include <stdlib.h>
#include <string.h>

fadesim_status fs_result_create(const fs_job_kind *kind, fadesim_result **result,
                                fadesim_error *error)
{
    if (!result)
        return fs_refuse_null(error);
    *result = calloc(1, sizeof **result);
    if (!*result)
        return fs_no_memory(error);
    (*result)->job.kind = *kind;
    return FADESIM_OK;
}

void fadesim_result_destroy(fadesim_result *result)
{
    if (!result)
        return;
    fs_job_free(&result->job);
    free(result);
}

void fadesim_text_destroy(char *text)
{
    free(text);
}

static fadesim_status rebuild(fadesim_result *result, fadesim_error *error)
{
    fs_job *job = &result->job;
    const bool same_rows =
        !job->kind.make_rows && result->columns && result->row_count == job->table.row_count;
    if (!same_rows)
        result->column_count = result->row_count = 0;
    FS_TRY(fs_job_report(job, error));
    if (same_rows)
        return FADESIM_OK;
    FS_TRY(fs_split_columns(&job->table, &result->columns, error));
    result->column_count = job->table.column_count;
    result->row_count = job->table.row_count;
    return FADESIM_OK;
}

/* Only a progress function is ever handed a stale result, so no other thread sees this change. */
fadesim_status fs_result_refresh(const fadesim_result *result, fadesim_error *error)
{
    if (!result->stale)
        return FADESIM_OK;
    fadesim_result *changing = (fadesim_result *)result;
    changing->stale = false;
    const locale_t callers = fs_enter_c_locale();
    return fs_leave_c_locale(callers, rebuild(changing, error));
}

fadesim_status fs_result_finish(fadesim_result **result, fadesim_status status,
                                fadesim_error *error)
{
    if (status == FADESIM_OK || status == FADESIM_CANCELLED) {
        (*result)->stale = true;
        const fadesim_status made = fs_result_refresh(*result, error);
        if (made == FADESIM_OK)
            return status;
        status = made;
    }
    fadesim_result_destroy(*result);
    *result = NULL;
    return status;
}

static bool is_readable(const fadesim_result *result)
{
    return result && fs_result_refresh(result, NULL) == FADESIM_OK;
}

size_t fadesim_result_rows(const fadesim_result *result)
{
    return is_readable(result) ? result->row_count : 0;
}

const char *fadesim_result_column(const fadesim_result *result, size_t index)
{
    return is_readable(result) && index < result->column_count ? result->job.table.columns[index]
                                                               : NULL;
}

static fs_column column_named(const fadesim_result *result, const char *name)
{
    for (size_t i = 0; name && fadesim_result_column(result, i); i++)
        if (strcmp(result->job.table.columns[i], name) == 0)
            return result->columns[i];
    return (fs_column){0};
}

const double *fadesim_result_numbers(const fadesim_result *result, const char *column)
{
    return column_named(result, column).numbers;
}

const uint64_t *fadesim_result_counts(const fadesim_result *result, const char *column)
{
    return column_named(result, column).counts;
}

const char *const *fadesim_result_texts(const fadesim_result *result, const char *column)
{
    return column_named(result, column).texts;
}

const char *fadesim_result_note(const fadesim_result *result, size_t index)
{
    return is_readable(result) && index < result->job.notes.count ? result->job.notes.lines[index]
                                                                  : NULL;
}

const char *fadesim_result_axis(const fadesim_result *result)
{
    const fs_option_id axis =
        result && result->job.plan.curve_count > 0 ? result->job.plan.curves[0].axis : FS_OPT_SNR;
    if (axis == FS_OPT_IOR_IOC)
        return "ior_ioc_db";
    return axis == FS_OPT_EBN0 ? "ebn0_db" : "snr_db";
}

const fadesim_position *fadesim_result_position(const fadesim_result *so_far)
{
    return so_far ? so_far->position : NULL;
}

fadesim_status fs_check_counts(const fadesim_result *result, const char *use, fadesim_error *error)
{
    if (!result)
        return fs_refuse_null(error);
    if (strcmp(result->job.kind.command, "load") == 0)
        return fs_refuse(error,
                         "a CSV lacks the sums behind its intervals; save the runs as .json");
    if (strcmp(result->job.kind.command, "run") != 0)
        return fs_refuse(error, "only runs can be %s, and not a result of %s", use,
                         result->job.kind.command);
    return FADESIM_OK;
}
