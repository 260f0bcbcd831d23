#include "run/runner.h"

#include "chain/design.h"
#include "chain/stages.h"

#include <math.h>
#include <stdlib.h>

enum { BRIEF_TRACE_BITS = 1 << 19 };

static bool is_brief(const fs_curve *traced)
{
    return traced->rule.frames <= BRIEF_TRACE_BITS / traced->link.frame_bits;
}

static fs_tuning tuning_of(const fs_plan *plan, bool traced)
{
    const fs_value *options = plan->options;
    fs_tuning tuning = {.lanes = (unsigned)options[FS_OPT_LANES].number,
                        .batch = options[FS_OPT_BATCH].count,
                        .brief = traced && is_brief(plan->curves)};
    if (options[FS_OPT_LAYOUT].set)
        tuning.layout =
            options[FS_OPT_LAYOUT].choice == FS_LAYOUT_STATES ? FS_STATES_LAYOUT : FS_FRAMES_LAYOUT;
    else if (tuning.lanes == 0 && !traced)
        tuning.general = FS_GENERAL_AT_FIRST;
    return tuning;
}

static fadesim_status check_biases(const fs_curve *curve, fadesim_error *error)
{
    for (size_t i = 0; i < curve->point_count; i++) {
        fs_bias bias;
        const fadesim_status status =
            curve->link.sampling.bias_at(&curve->link, curve->points[i].snr_db, &bias, error);
        fs_text_free(&bias.words);
        FS_TRY(status);
    }
    return FADESIM_OK;
}

static fadesim_status check_curve(const fs_curve *curve, bool traced, fadesim_error *error)
{
    fs_recipe recipe;
    const fadesim_status status =
        fs_link_recipe(&curve->link, traced ? FS_FOR_TRACES : FS_FOR_SWEEPS, &recipe, error);
    fs_recipe_free(&recipe);
    FS_TRY(status);
    if (curve->link.sampling.may_refuse_points)
        FS_TRY(check_biases(curve, error));
    return fs_link_check(&curve->link, error);
}

static fadesim_status number_workers(fs_runner *runner, fadesim_error *error)
{
    const size_t ranks = runner->cluster.others + 1;
    uint64_t *counts = calloc(ranks, sizeof *counts);
    if (!counts)
        return fs_no_memory(error);
    counts[runner->cluster.rank] = runner->device_count;
    const fadesim_status status =
        fs_cluster_sum(&runner->cluster, FADESIM_OK, counts, ranks, error);
    runner->first_worker = runner->workers = 0;
    for (size_t rank = 0; rank < ranks; rank++) {
        runner->first_worker += rank < runner->cluster.rank ? counts[rank] : 0;
        runner->workers += counts[rank];
    }
    free(counts);
    return status;
}

fadesim_status fs_runner_use_devices(fs_runner *runner, const char *choice, fadesim_error *error)
{
    fs_device_info chosen[FS_MAX_DEVICES];
    size_t count = 0;
    if (runner->devices)
        return FADESIM_OK;
    FS_TRY(fs_choose_devices(choice, chosen, &count, error));
    runner->devices = calloc(count, sizeof *runner->devices);
    fadesim_status status = runner->devices ? FADESIM_OK : fs_no_memory(error);
    for (size_t i = 0; i < count && status == FADESIM_OK; i++)
        status = fs_device_open(&chosen[i], &runner->devices[runner->device_count++], error);
    if (status == FADESIM_OK)
        status = number_workers(runner, error);
    if (status != FADESIM_OK)
        fs_runner_close(runner);
    return status;
}

static fadesim_status record_devices(const fs_runner *runner, fs_plan *plan, fadesim_error *error)
{
    fs_arena *arena = &plan->config.arena;
    plan->device = plan->driver = "";
    for (size_t i = 0; i < runner->device_count && plan->device && plan->driver; i++) {
        const fs_device_info *info = &runner->devices[i].info;
        if (info->cuts_loops)
            fs_note_once(&plan->device_notes,
                         "llvmpipe silently cuts long loops short, so the counts of long or coded "
                         "frames may be wrong; use PoCL");
        plan->device = fs_arena_printf(arena, "%s%s%s", plan->device, i ? " + " : "", info->name);
        plan->driver = fs_arena_printf(arena, "%s%s%s", plan->driver, i ? " + " : "", info->driver);
    }
    if (plan->device && runner->cluster.others > 0)
        plan->device = fs_arena_printf(arena, "%s (first of %zu ranks)", plan->device,
                                       runner->cluster.others + 1);
    FS_TRY(fs_notes_check(&plan->device_notes, error));
    return plan->device && plan->driver ? FADESIM_OK : fs_no_memory(error);
}

fadesim_status fs_runner_open(fs_runner *runner, fs_plan *plan, bool traced, fadesim_error *error)
{
    for (size_t i = 0; i < plan->curve_count; i++)
        if (!fs_is_quantity(&plan->curves[i].link))
            FS_TRY(check_curve(&plan->curves[i], traced, error));
    runner->tuning = tuning_of(plan, traced);
    FS_TRY(fs_runner_use_devices(runner, plan->options[FS_OPT_DEVICE].text, error));
    return record_devices(runner, plan, error);
}

void fs_runner_close(fs_runner *runner)
{
    for (size_t i = 0; i < runner->device_count; i++)
        fs_device_close(&runner->devices[i]);
    free(runner->devices);
    runner->devices = NULL;
    runner->device_count = 0;
}

fs_runner fs_runner_on(const fs_runner *runner, size_t device)
{
    fs_tuning tuning = runner->tuning;
    tuning.general = FS_NEVER_GENERAL;
    return (fs_runner){&runner->devices[device],
                       1,
                       .workers = 1,
                       .tuning = tuning,
                       .observer = runner->observer,
                       .user = runner->user,
                       .notes = runner->notes,
                       .progress = runner->progress};
}

void fs_runner_begin_task(fs_runner *runner, size_t task, size_t tasks, const char *name)
{
    runner->progress = (fs_progress){task, tasks, name, NAN, false};
}

fadesim_status fs_runner_report(fs_runner *runner, double seconds_left, fadesim_error *error)
{
    runner->progress.seconds_left = seconds_left;
    const bool cancels = runner->observer && runner->observer(&runner->progress, runner->user);
    runner->progress.compiling = false;
    return cancels ? fs_fail(error, FADESIM_CANCELLED, "interrupted") : FADESIM_OK;
}
