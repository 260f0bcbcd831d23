/* What only the signals show, from a trace of the curve's first frames. */
#include "studies/measures.h"

#include "trace/trace.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define RARE_SHARE 1e-3
#define LEVEL_STEP_DB 0.01
#define T_31_95 2.04  /* Student's t for 32 groups */
#define ROUNDING 1e-5 /* of a product in single precision, with room to spare */

enum { DEFAULT_FRAMES = 1024, GROUPS = 32, LEVELS = 5000 };

static fadesim_status read_frames(fs_runner *runner, const fs_curve *curve, fs_frame_reader *reader,
                                  void *context, fadesim_error *error)
{
    uint64_t frames = curve->rule.frames > 0 ? curve->rule.frames : DEFAULT_FRAMES;
    frames = frames < curve->rule.max_frames ? frames : curve->rule.max_frames;
    fs_point point = {.snr_db = curve->points[0].snr_db};
    return fs_read_frames(runner, curve, &point, frames, reader, context, error);
}

static double complex sample_at(const uint32_t *part, size_t index)
{
    float parts[2];
    memcpy(parts, part + 2 * index, sizeof parts);
    return parts[0] + I * parts[1];
}

/* Histograms of an antenna's power over its mean, 1 / tx, for frames by their number mod GROUPS. */
typedef struct {
    double counts[GROUPS][LEVELS], samples[GROUPS];
    uint64_t frames;
} power_levels;

/* Only the middle half of the frame, which is clear of the edges of any shorter filter. */
static void count_levels(const fs_link *link, const uint32_t *record, void *context)
{
    power_levels *levels = context;
    const size_t group = levels->frames++ % GROUPS;
    const uint32_t *sent = record + fs_trace_offset(link, FS_TRACE_TX);
    const size_t edge = link->uses / 4;
    for (size_t i = edge * link->tx; i < (link->uses - edge) * link->tx; i++) {
        const double complex x = sample_at(sent, i);
        const double decibels = 10 * log10(fmax(creal(x * conj(x)) * link->tx, 1));
        levels->counts[group][lround(fmin(decibels / LEVEL_STEP_DB, LEVELS - 1))]++;
        levels->samples[group]++;
    }
}

/* The lowest level that no more than this share of the samples exceed. */
static size_t level_exceeded_by(const power_levels *levels, double share)
{
    double allowed = 0;
    for (size_t group = 0; group < GROUPS; group++)
        allowed += share * levels->samples[group];
    size_t level = LEVELS - 1;
    for (; level > 0; level--) {
        for (size_t group = 0; group < GROUPS; group++)
            allowed -= levels->counts[group][level];
        if (allowed < 0)
            break;
    }
    return level;
}

/* Half the 95% interval of the share of samples that reach a level; NaN with an empty group. */
static double margin_of_share(const power_levels *levels, size_t level)
{
    double sum = 0;
    double squares = 0;
    for (size_t group = 0; group < GROUPS; group++) {
        double share = 0;
        for (size_t i = level; i < LEVELS; i++)
            share += levels->counts[group][i] / levels->samples[group];
        sum += share;
        squares += share * share;
    }
    return T_31_95 * sqrt(fabs(squares - sum * sum / GROUPS) / (GROUPS - 1) / GROUPS);
}

/* Woodruff's interval: the levels at the two ends of the interval of the share beyond the first. */
static fs_estimate rare_level_db(const power_levels *levels)
{
    const size_t level = level_exceeded_by(levels, RARE_SHARE);
    const double margin = margin_of_share(levels, level + 1);
    fs_estimate found = {LEVEL_STEP_DB * (double)level, 0, INFINITY};
    if (!isnan(margin))
        found.lo = LEVEL_STEP_DB * (double)level_exceeded_by(levels, RARE_SHARE + margin);
    if (margin < RARE_SHARE)
        found.hi = LEVEL_STEP_DB * (double)level_exceeded_by(levels, RARE_SHARE - margin);
    return found;
}

/* The power that 99.9% of the antennas' samples stay within, in dB above the mean. */
static fadesim_status envelope(const fs_question *question, fs_estimate *measured,
                               fadesim_error *error)
{
    power_levels *levels = calloc(1, sizeof *levels);
    if (!levels)
        return fs_no_memory(error);
    const fadesim_status status =
        read_frames(question->runner, question->curve, count_levels, levels, error);
    if (status == FADESIM_OK)
        *measured = rare_level_db(levels);
    free(levels);
    return status;
}

/* Whether two antennas' signals weaken each other at the receiver, in the frame's first use. */
static bool cancel(const fs_link *link, const uint32_t *record, unsigned a, unsigned b)
{
    const uint32_t *sent = record + fs_trace_offset(link, FS_TRACE_TX);
    const uint32_t *gains = record + fs_trace_offset(link, FS_TRACE_CHANNEL);
    double complex cross = 0;
    for (size_t row = 0; row < (size_t)link->rx * link->tx; row += link->tx)
        cross += conj(sample_at(gains, row + a) * sample_at(sent, a)) * sample_at(gains, row + b) *
                 sample_at(sent, b);
    return creal(cross) < -ROUNDING * cabs(cross);
}

/* The antennas of a group all send one symbol, so their cross terms are those of the weights. */
static void count_cancelling(const fs_link *link, const uint32_t *record, void *frames)
{
    const unsigned first_group = fs_first_group(link);
    bool found = false;
    for (unsigned b = 1; b < link->tx; b++)
        for (unsigned a = b < first_group ? 0 : first_group; a < b; a++)
            found = found || cancel(link, record, a, b);
    *(double *)frames += found;
}

static fadesim_status check_closed_loop(const fs_claim *claim, const fs_curve *curve,
                                        fadesim_error *error)
{
    (void)claim;
    if (!curve->link.scheme.steered)
        return fs_refuse(error, "takes a closed-loop scheme, such as subgroup or txaa");
    return FADESIM_OK;
}

/* A count of the traced frames that have one, with nothing inferred about other frames. */
static fadesim_status negative_cross_terms(const fs_question *question, fs_estimate *measured,
                                           fadesim_error *error)
{
    double frames = 0;
    FS_TRY(read_frames(question->runner, question->curve, count_cancelling, &frames, error));
    *measured = fs_exactly(frames);
    return FADESIM_OK;
}

const fs_measure fs_envelope = {"envelope", "dB", false, fs_check_is_link, envelope};
const fs_measure fs_negative_cross_terms = {"negative-cross-terms", "frames", false,
                                            check_closed_loop, negative_cross_terms};
