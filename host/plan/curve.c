#include "plan/curve.h"
#include "stats/capacity.h"

#include <math.h>
#include <string.h>

#define DEFAULT_MIN_BITS UINT64_C(1000000)
#define DEFAULT_MAX_BITS UINT64_C(1000000000)
#define COUNTABLE_BITS (UINT64_C(1) << 63)

fs_point fs_point_at(const fs_link *link, fs_option_id axis, double decibels)
{
    const double ebn0_offset = link->code.scores_capacity ? NAN : -10 * log10(link->bits_per_use);
    const double ior_ioc_offset =
        link->standard.has_cell_axis ? -link->standard.despreading_db : NAN;
    fs_point point = {.snr_db = decibels};
    if (axis != FS_OPT_SNR)
        point.snr_db -= axis == FS_OPT_EBN0 ? ebn0_offset : ior_ioc_offset;
    point.ebn0_db = axis == FS_OPT_EBN0 ? decibels : point.snr_db + ebn0_offset;
    point.ior_ioc_db = axis == FS_OPT_IOR_IOC ? decibels : point.snr_db + ior_ioc_offset;
    return point;
}

double fs_point_on_axis(const fs_point *point, fs_option_id axis)
{
    if (axis == FS_OPT_IOR_IOC)
        return point->ior_ioc_db;
    return axis == FS_OPT_EBN0 ? point->ebn0_db : point->snr_db;
}

fadesim_status fs_add_point(fs_curve *curve, double decibels, fs_arena *arena, fadesim_error *error)
{
    fs_point point = fs_point_at(&curve->link, curve->axis, decibels);
    fs_point *points = fs_arena_grow(arena, curve->points, curve->point_count, sizeof point);
    if (!points ||
        (fs_keeps_histograms(&curve->link) && !(point.tally.scores = FS_NEW(arena, fs_scores, 1))))
        return fs_no_memory(error);
    curve->points = points;
    points[curve->point_count++] = point;
    return FADESIM_OK;
}

fs_point *fs_find_point(const fs_curve *curve, double snr_db)
{
    for (size_t i = 0; i < curve->point_count; i++)
        if (fabs(curve->points[i].snr_db - snr_db) < 1e-9)
            return &curve->points[i];
    return NULL;
}

/* The option that says when a point is done; FS_OPT_REL_ERROR if none other does. */
static fs_option_id ruling_option(const fs_value *options)
{
    if (options[FS_OPT_FRAMES].set)
        return FS_OPT_FRAMES;
    if (options[FS_OPT_FRAME_ERRORS].set)
        return FS_OPT_FRAME_ERRORS;
    return options[FS_OPT_BIT_ERRORS].set ? FS_OPT_BIT_ERRORS : FS_OPT_REL_ERROR;
}

/* A minimum of 0 is left unset, as results have it. A result's minimum goes with its rule. */
static fadesim_status settle_min_bits(fs_curve *curve, unsigned purposes, fadesim_error *error)
{
    fs_value *least = &curve->options[FS_OPT_MIN_BITS];
    const fs_option_id id = ruling_option(curve->options);
    const fs_value *rule = &curve->options[id];
    if (!least->set && purposes == FS_FOR_RUN && id == FS_OPT_REL_ERROR &&
        !fs_is_biased(&curve->link) && !curve->link.code.scores_capacity)
        *least = (fs_value){.set = true, .count = DEFAULT_MIN_BITS};
    if (!least->source)
        return FADESIM_OK;
    if (id == FS_OPT_FRAMES && !least->source->file &&
        least->count > rule->count * curve->link.frame_bits)
        return fs_refuse_value(curve->options, FS_OPT_MIN_BITS, error,
                               "--frames ends each point before that");
    if (least->count == 0 || id == FS_OPT_FRAMES ||
        (least->source->stored && id != FS_OPT_REL_ERROR && !rule->source->stored))
        *least = (fs_value){0};
    return FADESIM_OK;
}

/* A number of frames, rounded up to whole bursts. */
static uint64_t trials_of(const fs_curve *curve, fs_option_id id)
{
    const uint64_t frames = curve->options[id].count;
    return frames > 0 ? (frames - 1) / fs_burst_frames(&curve->link) + 1 : 0;
}

