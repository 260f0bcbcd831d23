/* An old table against a new one (docs/compare.md). Each adds a row with a verdict for every pair,
 * and refuses tables that have none. */
#ifndef FS_CHECKS_COMPARISON_H
#define FS_CHECKS_COMPARISON_H

#include "base/table.h"

typedef struct {
    size_t pairs, only_old, only_new;
    bool differs; /* some pair has a bad verdict */
} fs_comparison;

/* Points pair up by label and SNR. Two runs of one link differ by chance in 1 comparison of 100. */
fadesim_status fs_compare_rates(const fs_table *old, const fs_table *new, fs_table *verdicts,
                                fs_comparison *outcome, fadesim_error *error);

typedef struct {
    const char *name;
    const fs_table *rows;
} fs_benchmark;

/* Adds to the outcome. Speeds differ if they are further apart than both their spreads together,
 * and than `tolerance`, a share of the higher one. */
fadesim_status fs_compare_speeds(const fs_benchmark *before, const fs_benchmark *after,
                                 double tolerance, fs_table *verdicts, fs_comparison *outcome,
                                 fadesim_error *error);

#endif
