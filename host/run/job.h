/* A command with its plan and its results. The program and the library are two thin callers of
 * this. */
#ifndef FS_RUN_JOB_H
#define FS_RUN_JOB_H

#include "run/checkpoint.h"
#include "run/runner.h"
#include "store/locks.h"

typedef struct fs_job fs_job;

/* Any function may be NULL. */
typedef struct {
    const char *command; /* as a JSON result records it */
    fs_purpose purpose;
    fadesim_status (*check)(const fs_plan *plan, fadesim_error *error); /* before any work */
    fadesim_status (*work)(fs_job *job, fs_runner *runner, fadesim_error *error);
    /* Without it, the work itself adds the rows. */
    fadesim_status (*make_rows)(const fs_plan *plan, fs_table *table, fadesim_error *error);
    /* Without it, the links' own notes are left out too. */
    void (*note_rows)(const fs_plan *plan, const fs_table *table, fs_notes *notes);
} fs_job_kind;

extern const fs_job_kind fs_run_job, fs_solve_job, fs_theory_job;

/* Start from a zeroed job with its kind, and resolve or load its plan. */
struct fs_job {
    fs_job_kind kind;
    fs_plan plan;
    fs_table table;
    fs_notes notes;   /* on the links, then on the devices, then on the rows */
    fs_notes remarks; /* the caller's own, which join the notes */
    fs_checkpoint checkpoint;
    fs_locks locks;                   /* on the files that it will write */
    const struct fs_trace_sink *sink; /* of a trace; NULL for files in --dir */
    struct fs_decoding *decoding;     /* while it decodes */
};

/* Refuses what cannot be done, resumes if the plan says so, opens the devices, and gathers the
 * notes that are known before the work. */
fadesim_status fs_job_open(fs_job *job, fs_runner *runner, fadesim_error *error);

/* Saves to the job's checkpoint, if it has a path, as it goes. After a failure or a cancellation,
 * the job holds all that was counted. */
fadesim_status fs_job_work(fs_job *job, fs_runner *runner, fadesim_error *error);

/* Brings the table and the notes up to date. */
fadesim_status fs_job_report(fs_job *job, fadesim_error *error);

/* The table and the notes as they stand: as FS_FORMAT_CSV or FS_FORMAT_JSON, or into a file whose
 * extension says which. */
fadesim_status fs_job_write(const fs_job *job, fs_format format, fs_text *text,
                            fadesim_error *error);
fadesim_status fs_job_save(const fs_job *job, const char *path, fadesim_error *error);

void fs_job_free(fs_job *job);

#endif
