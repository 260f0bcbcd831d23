/* A plan as table rows, with the columns of docs/files.md. */
#ifndef FS_RUN_ROWS_H
#define FS_RUN_ROWS_H

#include "base/table.h"
#include "plan/plan.h"

/* A row for each point that has counted something. */
fadesim_status fs_run_rows(const fs_plan *plan, fs_table *table, fadesim_error *error);

/* A row for each point, with the closed forms alone. */
fadesim_status fs_theory_rows(const fs_plan *plan, fs_table *table, fadesim_error *error);

/* Starts a row with label, scheme, tx, rx and mod; and ends it with the other options in use. */
void fs_begin_link_row(fs_table *table, const fs_curve *curve);
void fs_end_link_row(fs_table *table, const fs_curve *curve);

#endif
