/* Tables as CSV (RFC 4180, with '\n' line ends). */
#ifndef FS_STORE_CSV_H
#define FS_STORE_CSV_H

#include "base/table.h"
#include "base/text.h"

/* Text that a spreadsheet would run as a formula gets an apostrophe in front. */
void fs_write_csv(const fs_table *table, fs_text *csv);

/* Reads a result back into an empty table. */
fadesim_status fs_read_result_csv(const char *path, fs_table *table, fadesim_error *error);

/* The workloads, devices and speeds of a benchmark; no rows if the file is something else. */
fadesim_status fs_read_benchmark_csv(const char *path, fs_table *table, fadesim_error *error);

#endif
