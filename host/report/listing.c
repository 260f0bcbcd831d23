#include "report/listing.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { GAP = 2 };

/* Those that give way on a narrow screen, in this order. */
static const char *const minor_columns[] = {
    "bit_errors", "symbol_errors", "mbit_per_cpu_s", "ebn0_db",     "snr_db",
    "frames",     "rate",          "target",         "capacity_lo", "outage_capacity_lo",
};

static void write_value(fs_cell cell, fs_number_style style, fs_text *text)
{
    if (cell.kind == FS_CELL_TEXT)
        fs_text_printf(text, "%s", cell.text);
    else if (cell.kind == FS_CELL_COUNT && style == FS_AS_ANSWER)
        fs_text_printf(text, "%s", cell.count ? "yes" : "NO");
    else if (cell.kind == FS_CELL_COUNT)
        fs_text_printf(text, "%" PRIu64, cell.count);
    else if (cell.kind == FS_CELL_EMPTY)
        fs_text_printf(text, "-");
    else if (style == FS_AS_RATE && cell.number != 0)
        fs_text_printf(text, "%.3e", cell.number);
    else if (style == FS_AS_DECIBELS)
        fs_text_printf(text, "%.2f", round(cell.number * 100) / 100 + 0.0);
    else
        fs_text_printf(text, "%.*g", style == FS_AS_PRECISE ? 7 : 4, cell.number);
}

/* Row 0 is the heading. */
static void write_cell(const fs_table *table, size_t row, const fs_listed_column *column,
                       fs_text *cell)
{
    cell->length = 0;
    if (row == 0) {
        fs_text_printf(cell, "%s", column->heading);
        return;
    }
    const fs_cell value = fs_table_cell(table, row - 1, column->column);
    write_value(value, column->style, cell);
    if (column->upper && value.kind != FS_CELL_EMPTY) {
        fs_text_printf(cell, " to ");
        write_value(fs_table_cell(table, row - 1, column->upper), column->style, cell);
    }
}

static bool is_axis(const fs_listing *listing, const char *column)
{
    return strcmp(column, listing->axis ? listing->axis : "snr_db") == 0;
}

/* An empty cell, a point that met its rule or is reliable, the first device, or the axis or the gap
 * over again. */
static bool says_nothing(const fs_listing *listing, const fs_table *table, size_t row,
                         const char *column)
{
    const fs_cell cell = fs_table_cell(table, row, column);
    if (cell.kind == FS_CELL_EMPTY)
        return true;
    if (strcmp(column, "stop") == 0 && cell.kind == FS_CELL_TEXT)
        return strstr("precision errors frames", cell.text) != NULL;
    if (strcmp(column, "device_number") == 0)
        return fs_cell_number(cell) == 0;
    if (strcmp(column, "gap_ebn0_db") == 0)
        return cell.number == fs_table_number_at(table, row, "gap_db");
    if (strcmp(column, "gap_ebn0_db") == 0)
        return fabs(cell.number - fs_table_number_at(table, row, "gap_db")) < 1e-6;
    if (strcmp(column, "reliable") == 0)
        return fs_cell_number(cell) == 1;
    return listing->axis && !is_axis(listing, column) &&
           (strcmp(column, "snr_db") == 0 || strcmp(column, "ebn0_db") == 0) &&
           cell.number == fs_table_number_at(table, row, listing->axis);
}

static size_t measure(const fs_listing *listing, const fs_table *table, size_t end,
                      const fs_listed_column *column, fs_text *cell)
{
    size_t silent = 0;
    while (silent < end && says_nothing(listing, table, silent, column->column))
        silent++;
    size_t widest = silent < end && column == listing->columns ? listing->first_width : 0;
    for (size_t row = 0; silent < end && row <= end; row++) {
        write_cell(table, row, column, cell);
        const size_t width = fs_utf8_width(fs_text_string(cell));
        widest = width > widest ? width : widest;
    }
    return widest;
}

static bool fits(const fs_listing *listing, const fs_listing_layout *layout)
{
    size_t width = 0;
    for (size_t c = layout->titled; c < layout->in_line; c++)
        width += layout->widths[c] > 0 ? layout->widths[c] + GAP : 0;
    return listing->width == 0 || width <= listing->width + GAP;
}

