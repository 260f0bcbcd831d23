#include "decode/job.h"

#include "base/clock.h"
#include "decode/records.h"
#include "run/rows.h"
#include "run/simulator.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

typedef struct {
    fs_decoding *decoding;
    const fs_curve *curve;
    fs_program *program;
    uint32_t *records; /* for all the lanes of a launch, so that idle ones hold numbers too */
    uint8_t *decided;
    float *llrs;
} workspace;

/* The kernel counts errors against a message of its own, so only its unfinished blocks mean
 * anything. */
static fadesim_status launch(const workspace *work, uint32_t count, fadesim_error *error)
{
    const fs_order order = {
        .batch = {.stride = 1, .count = count},
        .in_flight = count,
        .snr_db = &(double){-10 * log10(work->decoding->noise)},
        .points = 1,
        .ends = &count,
        .stretches = 1,
    };
    const size_t group = fs_group_frames(&work->program->form);
    FS_TRY(fs_program_write_trace(work->program, (count + group - 1) / group * group, work->records,
                                  error));
    fs_launch running;
    uint64_t sums[sizeof(fs_launch_sums) / sizeof(uint64_t)] = {0};
    FS_TRY(fs_launch_start(&running, work->program, &order, error));
    FS_TRY(fs_launch_finish(&running, sums, &(double){0}, error));
    fs_launch_sums counted;
    memcpy(&counted, sums, sizeof counted);
    work->curve->points->tally.unfinished_blocks += counted.unfinished_blocks;
    return fs_program_read_trace(work->program, count, work->records, error);
}

static fadesim_status decode_batch(const workspace *work, uint32_t count, fadesim_error *error)
{
    const size_t words = work->program->trace_words;
    for (size_t i = 0; i < count; i++)
        FS_TRY(fs_fill_record(work->decoding, &work->curve->link, work->decoding->done + i,
                              work->records + i * words, error));
    FS_TRY(launch(work, count, error));
    for (size_t i = 0; i < count; i++)
        FS_TRY(fs_empty_record(work->decoding, work->curve, work->records + i * words,
                               work->decided, work->llrs, error));
    return FADESIM_OK;
}

static fadesim_status decode_batches(fs_simulator *simulator, fs_decoding *decoding,
                                     fadesim_error *error)
{
    const fs_curve *curve = simulator->curve;
    fs_program *program = simulator->programs;
    const workspace work = {
        decoding,
        curve,
        program,
        FS_NEW(&simulator->arena, uint32_t, program->most_frames * program->trace_words),
        FS_NEW(&simulator->arena, uint8_t, curve->link.frame_bits),
        FS_NEW(&simulator->arena, float, fs_label_bits(&curve->link)),
    };
    if (!work.records || !work.decided || !work.llrs)
        return fs_no_memory(error);
    const uint64_t asked = simulator->runner->tuning.batch;
    const uint64_t most = asked > 0 && asked < program->most_frames ? asked : program->most_frames;
    const double start = fs_wall_seconds();
    for (uint64_t left = 0; (left = decoding->signals.frames - decoding->done) > 0;) {
        const double pace =
            decoding->done > 0 ? curve->points->seconds / (double)decoding->done : NAN;
        FS_TRY(fs_runner_report(simulator->runner, pace * (double)left, error));
        FS_TRY(decode_batch(&work, (uint32_t)(left < most ? left : most), error));
        curve->points->seconds = fs_wall_seconds() - start;
    }
    curve->points->stop = FS_STOP_FRAMES;
    return FADESIM_OK;
}

fadesim_status fs_decode(fs_runner *runner, fs_decoding *decoding, const fs_curve *curve,
                         fadesim_error *error)
{
    fs_simulator simulator;
    FS_TRY(fs_simulator_open(&simulator, runner, curve, FS_FOR_TRACES, error));
    const fadesim_status status = decode_batches(&simulator, decoding, error);
    fs_simulator_close(&simulator);
    return status;
}

fadesim_status fs_prepare_decode_job(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    fs_plan *plan = &job->plan;
    runner->notes = &job->remarks;
    fs_runner_begin_task(runner, 0, 1, plan->curves->label);
    return fs_prepare_decoding(runner, job->decoding, plan->curves, &plan->options[FS_OPT_NOISE],
                               &plan->config.arena, error);
}

static fadesim_status decode(fs_job *job, fs_runner *runner, fadesim_error *error)
{
    FS_TRY(fs_decode(runner, job->decoding, job->plan.curves, error));
    const uint64_t unfinished = job->plan.curves->points->tally.unfinished_blocks;
    if (unfinished > 0)
        fs_note(&job->remarks,
                "the search ran out of --max-nodes on %" PRIu64
                " blocks, and took the best that it had found",
                unfinished);
    return FADESIM_OK;
}

const fs_job_kind fs_decode_job = {
    "decode",
    FS_FOR_DECODE,
    .work = decode,
    .make_rows = fs_run_rows,
};
