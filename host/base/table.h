/* Rows with named columns: the form in which every command's results are shown, saved and drawn. */
#ifndef FS_BASE_TABLE_H
#define FS_BASE_TABLE_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    enum { FS_CELL_EMPTY, FS_CELL_NUMBER, FS_CELL_COUNT, FS_CELL_TEXT } kind;
    union {
        double number;
        uint64_t count;
        const char *text;
    };
} fs_cell;

typedef struct {
    fs_cell *cells;
    size_t room; /* cells from here on are empty */
} fs_cells;

/* A zeroed table is empty. If memory runs out, `failed` is set and later additions are dropped. */
typedef struct {
    fs_arena arena;
    const char **columns;
    fs_cells *rows;
    size_t column_count, row_count;
    bool failed;
} fs_table;

void fs_table_add_row(fs_table *table);

/* These fill the last row; a new name adds a column. Names and texts are copied. NaN and NULL
 * leave the cell empty. */
void fs_table_put(fs_table *table, const char *column, fs_cell cell);
void fs_table_number(fs_table *table, const char *column, double number);
void fs_table_count(fs_table *table, const char *column, uint64_t count);
void fs_table_text(fs_table *table, const char *column, const char *text);

void fs_table_copy_row(fs_table *table, const fs_table *from, size_t row); /* as a new one */

double fs_cell_number(fs_cell cell); /* NaN unless it is a number or a count */

fs_cell fs_table_at(const fs_table *table, size_t row, size_t column);

/* An absent column reads as empty: NaN, or "". */
fs_cell fs_table_cell(const fs_table *table, size_t row, const char *column);
double fs_table_number_at(const fs_table *table, size_t row, const char *column);
const char *fs_table_text_at(const fs_table *table, size_t row, const char *column);

bool fs_table_has_values(const fs_table *table, const char *column);

fadesim_status fs_table_check(const fs_table *table, fadesim_error *error);
void fs_table_free(fs_table *table);

#endif
