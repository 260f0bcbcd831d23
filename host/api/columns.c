#include "api/columns.h"

#include "base/text.h"

/* A column of text can hold numbers too, as "soft_bits" does. */
static const char *text_of(fs_cell cell, fs_arena *arena)
{
    if (cell.kind == FS_CELL_EMPTY || cell.kind == FS_CELL_TEXT)
        return cell.kind == FS_CELL_TEXT ? cell.text : "";
    return fs_arena_printf(arena, "%s", fs_decimal_of(fs_cell_number(cell)).text);
}

/* Returns false if memory runs out. */
static bool split_column(fs_table *table, size_t index, fs_column *column)
{
    fs_arena *arena = &table->arena;
    const size_t rows = table->row_count;
    bool has[FS_CELL_TEXT + 1] = {false};
    for (size_t row = 0; row < rows; row++)
        has[fs_table_at(table, row, index).kind] = true;
    const bool numbers = has[FS_CELL_NUMBER] || has[FS_CELL_COUNT] || !has[FS_CELL_TEXT];
    const bool counts = has[FS_CELL_COUNT] && !has[FS_CELL_NUMBER] && !has[FS_CELL_TEXT];
    *column = (fs_column){
        .numbers = numbers ? FS_NEW(arena, double, rows) : NULL,
        .counts = counts ? FS_NEW(arena, uint64_t, rows) : NULL,
        .texts = has[FS_CELL_TEXT] ? FS_NEW(arena, const char *, rows) : NULL,
    };
    if ((numbers && !column->numbers) || (counts && !column->counts) ||
        (has[FS_CELL_TEXT] && !column->texts))
        return false;
    for (size_t row = 0; row < rows; row++) {
        const fs_cell cell = fs_table_at(table, row, index);
        if (column->numbers)
            column->numbers[row] = fs_cell_number(cell);
        if (column->counts && cell.kind == FS_CELL_COUNT)
            column->counts[row] = cell.count;
        if (column->texts && !(column->texts[row] = text_of(cell, arena)))
            return false;
    }
    return true;
}

fadesim_status fs_split_columns(fs_table *table, fs_column **columns, fadesim_error *error)
{
    *columns = FS_NEW(&table->arena, fs_column, table->column_count);
    if (!*columns)
        return fs_no_memory(error);
    for (size_t i = 0; i < table->column_count; i++)
        if (!split_column(table, i, &(*columns)[i]))
            return fs_no_memory(error);
    return FADESIM_OK;
}
