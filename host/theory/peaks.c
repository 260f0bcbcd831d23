#include "theory/peaks.h"

#include <math.h>

enum { PEAK_ANGLES = 2880 };

/* The farthest that an entry reaches in a direction is the sum of its atoms' farthest. */
static double reach(const fs_link *link, unsigned t, unsigned antenna, double complex direction)
{
    const unsigned axes = link->modulation->atom_axes;
    double sum = 0;
    for (unsigned i = 0; i < link->scheme.linear.coords; i += axes) {
        const double along_re = creal(*fs_factor(&link->scheme.linear, i, t, antenna) * direction);
        const double along_im =
            creal(*fs_factor(&link->scheme.linear, i + axes - 1, t, antenna) * direction);
        double farthest = along_re == 0 && along_im == 0 ? 0 : -INFINITY;
        for (unsigned label = 0; label < 1U << link->modulation->atom_bits; label++) {
            if (along_re == 0 && along_im == 0)
                break;
            const double complex value = fs_atom_value(link->modulation, label);
            farthest = fmax(farthest, along_re * creal(value) + along_im * cimag(value));
        }
        sum += farthest;
    }
    return sum;
}

double fs_linear_peak_power(const fs_link *link)
{
    const fs_linear_code *linear = &link->scheme.linear;
    double worst = 1;
    for (unsigned antenna = 0; antenna < linear->antennas; antenna++) {
        double mean = 0;
        double peak = 0;
        for (unsigned t = 0; t < linear->uses; t++) {
            for (unsigned i = 0; i < linear->coords; i++)
                mean += pow(cabs(*fs_factor(linear, i, t, antenna)), 2) /
                        (link->modulation->axes * linear->uses);
            for (int step = 0; step < (link->modulation->points ? PEAK_ANGLES : PEAK_ANGLES / 2);
                 step++)
                peak = fmax(peak, reach(link, t, antenna, cexp(2 * M_PI * I * step / PEAK_ANGLES)));
        }
        if (mean > 0)
            worst = fmax(worst, peak * peak / mean);
    }
    return worst;
}

double fs_symbol_peak_power(const fs_modulation *modulation)
{
    const double level = fs_largest_atom(modulation);
    return level * level * modulation->axes / modulation->atom_axes;
}

/* Rounded, since the scan of directions is good to 0.001 dB. */
double fs_peak_to_average_db(const fs_link *link)
{
    const fs_closed_forms known = fs_closed_forms_of(link);
    return known.peak_power ? round(1e4 * log10(known.peak_power(link))) / 1e3 : NAN;
}
