/* A point's tally as the columns of its row. */
#ifndef FS_STORE_COUNTS_H
#define FS_STORE_COUNTS_H

#include "link/link.h"

/* Returns the FER, or NaN if the link counts no errors. */
double fs_put_counts(fs_table *table, const fs_link *link, const fs_tally *tally);

/* The throughput and the fate of blocks, if the link reports them. */
void fs_put_delivery(fs_table *table, const fs_link *link, const fs_tally *tally);

#endif
