/* What a shift register and its puncturing pattern are worth, on a word without end. */
#ifndef FS_FEC_DISTANCE_H
#define FS_FEC_DISTANCE_H

#include "link/link.h"

/* The fewest ones sent on a path that leaves state 0, at any place in the pattern, and returns. */
unsigned fs_free_distance(const fs_code_facts *code);

/* Whether a message with ones without end can be sent as zeros. */
bool fs_is_catastrophic(const fs_code_facts *code);

#endif
