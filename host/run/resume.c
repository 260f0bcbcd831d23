#include "run/resume.h"

#include "plan/matching.h"
#include "run/sweep.h"
#include "store/result.h"

#include <errno.h>
#include <inttypes.h>
#include <unistd.h>

static fs_option_id kind_of(const fs_stopping *rule)
{
    if (rule->frames)
        return FS_OPT_FRAMES;
    if (rule->frame_errors)
        return FS_OPT_FRAME_ERRORS;
    return rule->bit_errors ? FS_OPT_BIT_ERRORS : FS_OPT_REL_ERROR;
}

/* A count of 0 is never reached. */
static bool comes_sooner(uint64_t count, uint64_t old)
{
    return count > 0 && (old == 0 || count < old);
}

/* The option by which the new rule might have stopped before the old; FS_OPTIONS if there is none.
 */
static fs_option_id loosened_by(const fs_curve *curve, const fs_stopping *old)
{
    const fs_stopping *rule = &curve->rule;
    if (kind_of(rule) != kind_of(old))
        return kind_of(old);
    if (rule->frames < old->frames ||
        (kind_of(rule) == FS_OPT_REL_ERROR && rule->rel_error > old->rel_error))
        return kind_of(rule);
    if (!rule->frames && comes_sooner(rule->frame_errors, old->frame_errors))
        return FS_OPT_FRAME_ERRORS;
    if (!rule->frames && comes_sooner(rule->bit_errors, old->bit_errors))
        return FS_OPT_BIT_ERRORS;
    return rule->min_frames < old->min_frames ? FS_OPT_MIN_BITS : FS_OPTIONS;
}

static fadesim_status check_rule(const fs_curve *curve, const fs_curve *saved, fadesim_error *error)
{
    const uint64_t seed = saved->options[FS_OPT_SEED].count;
    if (curve->options[FS_OPT_SEED].count != seed)
        return fs_refuse(error,
                         "it was run with --seed %" PRIu64
                         "; 'fadesim merge' pools runs with different seeds",
                         seed);
    const fs_option_id id = loosened_by(curve, &saved->rule);
    fs_decimal buffer;
    if (id != FS_OPTIONS)
        return fs_refuse(
            error,
            "it was run %s --%s %s; a stopping rule may be tightened, but not loosened or changed",
            saved->options[id].set ? "with" : "without", fs_option_table[id].name,
            saved->options[id].set ? fs_value_text(id, &saved->options[id], &buffer) : "N");
    return FADESIM_OK;
}

static fadesim_status adopt_curve(fs_curve *curve, const fs_curve *saved, fadesim_error *error)
{
    if (fs_is_outdated(saved))
        return fs_refuse(error,
                         "'%.60s' was counted by another release, and a correction has changed "
                         "this link's counts; run it afresh, into another file",
                         saved->label);
    FS_TRY(check_rule(curve, saved, error));
    for (const fs_point *old = saved->points; old < saved->points + saved->point_count; old++) {
        fs_point *point = fs_find_point(curve, old->snr_db);
        if (!point)
            return fs_refuse(error,
                             "its point --%s %g of '%.60s' is not in this run; points may be "
                             "added, but not dropped",
                             fs_option_table[saved->axis].name, fs_point_on_axis(old, saved->axis),
                             saved->label);
        if (old->tally.frames > curve->rule.max_frames)
            return fs_refuse(error,
                             "it has %" PRIu64
                             " frames at a point, more than this run's --max-bits or --max-frames; "
                             "limits may only be raised",
                             old->tally.frames * fs_burst_frames(&curve->link));
        fs_tally_add(&point->tally, &old->tally);
        point->seconds = old->seconds;
    }
    return FADESIM_OK;
}

static fadesim_status adopt_plan(fs_plan *plan, fs_plan *saved, fadesim_error *error)
{
    fs_curve **partners = NULL;
    fs_adopt_notes(&plan->device_notes, &saved->device_notes);
    if (saved->merged)
        return fs_refuse(error, "it pools several runs; resume each of them, and merge again");
    FS_TRY(fs_match_curves(saved, plan, &saved->config.arena, &partners, error));
    for (size_t c = 0; c < saved->curve_count; c++)
        FS_TRY(partners[c] ? adopt_curve(partners[c], &saved->curves[c], error)
                           : fs_refuse_unmatched(&saved->curves[c], plan, "this run", error));
    return FADESIM_OK;
}

static fadesim_status adopt_file(fs_plan *plan, const char *path, fadesim_error *error)
{
    if (access(path, F_OK) != 0 && errno == ENOENT)
        return FADESIM_OK;
    fs_plan saved = {0};
    fadesim_status status = fs_load_counts(&saved, path, error);
    if (status == FADESIM_OK && (status = adopt_plan(plan, &saved, error)) != FADESIM_OK)
        fs_add_context(error, "cannot resume %.150s: ", path);
    fs_plan_free(&saved);
    return status;
}

static fadesim_status share_point(fs_cluster *cluster, fs_point *point, fadesim_error *error)
{
    fs_scores *scores = point->tally.scores;
    const fadesim_status status = fs_cluster_share(cluster, point, sizeof *point, error);
    point->tally.scores = scores;
    FS_TRY(status);
    return scores ? fs_cluster_share(cluster, scores, sizeof *scores, error) : FADESIM_OK;
}

fadesim_status fs_resume(fs_plan *plan, const char *path, fs_cluster *cluster, fadesim_error *error)
{
    if (cluster->rank == 0)
        FS_TRY(adopt_file(plan, path, error));
    for (fs_curve *curve = plan->curves; curve < plan->curves + plan->curve_count; curve++) {
        for (size_t i = 0; i < curve->point_count; i++)
            FS_TRY(share_point(cluster, &curve->points[i], error));
        if (!fs_is_quantity(&curve->link))
            fs_judge_points(curve);
    }
    return FADESIM_OK;
}
