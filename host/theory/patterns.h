/* Error patterns: the differences D between two frames that a linear code can send, as products D^H
 * D. */
#ifndef FS_THEORY_PATTERNS_H
#define FS_THEORY_PATTERNS_H

#include "link/link.h"

enum { FS_MOST_PATTERNS = 60000, FS_MOST_DIFFERENCES = 256 };

/* The distinct differences of two values of an atom, 0 first. A full list may lack some. */
typedef struct {
    double complex of[FS_MOST_DIFFERENCES];
    unsigned count;
} fs_differences;

fs_differences fs_atom_differences(const fs_modulation *modulation);

/* All the ways in which some atoms of a frame can differ. Pattern 0 is no difference. */
typedef struct {
    const fs_differences *differences;
    const unsigned char *atoms; /* in rising order */
    unsigned atom_count;
} fs_patterns;

/* Those within one of a block code's groups. */
fs_patterns fs_group_patterns(const fs_link *link, const fs_differences *differences,
                              unsigned group);

double fs_pattern_count(const fs_patterns *patterns);

/* Through all the blocks that reach the atoms. A dead antenna's entries are 0. */
fs_hermitian fs_pattern_product(const fs_link *link, const fs_patterns *patterns, unsigned pattern);

/* Adds D^H D for one block with these differences of its coordinates. */
void fs_add_block_product(const fs_link *link, const double *coords, fs_hermitian *product);

#endif
