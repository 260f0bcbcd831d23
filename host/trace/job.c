#include "trace/job.h"

#include "run/rows.h"
#include "store/files.h"
#include "store/npy.h"

static void write_header(FILE *file, const fs_link *link, fs_trace_part part, uint64_t frames)
{
    part = part == FS_TRACE_ESTIMATE ? FS_TRACE_CHANNEL : part;
    const uint64_t shapes[FS_TRACE_PARTS][5] = {
        [FS_TRACE_BITS] = {frames, link->frame_bits},
        [FS_TRACE_DECIDED] = {frames, link->frame_bits},
        [FS_TRACE_TX] = {frames, link->uses, link->tx},
        [FS_TRACE_CHANNEL] = {frames, link->uses, link->rx, link->tx, link->echoes},
        [FS_TRACE_RX] = {frames, link->uses, link->rx},
    };
    const size_t gain_axes = part == FS_TRACE_CHANNEL ? 1 + (link->amplitudes != NULL) : 0;
    const size_t dimensions = fs_trace_holds_bits(part) ? 2 : 3 + gain_axes;
    fs_write_npy_header(file, fs_trace_holds_bits(part) ? FS_NPY_UINT8 : FS_NPY_COMPLEX64,
                        shapes[part], dimensions);
}

static void append(void *files, fs_trace_part part, const void *values, size_t bytes)
{
    fwrite(values, 1, bytes, ((fs_new_file *)files)[part].file);
}

const char *fs_trace_file(fs_plan *plan, fs_trace_part part)
{
    static const char *const names[FS_TRACE_PARTS] = {"bits",    "decided", "tx",
                                                      "channel", "rx",      "estimate"};
    return fs_arena_printf(&plan->config.arena, "%s/%s.npy", plan->options[FS_OPT_DIR].text,
                           names[part]);
}

static fadesim_status trace_to_files(fs_runner *runner, fs_plan *plan, fadesim_error *error)
{
    fs_curve *curve = &plan->curves[0];
    const fs_trace_part parts = fs_trace_parts(&curve->link);
    fs_new_file files[FS_TRACE_PARTS] = {0};
    fadesim_status status = FADESIM_OK;
    for (fs_trace_part part = 0; part < parts && status == FADESIM_OK; part++) {
        const char *path = fs_trace_file(plan, part);
        status = path ? fs_begin_file(path, &files[part], error) : fs_no_memory(error);
        if (status == FADESIM_OK)
            write_header(files[part].file, &curve->link, part, 0);
    }

    if (status == FADESIM_OK)
        status = fs_trace(runner, curve, (fs_trace_sink){append, files}, error);

    for (fs_trace_part part = 0; part < parts; part++) {
        if (status == FADESIM_OK || status == FADESIM_CANCELLED) {
            fseek(files[part].file, 0, SEEK_SET);
            write_header(files[part].file, &curve->link, part,
                         curve->points->tally.frames * fs_burst_frames(&curve->link));
            if (fs_commit_file(&files[part], error) != FADESIM_OK)
                status = FADESIM_ERROR_FILE;
        }
        fs_abandon_file(&files[part]);
    }
    const char *outdated = fs_trace_file(plan, FS_TRACE_ESTIMATE); /* `decode` would prefer it */
    if (parts < FS_TRACE_PARTS && (status == FADESIM_OK || status == FADESIM_CANCELLED))
        FS_TRY(outdated ? fs_remove_outdated(outdated, error) : fs_no_memory(error));
    return status;
}

static fadesim_status trace(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    fs_runner_begin_task(runner, 0, 1, job->plan.curves->label);
    return job->sink ? fs_trace(runner, job->plan.curves, *job->sink, error)
                     : trace_to_files(runner, &job->plan, error);
}

const fs_job_kind fs_trace_job = {
    "trace", FS_FOR_TRACE, fs_check_traceable, trace, .make_rows = fs_run_rows,
};
