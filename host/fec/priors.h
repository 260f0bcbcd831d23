/* What a code tells a detector between its turns (--detector-iterations). */
#ifndef FS_FEC_PRIORS_H
#define FS_FEC_PRIORS_H

#include "link/link.h"

void fs_prior_stages(const fs_link *link, fs_recipe *recipe);

#endif
