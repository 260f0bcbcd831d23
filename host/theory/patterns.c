#include "theory/patterns.h"

#include <math.h>

fs_differences fs_atom_differences(const fs_modulation *modulation)
{
    fs_differences all = {0};
    const unsigned values = 1U << modulation->atom_bits;
    for (unsigned pair = 0; pair < values * values && all.count < FS_MOST_DIFFERENCES; pair++) {
        const double complex d =
            fs_atom_value(modulation, pair / values) - fs_atom_value(modulation, pair % values);
        unsigned i = 0;
        while (i < all.count && cabs(all.of[i] - d) > FS_NEGLIGIBLE)
            i++;
        if (i == all.count)
            all.of[all.count++] = d;
    }
    return all;
}

fs_patterns fs_group_patterns(const fs_link *link, const fs_differences *differences,
                              unsigned group)
{
    const fs_groups *groups = &link->scheme.groups;
    return (fs_patterns){differences, &groups->order[groups->start[group]],
                         (unsigned)(groups->start[group + 1] - groups->start[group])};
}

double fs_pattern_count(const fs_patterns *patterns)
{

    return pow(patterns->differences->count, patterns->atom_count);
}

static double complex entry_of(const fs_linear_code *linear, const double *coords, unsigned t,
                               unsigned a)
{
    double complex sum = 0;
    for (unsigned i = 0; i < linear->coords; i++)
        if (coords[i] != 0)
            sum += coords[i] * *fs_factor(linear, i, t, a);
    return sum;
}

void fs_add_block_product(const fs_link *link, const double *coords, fs_hermitian *product)
{
    for (unsigned t = 0; t < link->scheme.linear.uses; t++) {
        double complex row[FS_MAX_MATRIX_ANTENNAS];
        for (unsigned b = 0; b < link->tx; b++) {
            const bool dead = b + 1 == link->channel.dead_antenna;
            row[b] = dead ? 0 : entry_of(&link->scheme.linear, coords, t, b);
            for (unsigned a = 0; a <= b; a++) {
                product->at[a][b] += conj(row[a]) * row[b];
                product->at[b][a] = conj(product->at[a][b]);
            }
        }
    }
}

fs_hermitian fs_pattern_product(const fs_link *link, const fs_patterns *patterns, unsigned pattern)
{
    enum { MARGIN = 2 * FS_MAX_COORDS };
    const fs_differences *d = patterns->differences;
    const unsigned atom_axes = link->modulation->atom_axes;
    const int axes = (int)link->modulation->axes;
    const int end = (patterns->atoms[patterns->atom_count - 1] + 1) * (int)atom_axes;
    double padded[MARGIN + FS_MAX_COORDS + MARGIN] = {0};
    double *coords = padded + MARGIN;
    for (unsigned i = 0; i < patterns->atom_count; i++, pattern /= d->count) {
        double *atom = &coords[(size_t)patterns->atoms[i] * atom_axes];
        atom[atom_axes - 1] = cimag(d->of[pattern % d->count]);
        atom[0] = creal(d->of[pattern % d->count]);
    }
    fs_hermitian product = {0};
    for (int first = link->scheme.first_symbol * axes; first < end;
         first += (int)link->block_symbols * axes)
        fs_add_block_product(link, coords + first, &product);
    return product;
}
