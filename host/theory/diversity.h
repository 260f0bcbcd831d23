/* The rank and determinant criteria: what a scheme promises before any simulation. */
#ifndef FS_THEORY_DIVERSITY_H
#define FS_THEORY_DIVERSITY_H

#include "theory/closed_forms.h"

/* Whether the rank criterion says anything about the link; and its result. */
bool fs_has_rank(const fs_link *link);
fs_diversity fs_diversity_of(const fs_link *link);

/* For a scheme's closed forms: the search of a block code's groups, and of a sliding window. */
fs_diversity fs_diversity_of_groups(const fs_link *link);
fs_diversity fs_diversity_of_window(const fs_link *link);

/* Lowers `least` to an error pattern's D^H D, if that is worse. */
void fs_consider_pattern(const fs_link *link, const fs_hermitian *product, fs_diversity *least);

#endif
