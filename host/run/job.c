#include "run/job.h"

#include "chain/design.h"
#include "config/names.h"
#include "run/resume.h"
#include "run/row_notes.h"
#include "run/rows.h"
#include "run/solve.h"
#include "store/csv.h"
#include "store/files.h"
#include "store/result.h"

static fadesim_status run(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    return fs_run_plan(runner, &job->plan, error);
}

static fadesim_status solve(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    return fs_solve_plan(runner, &job->plan, &job->table, error);
}

const fs_job_kind fs_run_job = {
    "run", FS_FOR_RUN, .work = run, .make_rows = fs_run_rows, .note_rows = fs_note_points,
};

const fs_job_kind fs_solve_job = {
    "solve", FS_FOR_SOLVE, fs_check_solvable, solve, .note_rows = fs_note_solutions,
};

const fs_job_kind fs_theory_job = {
    "theory",
    FS_FOR_THEORY,
    .make_rows = fs_theory_rows,
    .note_rows = fs_note_closed_forms,
};

static void gather_standing_notes(fs_job *job)
{
    const fs_plan *plan = &job->plan;
    fs_notes_free(&job->notes);
    for (size_t i = 0; job->kind.note_rows && i < plan->curve_count; i++) {
        fs_link_notes(&plan->curves[i].link, plan->curves[i].label, &job->notes);
        fs_note_pooled_fades(&plan->curves[i], &job->notes);
    }
    fs_adopt_notes(&job->notes, &plan->device_notes);
    fs_adopt_notes(&job->notes, &job->remarks);
}

fadesim_status fs_job_open(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    if (job->kind.check)
        FS_TRY(job->kind.check(&job->plan, error));
    if (job->checkpoint.resumes)
        FS_TRY(fs_resume(&job->plan, job->checkpoint.path, &runner->cluster, error));
    runner->notes = &job->remarks;
    FS_TRY(fs_runner_open(runner, &job->plan, job->kind.purpose & FS_FOR_SIGNALS, error));
    gather_standing_notes(job);
    return fs_notes_check(&job->notes, error);
}

static fadesim_status save_checkpoint(void *user, fadesim_error *error)
{
    fs_job *job = user;
    FS_TRY(fs_job_report(job, error));
    return job->table.row_count > 0 ? fs_job_save(job, job->checkpoint.path, error) : FADESIM_OK;
}

/* The caller's observer, with the job's checkpoint behind it. */
typedef struct {
    fs_job *job;
    fs_observer *observer;
    void *user;
} watch;

static bool keep_checkpoint(const fs_progress *progress, void *user)
{
    const watch *outer = user;
    if (outer->observer && outer->observer(progress, outer->user))
        return true;
    fs_keep_checkpoint(&outer->job->checkpoint, save_checkpoint, outer->job);
    return false;
}

fadesim_status fs_job_work(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    watch outer = {job, runner->observer, runner->user};
    if (job->checkpoint.path && runner->cluster.rank == 0) {
        runner->observer = keep_checkpoint;
        runner->user = &outer;
    }
    const fadesim_status status = job->kind.work(job, runner, error);
    runner->observer = outer.observer;
    runner->user = outer.user;
    return status;
}

fadesim_status fs_job_report(fs_job *job, fadesim_error *error)
{
    if (job->kind.make_rows) {
        fs_table_free(&job->table);
        FS_TRY(job->kind.make_rows(&job->plan, &job->table, error));
    }
    gather_standing_notes(job);
    if (job->kind.note_rows)
        job->kind.note_rows(&job->plan, &job->table, &job->notes);
    return fs_notes_check(&job->notes, error);
}

fadesim_status fs_job_write(const fs_job *job, fs_format format, fs_text *text,
                            fadesim_error *error)
{
    if (format == FS_FORMAT_JSON)
        return fs_write_result(&job->plan, job->kind.command, &job->table, &job->notes, text,
                               error);
    fs_write_csv(&job->table, text);
    return text->failed ? fs_no_memory(error) : FADESIM_OK;
}

fadesim_status fs_job_save(const fs_job *job, const char *path, fadesim_error *error)
{
    const bool csv = fs_same_name(fs_extension(path), "csv");
    if (!csv && !fs_same_name(fs_extension(path), "json"))
        return fs_refuse(error, "%.300s: the name must end in .json or .csv", path);
    fs_text content = {0};
    fadesim_status status =
        fs_job_write(job, csv ? FS_FORMAT_CSV : FS_FORMAT_JSON, &content, error);
    if (status == FADESIM_OK)
        status = fs_write_file(path, &content, error);
    fs_text_free(&content);
    return status;
}

void fs_job_free(fs_job *job)
{
    fs_unlock_files(&job->locks);
    fs_table_free(&job->table);
    fs_notes_free(&job->notes);
    fs_notes_free(&job->remarks);
    fs_plan_free(&job->plan);
}
