/* What every block code without feedback shares, wherever its matrix comes from. */
#ifndef FS_SCHEMES_BLOCK_CODES_H
#define FS_SCHEMES_BLOCK_CODES_H

#include "theory/closed_forms.h"

/* Declares all that follows from the scheme's linear code. */
fadesim_status fs_design_open_loop(fs_link *link, fadesim_error *error);

void fs_open_loop_stages(const fs_link *link, fs_recipe *recipe);

extern const fs_closed_forms fs_open_loop_theory;

#endif
