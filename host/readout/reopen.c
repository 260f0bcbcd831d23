#include "readout/reopen.h"

#include "config/names.h"
#include "store/csv.h"
#include "store/result.h"

#include <string.h>

fadesim_status fs_job_load(fs_job *job, const char *path, fadesim_error *error)
{
    job->kind = (fs_job_kind){.command = "load"};
    if (!fs_same_name(fs_extension(path), "json")) {
        FS_TRY(fs_read_result_csv(path, &job->table, error));
        return fs_plan_resolve_run(&job->plan, FS_FOR_PLOT, error);
    }
    FS_TRY(fs_load_any_result(&job->plan, path, &job->kind.command, &job->table, &job->remarks,
                              error));
    if (fs_rows_follow_from_plan(job->kind.command))
        job->kind = strcmp(job->kind.command, "theory") == 0 ? fs_theory_job : fs_run_job;
    return FADESIM_OK;
}

static fadesim_status copy_rows(fs_job *job, const fs_job *whole, const char *label,
                                fadesim_error *error)
{
    const size_t length = strlen(label);
    job->kind = (fs_job_kind){
        .command = fs_arena_printf(&job->plan.config.arena, "%s", whole->kind.command)};
    if (!job->kind.command)
        return fs_no_memory(error);
    for (size_t row = 0; row < whole->table.row_count; row++)
        if (strcmp(fs_table_text_at(&whole->table, row, "label"), label) == 0)
            fs_table_copy_row(&job->table, &whole->table, row);
    for (size_t i = 0; i < whole->notes.count; i++) {
        const char *line = whole->notes.lines[i];
        if (strncmp(line, label, length) == 0 && strchr(": ", line[length]))
            fs_note(&job->remarks, "%s", line);
    }
    FS_TRY(fs_table_check(&job->table, error));
    return job->table.row_count > 0 ? fs_plan_resolve_run(&job->plan, FS_FOR_PLOT, error)
                                    : fs_refuse(error, "no curve has the label '%.200s'", label);
}

fadesim_status fs_job_of_curve(fs_job *job, const fs_job *whole, const char *label,
                               fadesim_error *error)
{
    fs_plan one = whole->plan;
    for (size_t i = 0; fs_rows_follow_from_plan(whole->kind.command) && i < whole->plan.curve_count;
         i++) {
        if (strcmp(whole->plan.curves[i].label, label) != 0)
            continue;
        one.curves += i;
        one.curve_count = 1;
        job->kind = whole->kind;
        return fs_copy_counts(&job->plan, &one, error);
    }
    return copy_rows(job, whole, label, error);
}
