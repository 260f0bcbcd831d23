/* What the receivers of block codes share. */
#ifndef FS_RECEIVERS_BLOCKS_H
#define FS_RECEIVERS_BLOCKS_H

#include "link/link.h"

void fs_describe_groups(const fs_link *link, fs_text *text, fs_table *table);

#endif
