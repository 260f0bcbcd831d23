#include "store/merge.h"

#include "plan/matching.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const uint64_t *of;
    size_t count;
} seed_list;

static seed_list seeds_of(const fs_curve *curve)
{
    return curve->seeds ? (seed_list){curve->seeds, curve->seed_count}
                        : (seed_list){&curve->options[FS_OPT_SEED].count, 1};
}

static fadesim_status check_seeds(const fs_curve *total, const fs_curve *part, fadesim_error *error)
{
    const seed_list old = seeds_of(total);
    const seed_list added = seeds_of(part);
    for (size_t i = 0; i < added.count; i++)
        for (size_t k = 0; k < old.count; k++)
            if (added.of[i] == old.of[k])
                return fs_refuse(error,
                                 "seed %" PRIu64
                                 " of '%.60s' is in the pool already, and its frames "
                                 "would count twice; give each run a --seed of its own",
                                 added.of[i], part->label);
    return FADESIM_OK;
}

static fadesim_status add_seeds(fs_curve *total, const fs_curve *part, fs_arena *arena,
                                fadesim_error *error)
{
    const seed_list lists[] = {seeds_of(total), seeds_of(part)};
    uint64_t *seeds = FS_NEW(arena, uint64_t, lists[0].count + lists[1].count);
    if (!seeds)
        return fs_no_memory(error);
    memcpy(seeds, lists[0].of, lists[0].count * sizeof *seeds);
    memcpy(seeds + lists[0].count, lists[1].of, lists[1].count * sizeof *seeds);
    total->seeds = seeds;
    total->seed_count = lists[0].count + lists[1].count;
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
    size_t count = total->point_count;
    fs_point *points = NULL;
    for (const fs_point *point = part->points; point < part->points + part->point_count; point++) {
        if (fs_find_point(total, point->snr_db))
            continue;
        if (!points && !(points = FS_NEW(arena, fs_point, total->point_count + part->point_count)))
            return fs_no_memory(error);
        FS_TRY(fs_make_point(total, fs_point_on_axis(point, total->axis), arena, &points[count++],
                             error));
    }
    if (!points)
        return FADESIM_OK;
    memcpy(points, total->points, total->point_count * sizeof *points);
    qsort(points, count, sizeof *points, by_snr);
    total->points = points;
    total->point_count = count;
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

fadesim_status fs_merge_plan(fs_plan *total, const fs_plan *part, fadesim_error *error)
{
    fs_arena *arena = &total->config.arena;
    fs_curve **partners = NULL;
    FS_TRY(fs_match_curves(part, total, arena, &partners, error));
    FS_TRY(check_partners(total, part, partners, error));
    total->merged = true;
    fs_adopt_notes(&total->device_notes, &part->device_notes);
    for (size_t c = 0; c < part->curve_count; c++) {
        const fs_curve *curve = &part->curves[c];
        FS_TRY(add_seeds(partners[c], curve, arena, error));
        FS_TRY(add_missing_points(partners[c], curve, arena, error));
        for (size_t i = 0; i < curve->point_count; i++)
            add_point(fs_find_point(partners[c], curve->points[i].snr_db), &curve->points[i]);
    }
    return FADESIM_OK;
}