fadesim_status fs_set_rule(fs_curve *curve, unsigned purposes, fadesim_error *error)
{
    fs_value *options = curve->options;
    const uint64_t frame_bits = (uint64_t)curve->link.frame_bits * fs_burst_frames(&curve->link);
    if (trials_of(curve, FS_OPT_FRAMES) > COUNTABLE_BITS / frame_bits)
        return fs_refuse_value(options, FS_OPT_FRAMES, error,
                               "a point can count at most 2^63 bits");
    if (options[FS_OPT_SER].set && fs_link_shape(&curve->link).symbols == 0)
        return fs_refuse_value(options, FS_OPT_SER, error,
                               "no symbols are counted under a channel code; use --ber or --fer");
    const fs_option_id by_errors =
        options[FS_OPT_FRAME_ERRORS].set ? FS_OPT_FRAME_ERRORS : FS_OPT_BIT_ERRORS;
    if (options[by_errors].set && fs_is_biased(&curve->link))
        return fs_refuse_value(options, by_errors, error,
                               "--sampling importance makes errors on purpose, so their number "
                               "says nothing; use --rel-error or --frames");
    if (!options[FS_OPT_MAX_BITS].set && !options[FS_OPT_FRAMES].set)
        options[FS_OPT_MAX_BITS] = (fs_value){.set = true, .count = DEFAULT_MAX_BITS};

    FS_TRY(settle_min_bits(curve, purposes, error));

    const uint64_t least = options[FS_OPT_MIN_BITS].count < COUNTABLE_BITS
                               ? options[FS_OPT_MIN_BITS].count
                               : COUNTABLE_BITS;
    uint64_t most = COUNTABLE_BITS / frame_bits;
    if (options[FS_OPT_MAX_BITS].set && options[FS_OPT_MAX_BITS].count / frame_bits < most)
        most = options[FS_OPT_MAX_BITS].count / frame_bits;
    if (options[FS_OPT_MAX_FRAMES].set && trials_of(curve, FS_OPT_MAX_FRAMES) < most)
        most = trials_of(curve, FS_OPT_MAX_FRAMES);
    curve->rule = (fs_stopping){
        .frames = trials_of(curve, FS_OPT_FRAMES),
        .frame_errors = options[FS_OPT_FRAME_ERRORS].count,
        .bit_errors = options[FS_OPT_BIT_ERRORS].count,
        .rel_error = options[FS_OPT_REL_ERROR].number,
        .rate = options[FS_OPT_FER].set ? FS_FER : (options[FS_OPT_SER].set ? FS_SER : FS_BER),
        .min_frames = (least + frame_bits - 1) / frame_bits,
        .max_frames = most > 0 ? most : 1,
        .max_seconds = options[FS_OPT_MAX_TIME].number,
    };
    if (curve->link.code.scores_capacity && !curve->rule.frames &&
        curve->rule.min_frames < FS_LEAST_CAPACITY_FRAMES)
        curve->rule.min_frames = FS_LEAST_CAPACITY_FRAMES;
    return FADESIM_OK;
}

static uint64_t hash_options(const fs_curve *curve, fs_option_id end)
{
    uint64_t hash = FS_HASH_START;
    for (fs_option_id id = 0; id < end; id++) {
        const fs_value *value = &(id < FS_LINK_OPTIONS ? curve->link.options : curve->options)[id];
        fs_decimal buffer;
        /* A file is the same wherever it lies. */
        const char *text = id == FS_OPT_LABEL || (value->content && end == FS_LINK_OPTIONS)
                               ? ""
                               : fs_value_text(id, value, &buffer);
        hash = fs_hash(hash, text, strlen(text) + 1);
        if (value->content)
            hash = fs_hash(hash, value->content, strlen(value->content));
    }
    return hash;
}

uint64_t fs_curve_identity(const fs_curve *curve)
{
    return hash_options(curve, FS_CURVE_OPTIONS);
}

uint64_t fs_link_identity(const fs_curve *curve)
{
    return hash_options(curve, FS_LINK_OPTIONS);
}
