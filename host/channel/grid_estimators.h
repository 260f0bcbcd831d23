/* --estimator: the gains of a grid's ports from its pilots, one window at a time. */
#ifndef FS_CHANNEL_GRID_ESTIMATORS_H
#define FS_CHANNEL_GRID_ESTIMATORS_H

#include "link/link.h"

void fs_grid_estimator_stages(const fs_link *link, fs_recipe *recipe);
void fs_describe_grid_estimator(const fs_link *link, fs_text *text, fs_table *table);

#endif
