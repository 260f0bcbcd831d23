/* The only code that names the parts. It is the whole table of what combines. */
#ifndef FS_CHAIN_REGISTRY_H
#define FS_CHAIN_REGISTRY_H

#include "link/link.h"

/* An option's i-th choice, or NULL past the last. */
const fs_choice *fs_choice_at(const fs_option *option, int i);

/* The i-th row for a slot, or NULL past the last. */
const fs_row *fs_row_at(fs_slot slot, int i);

/* The row that the link's options give a slot, once the slots before it are designed. */
const fs_row *fs_chosen_row(const fs_link *link, fs_slot slot);

/* The option that picks a slot's row. */
fs_option_id fs_option_of(fs_slot slot);

#endif