static bool continues(const fs_listing *listing, const fs_table *table, size_t row)
{
    const char *column = listing->columns[0].column;
    return row > 0 && row < table->row_count &&
           strcmp(fs_table_text_at(table, row, column), fs_table_text_at(table, row - 1, column)) ==
               0;
}

static fs_listing_layout lay_out(const fs_listing *listing, const fs_table *table, size_t end,
                                 fs_text *cell)
{
    const fs_listed_column *columns = listing->columns;
    fs_listing_layout layout = {0};
    for (; columns[layout.in_line].heading; layout.in_line++)
        layout.widths[layout.in_line] =
            measure(listing, table, end, &columns[layout.in_line], cell);
    const bool can_title = columns[0].style == FS_AS_IS && layout.widths[0] > 0;
    layout.titled = can_title && continues(listing, table, 1) && !fits(listing, &layout);
    for (size_t i = 0; i < FS_LENGTH(minor_columns) && !fits(listing, &layout); i++)
        for (size_t c = 0; c < layout.in_line; c++)
            if (strcmp(columns[c].column, minor_columns[i]) == 0 &&
                !is_axis(listing, minor_columns[i]))
                layout.widths[c] = 0;
    layout.titled |= can_title && layout.widths[0] > listing->width / 4 && !fits(listing, &layout);
    while (layout.in_line > 2 && !fits(listing, &layout))
        layout.in_line--;
    return layout;
}

static bool same_layout(const fs_listing_layout *a, const fs_listing_layout *b)
{
    return a->titled == b->titled && a->in_line == b->in_line &&
           memcmp(a->widths, b->widths, a->in_line * sizeof *a->widths) == 0;
}

/* Row 0 is the heading. */
static void write_line(const fs_listing *listing, const fs_table *table, size_t row, fs_text *cell,
                       fs_text *text)
{
    const fs_listing_layout *layout = &listing->layout;
    int owed = -GAP; /* blanks not yet written, so that no line ends in them */
    for (size_t c = layout->titled; c < layout->in_line; c++) {
        if (layout->widths[c] == 0)
            continue;
        write_cell(table, row, &listing->columns[c], cell);
        const int padding = (int)(layout->widths[c] - fs_utf8_width(fs_text_string(cell)));
        const bool left = listing->columns[c].style == FS_AS_IS;
        fs_text_printf(text, "%*s%s", owed + GAP + (left ? 0 : padding), "", fs_text_string(cell));
        owed = left ? padding : 0;
    }
    fs_text_printf(text, "\n");
}

static void write_overflow(const fs_listing *listing, const fs_table *table, size_t row,
                           fs_text *cell, fs_text *text)
{
    for (size_t c = listing->layout.in_line; listing->columns[c].heading; c++) {
        const fs_listed_column *column = &listing->columns[c];
        if (listing->layout.widths[c] == 0 || says_nothing(listing, table, row, column->column))
            continue;
        write_cell(table, row + 1, column, cell);
        fs_text_printf(text, "    %s: ", column->heading);
        fs_text_wrap(text, fs_text_string(cell), strlen(column->heading) + 6, listing->width);
    }
}

void fs_write_listing(fs_listing *listing, const fs_table *table, size_t end, fs_text *text)
{
    if (end <= listing->listed)
        return;
    fs_text cell = {0};
    const fs_listing_layout layout = lay_out(listing, table, end, &cell);
    bool needs_heading = listing->listed == 0 || !same_layout(&layout, &listing->layout);
    listing->layout = layout;
    for (size_t row = listing->listed; row < end; row++, needs_heading = false) {
        const bool starts = !continues(listing, table, row);
        const bool starts_group = starts && continues(listing, table, row + 1);
        if (row > 0 && (starts_group || needs_heading))
            fs_text_printf(text, "\n");
        const bool under_title = layout.titled && starts_group;
        if (needs_heading && !under_title)
            write_line(listing, table, 0, &cell, text);
        if (layout.titled && starts)
            fs_text_wrap(text, fs_table_text_at(table, row, listing->columns[0].column), 0,
                         listing->width);
        if (under_title)
            write_line(listing, table, 0, &cell, text);
        write_line(listing, table, row + 1, &cell, text);
        write_overflow(listing, table, row, &cell, text);
    }
    listing->listed = end;
    text->failed = text->failed || cell.failed;
    fs_text_free(&cell);
}
