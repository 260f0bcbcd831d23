#include "store/merge.h"

#include "plan/matching.h"

#include <inttypes.h>
#include <stdlib.h>

static fs_seeds seeds_of(const fs_curve *curve)
{
    return curve->seeds.count > 0 ? curve->seeds
                                  : (fs_seeds){(uint64_t *)&curve->options[FS_OPT_SEED].count, 1};
}

/* Those that have counted at a point, which may be NULL, of a curve that has `all`. */
static fs_seeds seeds_at(const fs_point *point, fs_seeds all)
{
    if (!point || point->tally.frames == 0)
        return (fs_seeds){0};
    return point->seeds.count > 0 ? point->seeds : all;
}

static fadesim_status check_seeds(const fs_curve *total, const fs_curve *part, fadesim_error *error)
{
    for (const fs_point *point = part->points; point < part->points + part->point_count; point++) {
        const fs_seeds old = seeds_at(fs_find_point(total, point->snr_db), seeds_of(total));
        const fs_seeds added = seeds_at(point, seeds_of(part));
        for (size_t i = 0; i < added.count; i++)
            if (fs_has_seed(old, added.of[i]))
                return fs_refuse(error,
                                 "seed %" PRIu64 " of '%.60s' is in the pool already at --%s %g, "
                                 "and its frames would count twice; give each run a --seed or "
                                 "points of its own",
                                 added.of[i], part->label, fs_option_table[part->axis].name,
                                 fs_point_on_axis(point, part->axis));
    }
    return FADESIM_OK;
}

static fadesim_status append_seeds(fs_seeds *seeds, fs_seeds added, fs_arena *arena,
                                   fadesim_error *error)
{
    for (size_t i = 0; i < added.count; i++)
        FS_TRY(fs_add_seed(seeds, added.of[i], arena, error));
    return FADESIM_OK;
}

/* Before the counts are added. A point gets a list of its own once it lacks one of the curve's. */
static fadesim_status add_seeds(fs_curve *total, const fs_curve *part, fs_arena *arena,
                                fadesim_error *error)
{
    const fs_seeds before = seeds_of(total);
    const fs_seeds offered = seeds_of(part);
    if (total->seeds.count == 0)
        FS_TRY(append_seeds(&total->seeds, before, arena, error));
    for (size_t i = 0; i < offered.count; i++)
        if (!fs_has_seed(before, offered.of[i]))
            FS_TRY(fs_add_seed(&total->seeds, offered.of[i], arena, error));
    for (fs_point *point = total->points; point < total->points + total->point_count; point++) {
        const fs_seeds old = seeds_at(point, before);
        const fs_seeds added = seeds_at(fs_find_point(part, point->snr_db), offered);
        if (point->seeds.count == 0 && old.count + added.count == total->seeds.count)
            continue;
        if (point->seeds.count == 0)
            FS_TRY(append_seeds(&point->seeds, old, arena, error));
        FS_TRY(append_seeds(&point->seeds, added, arena, error));
    }
    return FADESIM_OK;
}

static int by_snr(const void *a, const void *b)
{
    const double difference = ((const fs_point *)a)->snr_db - ((const fs_point *)b)->snr_db;
    return (difference > 0) - (difference < 0);
}

static fadesim_status add_missing_points(fs_curve *total, const fs_curve *part, fs_arena *arena,
                                         fadesim_error *error)
{
    const size_t before = total->point_count;
    for (const fs_point *point = part->points; point < part->points + part->point_count; point++)
        if (!fs_find_point(total, point->snr_db))
            FS_TRY(fs_add_point(total, fs_point_on_axis(point, total->axis), arena, error));
    if (total->point_count > before)
        qsort(total->points, total->point_count, sizeof *total->points, by_snr);
    return FADESIM_OK;
}

/* A pooled point ended as the least finished of its parts did. */
static void add_point(fs_point *total, const fs_point *part)
{
    if (part->tally.frames == 0)
        return;
    const bool unfinished =
        part->stop == FS_STOP_NONE || (part->stop == FS_STOP_LIMIT && total->stop != FS_STOP_NONE);
    if (total->tally.frames == 0 || unfinished)
        total->stop = part->stop;
    total->left_out = part->left_out && (total->left_out || total->tally.frames == 0);
    total->seconds += part->seconds;
    fs_tally_add(&total->tally, &part->tally);
}

static fadesim_status check_partners(const fs_plan *total, const fs_plan *part,
                                     fs_curve *const *partners, fadesim_error *error)
{
    for (size_t c = 0; c < part->curve_count; c++)
        FS_TRY(partners[c]
                   ? check_seeds(partners[c], &part->curves[c], error)
                   : fs_refuse_unmatched(&part->curves[c], total, "the first result", error));
    for (size_t c = 0; c < part->curve_count; c++)
        if (partners[c]->revision != part->curves[c].revision)
            return fs_refuse(error,
                             "the counts of '%.60s' come from releases before and after a "
                             "correction of this link; run the older ones afresh",
                             part->curves[c].label);
    if (part->curve_count < total->curve_count)
        return fs_refuse(error, "it has only %zu of the first result's %zu links",
                         part->curve_count, total->curve_count);
    return FADESIM_OK;
}

/* A larger pool could not be read again. */
static fadesim_status check_size(const fs_plan *part, fs_curve *const *partners,
                                 fadesim_error *error)
{
    size_t points = 0;
    for (size_t c = 0; c < part->curve_count; c++) {
        points += partners[c]->point_count;
        for (size_t i = 0; i < part->curves[c].point_count; i++)
            points += !fs_find_point(partners[c], part->curves[c].points[i].snr_db);
    }
    if (points > FS_MAX_RUN_POINTS)
        return fs_refuse(error, "the pool would have %zu points, and the limit is %d", points,
                         FS_MAX_RUN_POINTS);
    return FADESIM_OK;
}

static fadesim_status pool(fs_plan *total, const fs_plan *part, fs_arena *scratch,
                           fadesim_error *error)
{
    fs_arena *arena = &total->config.arena;
    fs_curve **partners = NULL;
    FS_TRY(fs_match_curves(part, total, scratch, &partners, error));
    FS_TRY(check_partners(total, part, partners, error));
    FS_TRY(check_size(part, partners, error));
    total->merged = true;
    fs_adopt_notes(&total->device_notes, &part->device_notes);
    for (size_t c = 0; c < part->curve_count; c++) {
        const fs_curve *curve = &part->curves[c];
        FS_TRY(add_missing_points(partners[c], curve, arena, error));
        FS_TRY(add_seeds(partners[c], curve, arena, error));
        for (size_t i = 0; i < curve->point_count; i++)
            add_point(fs_find_point(partners[c], curve->points[i].snr_db), &curve->points[i]);
    }
    return fs_config_adopt_files(&total->config, &part->config, error);
}

fadesim_status fs_merge_plan(fs_plan *total, const fs_plan *part, fadesim_error *error)
{
    fs_arena scratch = {0};
    const fadesim_status status = pool(total, part, &scratch, error);
    fs_arena_free(&scratch);
    return status;
}
