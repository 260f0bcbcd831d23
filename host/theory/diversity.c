#include "theory/diversity.h"

#include "theory/eigenvectors.h"
#include "theory/patterns.h"

#include <math.h>

void fs_consider_pattern(const fs_link *link, const fs_hermitian *product, fs_diversity *least)
{
    const unsigned size = link->tx;
    double values[FS_MAX_MATRIX_ANTENNAS];
    fs_eigenvalues(product, size, values);
    unsigned rank = 0;
    double determinant = 1;
    while (rank < size && values[size - 1 - rank] > 1e-11 * (1 + values[size - 1]))
        determinant *= values[size - 1 - rank++];
    if (least->searched && (rank > least->least_rank ||
                            (rank == least->least_rank && determinant >= least->least_determinant)))
        return;
    least->searched = true;
    least->least_rank = rank;
    least->least_determinant = determinant;
}

static void search(const fs_link *link, fs_patterns patterns, fs_diversity *least)
{
    for (unsigned pattern = 1; pattern < fs_pattern_count(&patterns); pattern++) {
        const fs_hermitian product = fs_pattern_product(link, &patterns, pattern);
        fs_consider_pattern(link, &product, least);
    }
}

/* Groups add their D^H D, so the worst pattern lies within one. */
fs_diversity fs_diversity_of_groups(const fs_link *link)
{
    const fs_differences d = fs_atom_differences(link->modulation);
    fs_diversity least = {0};
    if (d.count == FS_MOST_DIFFERENCES ||
        pow(d.count, link->scheme.groups.largest) > FS_MOST_PATTERNS)
        return least;
    for (unsigned group = 0; group < link->scheme.groups.count; group++)
        search(link, fs_group_patterns(link, &d, group), &least);
    return least;
}

fs_diversity fs_diversity_of_window(const fs_link *link)
{
    const fs_differences d = fs_atom_differences(link->modulation);
    const unsigned symbol_atoms = link->modulation->bits / link->modulation->atom_bits;
    fs_diversity least = {.span = (unsigned)(log(FS_MOST_PATTERNS) / log(d.count)) / symbol_atoms};
    unsigned char atoms[FS_MAX_COORDS] = {0};
    for (unsigned i = 0; i < least.span * symbol_atoms; i++)
        atoms[i] = (unsigned char)i;
    if (least.span >= link->block_symbols && d.count < FS_MOST_DIFFERENCES)
        search(link, (fs_patterns){&d, atoms, least.span * symbol_atoms}, &least);
    return least;
}

bool fs_has_rank(const fs_link *link)
{
    return link->scheme.linear.factors && !link->amplitudes && fs_closed_forms_of(link).diversity;
}

fs_diversity fs_diversity_of(const fs_link *link)
{
    return fs_has_rank(link) ? fs_closed_forms_of(link).diversity(link) : (fs_diversity){0};
}
