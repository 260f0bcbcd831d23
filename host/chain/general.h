/* One program for the commonest links, so that a new one needs no build: the same stages, with
 * their sizes and tables in a buffer. It gives the same bits at about half the speed. */
#ifndef FS_CHAIN_GENERAL_H
#define FS_CHAIN_GENERAL_H

#include "link/link.h"

/* Whether the general program serves the link, whose own recipe is `tuned`. If so, `general` is its
 * recipe. The caller frees that in any case. */
bool fs_general_recipe(const fs_link *link, const fs_recipe *tuned, fs_recipe *general);

#endif
