/* A table turned into an array for each column. */
#ifndef FS_API_COLUMNS_H
#define FS_API_COLUMNS_H

#include "base/table.h"

/* Each is NULL unless the column has such cells; an empty column counts as numbers. */
typedef struct {
    double *numbers;
    uint64_t *counts;
    const char **texts;
} fs_column;

/* Makes one fs_column for each of the table's. All live in the table's arena. */
fadesim_status fs_split_columns(fs_table *table, fs_column **columns, fadesim_error *error);

#endif
