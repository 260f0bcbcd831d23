/* An old table against a new one (docs/devices.md). Each adds a row with a verdict for every pair,
 * refuses tables that have none, and says whether any verdict is bad. */
#ifndef FS_CHECKS_COMPARISON_H
#define FS_CHECKS_COMPARISON_H

#include "base/table.h"

/* Points pair up by label and SNR. Two runs of one link differ by chance in 1 comparison of 100. */
fadesim_status fs_compare_rates(const fs_table *old, const fs_table *new, fs_table *verdicts,
                                bool *differ, fadesim_error *error);

/* `tolerance` is the share of its speed that a workload may lose. */
fadesim_status fs_compare_speeds(const fs_table *old, const fs_table *new, double tolerance,
                                 fs_table *verdicts, bool *slower, fadesim_error *error);

#endif
