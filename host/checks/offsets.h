/* A published curve against a result, by how far apart they lie in decibels (docs/compare.md). */
#ifndef FS_CHECKS_OFFSETS_H
#define FS_CHECKS_OFFSETS_H

#include "checks/comparison.h"

/* Adds a verdict for each row of `published`, which is as store/published.h reads it. Those that
 * the result does not span count as `only_old`. */
fadesim_status fs_compare_published(const fs_table *published, const fs_table *result,
                                    double tolerance_db, fs_table *verdicts, fs_comparison *outcome,
                                    fadesim_error *error);

#endif
