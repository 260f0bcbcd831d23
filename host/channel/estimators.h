/* What the receiver knows of the gains: --csi-error and --pilots. */
#ifndef FS_CHANNEL_ESTIMATORS_H
#define FS_CHANNEL_ESTIMATORS_H

#include "link/link.h"

/* Once it is known whether the channel moves. */
fadesim_status fs_design_estimator(fs_link *link, fadesim_error *error);

void fs_note_pilots(const fs_link *link, const char *label, fs_notes *notes);
void fs_estimator_stages(const fs_link *link, fs_recipe *recipe);

#endif
