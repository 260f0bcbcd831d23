#include "decode/survey.h"

#include "base/divisor.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { REPORT_VALUES = 1 << 22 };

/* Over the gains' level. Larger samples would overflow single precision in a detector. */
#define LARGEST_SAMPLE 0x1p30

/* Those of one array. */
typedef struct {
    double energy, peak;
    unsigned held_uses;
} findings;

static fadesim_status check_bits(const double *parts, size_t count, uint64_t frame,
                                 fadesim_error *error)
{
    for (size_t i = 0; i < count; i++)
        if (parts[2 * i] != 0 && parts[2 * i] != 1)
            return fs_refuse(error, "frame %" PRIu64 " has the value %g; bits must be 0 or 1",
                             frame, parts[2 * i]);
    return FADESIM_OK;
}

static void add_levels(const double *parts, size_t count, findings *found)
{
    double energy = 0;
    double peak = found->peak;
    for (size_t i = 0; i < 2 * count; i++) {
        energy += parts[i] * parts[i];
        peak = fabs(parts[i]) > peak ? fabs(parts[i]) : peak;
    }
    found->energy += energy;
    found->peak = peak;
}

static void add_changes(const double *parts, size_t uses, size_t paths, findings *found)
{
    for (size_t use = 1; use < uses && found->held_uses != 1; use++) {
        const double *gains = parts + 2 * paths * use;
        if (memcmp(gains, gains - 2 * paths, 2 * paths * sizeof *gains) != 0)
            found->held_uses = (unsigned)fs_common_divisor(found->held_uses, use);
    }
}

static fadesim_status survey_array(fs_runner *runner, fs_signals *signals, const fs_link *link,
                                   fs_input input, findings *found, fadesim_error *error)
{
    const size_t values = fs_frame_values(&signals->arrays[input]);
    for (uint64_t frame = 0; frame < signals->frames; frame++) {
        if ((frame + 1) % (REPORT_VALUES / values + 1) == 0)
            FS_TRY(fs_runner_report(runner, NAN, error));
        FS_TRY(fs_read_input(signals, input, frame, error));
        if (input == FS_IN_BITS)
            FS_TRY(fs_blame_input(signals, input, check_bits(signals->parts, values, frame, error),
                                  error));
        else
            add_levels(signals->parts, values, found);
        if (input == signals->gains)
            add_changes(signals->parts, fs_given_uses(signals, link), fs_paths(link), found);
    }
    return FADESIM_OK;
}

fadesim_status fs_survey_signals(fs_runner *runner, fs_signals *signals, const fs_link *link,
                                 fs_survey *survey, fadesim_error *error)
{
    findings found[FS_INPUTS] = {0};
    for (fs_input input = 0; input < FS_INPUTS; input++)
        if (fs_has_input(signals, input))
            FS_TRY(survey_array(runner, signals, link, input, &found[input], error));
    *survey = (fs_survey){.held_uses = found[signals->gains].held_uses};
    if (!fs_has_input(signals, FS_IN_SAMPLES))
        return FADESIM_OK;

    const fs_input level = fs_has_input(signals, signals->gains) ? signals->gains : FS_IN_SAMPLES;
    survey->power = found[level].energy / (double)signals->frames /
                    (double)fs_frame_values(&signals->arrays[level]);
    if (found[level].peak > 0 && !isnormal(survey->power))
        return fs_blame_input(signals, level,
                              fs_refuse(error, "its values are too %s to square",
                                        found[level].peak > 1 ? "large" : "small"),
                              error);
    if (survey->power > 0)
        survey->boost_bits = -(int)floor((ilogb(survey->power) + 1) / 2.0);
    if (ldexp(found[FS_IN_SAMPLES].peak, survey->boost_bits) > LARGEST_SAMPLE)
        return fs_blame_input(signals, FS_IN_SAMPLES,
                              fs_refuse(error,
                                        "it reaches %.3g, and the gains' mean power is only %.3g; "
                                        "both must be in the same units",
                                        found[FS_IN_SAMPLES].peak, survey->power),
                              error);
    return FADESIM_OK;
}
