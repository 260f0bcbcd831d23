#include "channel/pilot_filters.h"

#include "theory/eigenvectors.h"

#include <math.h>
#include <string.h>

#define LEAST_STRENGTH 1e-11 /* a weaker mode is rounding error */

double fs_largest_delay(const fs_link *link)
{
    double largest = 0;
    for (unsigned i = 0; i < link->channel.profile.count; i++)
        largest = fmax(largest, link->channel.profile.taps[i].seconds);
    return largest;
}

double fs_assumed_delay(const fs_link *link)
{
    const fs_value *given = &link->options[FS_OPT_ESTIMATOR_DELAY];
    return given->set ? given->number * 1e-9 : fs_largest_delay(link) + link->scheme.cyclic_delay;
}

void fs_time_axis(const fs_link *link, fs_pilot_axis *axis)
{
    const fs_grid *grid = &link->standard.grid;
    const unsigned count = grid->pilot_count;
    *axis = (fs_pilot_axis){
        .pilots = count, .places = FS_SLOT_SYMBOLS, .first_place = grid->first_symbol};
    for (unsigned i = 0; i < count; i++) {
        axis->at[i] = grid->pilot_symbols[i];
        for (unsigned symbol = 0; symbol < FS_SLOT_SYMBOLS; symbol++)
            axis->with[symbol][i] =
                j0(2 * M_PI * link->channel.doppler *
                   (fs_symbol_time(symbol) - fs_symbol_time(grid->pilot_symbols[i])));
        for (unsigned k = 0; k < count; k++)
            axis->among[k * count + i] = axis->with[grid->pilot_symbols[k]][i];
    }
}

/* Of gains so many subcarriers apart, if the delays are spread evenly over `turns` a subcarrier. */
static double complex correlation(double turns, double apart)
{
    const double x = M_PI * turns * apart;
    return x == 0 ? 1 : cexp(-I * x) * sin(x) / x;
}

/* If a second port shares the pair, what leaks from it makes up what the mean of two loses. */
void fs_frequency_axis(const fs_link *link, unsigned prbs, unsigned group, fs_pilot_axis *axis)
{
    const double turns = link->standard.grid.spacing * fs_assumed_delay(link);
    const unsigned count = prbs * FS_PRB_SUBCARRIERS / 4;
    const bool shared = 2 * group + 1 < link->ports;
    *axis = (fs_pilot_axis){.pilots = count, .places = prbs * FS_PRB_SUBCARRIERS};
    for (unsigned i = 0; i < count; i++) {
        const double first = 4 * i + group;
        axis->at[i] = first + 1;
        for (unsigned k = 0; k < axis->places; k++)
            axis->with[k][i] =
                (correlation(turns, k - first) + correlation(turns, k - first - 2)) / 2;
        for (unsigned k = 0; k < count; k++) {
            const double n = 4 * k + group - first;
            const double complex sides = correlation(turns, n + 2) + correlation(turns, n - 2);
            axis->among[k * count + i] =
                shared ? correlation(turns, n) : correlation(turns, n) / 2 + sides / 4;
        }
    }
}

fs_interpolation fs_interpolate(const fs_pilot_axis *axis, unsigned place)
{
    unsigned first = 0;
    if (axis->pilots == 1)
        return (fs_interpolation){0, {1, 0}};
    while (first + 2 < axis->pilots && axis->at[first + 1] < place)
        first++;
    const double along = (place - axis->at[first]) / (axis->at[first + 1] - axis->at[first]);
    const double later = fmin(fmax(along, 0), 1);
    return (fs_interpolation){first, {1 - later, later}};
}

fs_interpolation_means fs_mean_interpolation(const fs_pilot_axis *axis)
{
    const double each = 1.0 / (axis->places - axis->first_place);
    fs_interpolation_means means = {0};
    for (unsigned place = axis->first_place; place < axis->places; place++) {
        const fs_interpolation w = fs_interpolate(axis, place);
        for (unsigned i = 0; i < 2; i++) {
            means.caught += each * w.weights[i] * conj(axis->with[place][w.first + i]);
            means.noise_gain += each * w.weights[i] * w.weights[i];
            for (unsigned k = 0; k < 2; k++)
                means.power += each * w.weights[i] * w.weights[k] *
                               creal(axis->among[(w.first + i) * axis->pilots + w.first + k]);
        }
    }
    return means;
}

void fs_find_modes(fs_pilot_axis *axis, fs_pilot_modes *modes)
{
    const unsigned count = axis->pilots;
    double complex columns[FS_MOST_AXIS_PILOTS * FS_MOST_AXIS_PILOTS];
    memset(modes, 0, sizeof *modes);
    fs_diagonalise(axis->among, columns, count);
    for (unsigned mode = 0; mode < count; mode++) {
        const double strength = creal(axis->among[mode * count + mode]);
        if (strength < LEAST_STRENGTH)
            continue;
        modes->strengths[mode] = strength;
        for (unsigned i = 0; i < count; i++)
            modes->vectors[mode][i] = columns[i * count + mode];
        for (unsigned place = 0; place < axis->places; place++) {
            double complex *weight = &modes->weights[place][mode];
            for (unsigned i = 0; i < count; i++)
                *weight += axis->with[place][i] * modes->vectors[mode][i];
            if (place >= axis->first_place)
                modes->shares[mode] +=
                    creal(*weight * conj(*weight)) / strength / (axis->places - axis->first_place);
        }
    }
}
