/* A curve from a paper or another tool: a CSV of SNR or Eb/N0 and error rates, with no intervals.
 */
#ifndef FS_STORE_PUBLISHED_H
#define FS_STORE_PUBLISHED_H

#include "base/table.h"

/* Adds a row for each rate above 0: its `label`, which may be "", its `snr_db` or else `ebn0_db`,
 * the name of its `rate`, and its `value`. No rows if the file is something else. */
fadesim_status fs_read_published_csv(const char *path, fs_table *table, fadesim_error *error);

#endif
