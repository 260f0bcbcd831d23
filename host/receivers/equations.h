/* How much of a block code the receive antennas can tell apart by linear algebra. */
#ifndef FS_RECEIVERS_EQUATIONS_H
#define FS_RECEIVERS_EQUATIONS_H

#include "link/link.h"

/* The rank of A in a block's real model y = A v, which almost all gains share. It can lie below
 * both the equations and the unknowns, as when one antenna sends the sum of two symbols. */
unsigned fs_independent_equations(const fs_link *link);

#endif
