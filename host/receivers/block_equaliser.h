/* Zero forcing and MMSE for block codes, and the inverse that the ordered detectors start from. */
#ifndef FS_RECEIVERS_BLOCK_EQUALISER_H
#define FS_RECEIVERS_BLOCK_EQUALISER_H

#include "link/link.h"

fadesim_status fs_design_block_equaliser(fs_link *link, fs_arena *arena, fadesim_error *error);

/* The front end and the inverse. Returns how many of a launch's points need one of their own. */
size_t fs_gram_inverse_stages(const fs_link *link, fs_recipe *recipe);

void fs_describe_block_equaliser(const fs_link *link, fs_text *text, fs_table *table);
void fs_note_block_equaliser(const fs_link *link, const char *label, fs_notes *notes);

#endif
