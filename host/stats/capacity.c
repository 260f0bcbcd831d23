#include "stats/capacity.h"

#include <math.h>

enum { BINS_AN_OCTAVE = 256, LOWEST_OCTAVE = -5 };

const char *fs_figure_name(fs_figure figure)
{
    static const char *const names[FS_FIGURES] = {"capacity", "outage", "outage_capacity"};
    return names[figure];
}

static fs_estimate mean_of(const fs_tally *tally)
{
    const long double n = tally->frames;
    const long double mean = ((long double)tally->bit_errors.sum - tally->symbol_errors.sum) / n;
    const long double square =
        (long double)(tally->bit_errors.squares + tally->symbol_errors.squares) / n;
    const double reach =
        n > 1 ? FS_Z_95 * (double)sqrtl(fmaxl(square - mean * mean, 0) / (n - 1)) : INFINITY;
    return (fs_estimate){(double)mean / FS_STEPS_A_BIT, ((double)mean - reach) / FS_STEPS_A_BIT,
                         ((double)mean + reach) / FS_STEPS_A_BIT};
}

static double edge_of(int bin)
{
    return exp2((double)bin / BINS_AN_OCTAVE + LOWEST_OCTAVE);
}

/* The capacity that has `rank` frames up to it, and the edges of its bin. Frames below all bins
 * count as 0. */
static fs_estimate at_rank(const fs_tally *tally, double rank)
{
    const uint64_t *bins = tally->scores->bins[0];
    double below = (double)tally->frames;
    for (int bin = FS_SCORE_BINS - 1; bin >= 0 && rank > 0; bin--) {
        below -= (double)bins[bin];
        if (bins[bin] == 0 || below >= rank)
            continue;
        const double share = fmin((rank - below) / (double)bins[bin], 1);
        const double lo = edge_of(bin);
        const double hi = edge_of(bin + 1);
        return (fs_estimate){lo + share * (hi - lo), lo, hi};
    }
    return (fs_estimate){0};
}

static fs_estimate quantile_of(const fs_tally *tally, double share)
{
    const double rank = (double)tally->frames * share;
    const double reach = FS_Z_95 * sqrt(rank * (1 - share));
    return (fs_estimate){at_rank(tally, rank).value, at_rank(tally, floor(rank - reach)).lo,
                         at_rank(tally, ceil(rank + reach)).hi};
}

fs_estimate fs_estimate_figure(const fs_tally *tally, const fs_frame_shape *shape, fs_figure figure)
{
    if (figure == FS_MEAN_CAPACITY)
        return mean_of(tally);
    if (figure == FS_OUTAGE_SHARE && shape->has_rate)
        return fs_binomial_interval((double)tally->frame_errors, (double)tally->frames);
    if (figure == FS_OUTAGE_CAPACITY && shape->outage > 0 && tally->scores)
        return quantile_of(tally, shape->outage);
    return (fs_estimate){NAN, NAN, NAN};
}

double fs_widest_figure(const fs_tally *tally, const fs_frame_shape *shape)
{
    double widest = 0;
    for (fs_figure figure = 0; figure < FS_FIGURES; figure++) {
        const fs_estimate found = fs_estimate_figure(tally, shape, figure);
        if (found.hi > found.lo)
            widest = fmax(widest, (found.hi - found.lo) / (2 * fabs(found.value)));
    }
    return widest;
}
