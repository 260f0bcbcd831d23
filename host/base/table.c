#include "base/table.h"

#include <math.h>
#include <string.h>

static size_t find_column(const fs_table *table, const char *name)
{
    size_t i = 0;
    while (i < table->column_count && strcmp(table->columns[i], name) != 0)
        i++;
    return i;
}

void fs_table_add_row(fs_table *table)
{
    fs_cells *rows = fs_arena_grow(&table->arena, table->rows, table->row_count, sizeof *rows);
    table->failed = table->failed || !rows;
    if (table->failed)
        return;
    table->rows = rows;
    rows[table->row_count++] = (fs_cells){0};
}

static const char *keep(fs_table *table, const char *text)
{
    const char *copy = fs_arena_copy(&table->arena, text, strlen(text));
    table->failed = table->failed || !copy;
    return copy ? copy : "";
}

static void add_column(fs_table *table, const char *name)
{
    const char **columns =
        fs_arena_grow(&table->arena, table->columns, table->column_count, sizeof name);
    table->failed = table->failed || !columns;
    if (table->failed)
        return;
    table->columns = columns;
    columns[table->column_count++] = keep(table, name);
}

/* For all the columns so far, and at least twice as many as before. */
static void widen(fs_table *table, fs_cells *row)
{
    const size_t room = table->column_count > 2 * row->room ? table->column_count : 2 * row->room;
    fs_cell *cells = FS_NEW(&table->arena, fs_cell, room);
    table->failed = table->failed || !cells;
    if (table->failed)
        return;
    if (row->room > 0)
        memcpy(cells, row->cells, row->room * sizeof *cells);
    *row = (fs_cells){cells, room};
}

void fs_table_put(fs_table *table, const char *column, fs_cell cell)
{
    const size_t i = find_column(table, column);
    if (i == table->column_count)
        add_column(table, column);
    if (table->row_count == 0)
        return;
    fs_cells *row = &table->rows[table->row_count - 1];
    if (i >= row->room)
        widen(table, row);
    if (cell.kind == FS_CELL_TEXT)
        cell.text = keep(table, cell.text);
    if (!table->failed)
        row->cells[i] = cell;
}

void fs_table_number(fs_table *table, const char *column, double number)
{
    fs_table_put(table, column,
                 (fs_cell){isnan(number) ? FS_CELL_EMPTY : FS_CELL_NUMBER, .number = number + 0.0});
}

void fs_table_count(fs_table *table, const char *column, uint64_t count)
{
    fs_table_put(table, column, (fs_cell){FS_CELL_COUNT, .count = count});
}

void fs_table_text(fs_table *table, const char *column, const char *text)
{
    fs_table_put(table, column, (fs_cell){text ? FS_CELL_TEXT : FS_CELL_EMPTY, .text = text});
}

fs_cell fs_table_at(const fs_table *table, size_t row, size_t column)
{
    return column < table->rows[row].room ? table->rows[row].cells[column] : (fs_cell){0};
}

void fs_table_copy_row(fs_table *table, const fs_table *from, size_t row)
{
    fs_table_add_row(table);
    for (size_t c = 0; c < from->column_count; c++)
        fs_table_put(table, from->columns[c], fs_table_at(from, row, c));
}

fs_cell fs_table_cell(const fs_table *table, size_t row, const char *column)
{
    return fs_table_at(table, row, find_column(table, column));
}

double fs_cell_number(fs_cell cell)
{
    if (cell.kind == FS_CELL_COUNT)
        return (double)cell.count;
    return cell.kind == FS_CELL_NUMBER ? cell.number : NAN;
}

double fs_table_number_at(const fs_table *table, size_t row, const char *column)
{
    return fs_cell_number(fs_table_cell(table, row, column));
}

const char *fs_table_text_at(const fs_table *table, size_t row, const char *column)
{
    const fs_cell cell = fs_table_cell(table, row, column);
    return cell.kind == FS_CELL_TEXT ? cell.text : "";
}

bool fs_table_has_values(const fs_table *table, const char *column)
{
    for (size_t row = 0; row < table->row_count; row++)
        if (fs_table_cell(table, row, column).kind != FS_CELL_EMPTY)
            return true;
    return false;
}

fadesim_status fs_table_check(const fs_table *table, fadesim_error *error)
{
    return table->failed ? fs_no_memory(error) : FADESIM_OK;
}

void fs_table_free(fs_table *table)
{
    fs_arena_free(&table->arena);
    *table = (fs_table){0};
}
