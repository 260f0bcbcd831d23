/* CSV files as spreadsheets save them: commas, semicolons or tabs, quotes, title rows, blank rows
 * and decimal commas. */
#ifndef FS_CONFIG_SHEET_H
#define FS_CONFIG_SHEET_H

#include "config/numbers.h"

/* Start with fs_sheet_open. */
typedef struct {
    const char *path;
    fs_arena *arena;
    char *rest;
    char separator;
    bool decimal_commas; /* by its numbers, or else by its semicolons */
    size_t next_line;
    size_t line; /* of the current row */
    fs_list header, row;
    size_t width;    /* the current row's cells, empty ones too */
    bool ragged;     /* an earlier row had fewer cells than the header */
    bool quote_open; /* at the end of the text */
    bool unended;    /* the current row is the last, and has no line end */
} fs_sheet;

/* The header is the first row that names the column `key`. */
fadesim_status fs_sheet_open(fs_sheet *sheet, const char *text, const char *path, const char *key,
                             fs_arena *arena, fadesim_error *error);

/* The same for the first row that passes a test. Without one, the header has no cells. */
typedef bool fs_header_test(const fs_list *row, const void *wanted);
fadesim_status fs_sheet_seek(fs_sheet *sheet, const char *text, const char *path,
                             fs_header_test *test, const void *wanted, fs_arena *arena,
                             fadesim_error *error);

/* Moves to the next row that is not blank, a comment or the header again. Refuses a last row that
 * shows the file to be cut short. */
fadesim_status fs_sheet_next(fs_sheet *sheet, bool *found, fadesim_error *error);

bool fs_sheet_has(const fs_sheet *sheet, const char *column);

/* A cell of the current row; "" or NaN if it is empty or there is no such column. */
const char *fs_sheet_text(const fs_sheet *sheet, const char *column);
fadesim_status fs_sheet_number(const fs_sheet *sheet, const char *column, double *number,
                               fadesim_error *error);

/* The same for `text`, which is a part of that cell. */
fadesim_status fs_sheet_number_in(const fs_sheet *sheet, const char *column, const char *text,
                                  double *number, fadesim_error *error);

/* Whether the text starts with a cell such as #NAME?, #DIV/0! or #N/A, in any language. A few, such
 * as #NV, differ from a comment only by standing among other cells. */
bool fs_is_error_value(const char *text, bool among_cells);

#endif
