/* The sender of every scheme that is a linear code of some symbols. */
#ifndef FS_SCHEMES_LINEAR_SENDER_H
#define FS_SCHEMES_LINEAR_SENDER_H

#include "link/link.h"

/* Once the scheme's linear code is whole: sets the facts that follow from it. */
void fs_adopt_linear_code(fs_link *link);

/* The same for a block code, whose blocks and groups follow too. */
fadesim_status fs_adopt_block_code(fs_link *link, fadesim_error *error);

/* Its `size` pass, since the receiver may solve for more coordinates than are sent. */
fs_pass fs_size_block_code;

/* `symbols` is the stage that defines window_symbol. */
void fs_linear_sender_stages(const fs_link *link, const char *symbols, fs_recipe *recipe);

/* The same where the symbols are a window of the data. */
void fs_window_stages(const fs_link *link, fs_recipe *recipe);

/* Sets the scheme's linear code to [s1 ... sN] / sqrt(N). */
fadesim_status fs_side_by_side(fs_link *link, unsigned ports, fs_arena *arena,
                               fadesim_error *error);

#endif
