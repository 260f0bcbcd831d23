/* One number for a device: the geometric mean of its speeds on a fixed set of workloads. */
#ifndef FS_CHECKS_SCORE_H
#define FS_CHECKS_SCORE_H

#include "base/table.h"
#include "base/text.h"

/* Gives a benchmark's rows the score of their device, if that has run the whole set rightly. */
fadesim_status fs_add_scores(fs_table *rows, fadesim_error *error);

/* Appends a line for each device of a benchmark: its name, where and when it ran, and its score. */
void fs_describe_devices(const fs_table *rows, const char *start, fs_text *text);

#endif
