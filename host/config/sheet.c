#include "config/sheet.h"

#include "config/names.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define PUNCTUATION " _-()[]/#"
#define DIGITS "0123456789"

enum { MOST_COLUMNS = 256, MOST_TITLE_ROWS = 100 };

/* Reads one cell in place, and returns the character that ended it. */
static char cut_cell(fs_sheet *sheet, const char **cell)
{
    char *from = sheet->rest + strspn(sheet->rest, sheet->separator == '\t' ? " " : " \t");
    char *to = from;
    *cell = to;
    bool quoted = *from == '"';
    for (from += quoted; *from && (quoted || (*from != sheet->separator && *from != '\n'));
         from++) {
        sheet->next_line += *from == '\n';
        if (quoted && *from == '"' && from[1] != '"') {
            quoted = false;
            continue;
        }
        from += quoted && *from == '"';
        *to++ = *from;
    }
    const char end = *from;
    sheet->quote_open = quoted;
    sheet->unended = end == '\0';
    sheet->rest = from + (end != '\0');
    while (to > *cell && (to[-1] == ' ' || to[-1] == '\t'))
        to--;
    *to = '\0';
    return end;
}

/* Empty cells at the end do not count. */
static void cut_row(fs_sheet *sheet, fs_list *row)
{
    sheet->line = sheet->next_line++;
    row->count = 0;
    const char *cell = NULL;
    char end = sheet->separator;
    for (size_t i = 0; end == sheet->separator; i++) {
        end = cut_cell(sheet, &cell);
        sheet->width = i + 1;
        if (i < MOST_COLUMNS) {
            row->items[i] = cell;
            row->count = *cell ? i + 1 : row->count;
        }
    }
}

static size_t find(const fs_list *row, const char *name)
{
    size_t i = 0;
    while (i < row->count && !fs_same_name(row->items[i], name))
        i++;
    return i;
}

/* "Delay (ns)" names the column delay_ns. */
static void join_words(const char *name)
{
    char *to = (char *)name;
    for (const char *from = name + strspn(name, PUNCTUATION); *from;) {
        const size_t length = strcspn(from, PUNCTUATION);
        memmove(to, from, length);
        to += length;
        from += length + strspn(from + length, PUNCTUATION);
        if (*from)
            *to++ = '_';
    }
    *to = '\0';
}

/* Whether some number has this mark where no thousands mark could stand. A date has two. */
static bool shows_decimal_mark(const char *text, char mark)
{
    while (*(text += strcspn(text, DIGITS))) {
        const size_t length = strspn(text, DIGITS ".,");
        const size_t lead = strspn(text, DIGITS);
        const size_t decimals = text[lead] == mark ? strspn(text + lead + 1, DIGITS) : 0;
        if (decimals > 0 && lead + 1 + decimals == length &&
            (decimals != 3 || lead > 3 || *text == '0'))
            return true;
        text += length;
    }
    return false;
}

/* Where no number tells, semicolons do: spreadsheets write them when the comma is taken. */
static bool has_decimal_commas(const char *text, char separator)
{
    return separator != ',' &&
           (shows_decimal_mark(text, ',') || (separator == ';' && !shows_decimal_mark(text, '.')));
}

static fadesim_status check_header(const fs_sheet *sheet, fadesim_error *error)
{
    for (size_t i = 0; i < sheet->header.count; i++)
        if (*sheet->header.items[i] && find(&sheet->header, sheet->header.items[i]) != i)
            return fs_refuse(error, "%s:%zu: there are two columns '%.40s'", sheet->path,
                             sheet->line, sheet->header.items[i]);
    return FADESIM_OK;
}

fadesim_status fs_sheet_seek(fs_sheet *sheet, const char *text, const char *path,
                             fs_header_test *test, const void *wanted, fs_arena *arena,
                             fadesim_error *error)
{
    *sheet = (fs_sheet){.path = path, .arena = arena};
    const size_t size = strlen(text) + 1;
    char *copy = fs_arena_alloc(arena, size, 1);
    sheet->header.items = FS_NEW(arena, const char *, MOST_COLUMNS);
    sheet->row.items = FS_NEW(arena, const char *, MOST_COLUMNS);
    if (!copy || !sheet->header.items || !sheet->row.items)
        return fs_no_memory(error);
    for (const char *separator = ",;\t|"; *separator; separator++) {
        sheet->rest = memcpy(copy, text, size);
        sheet->separator = *separator;
        sheet->decimal_commas = has_decimal_commas(text, *separator);
        for (sheet->next_line = 1; *sheet->rest && sheet->next_line <= MOST_TITLE_ROWS;) {
            cut_row(sheet, &sheet->header);
            for (size_t i = 0; i < sheet->header.count; i++)
                join_words(sheet->header.items[i]);
            if (test(&sheet->header, wanted))
                return check_header(sheet, error);
        }
    }
    sheet->header.count = 0;
    return FADESIM_OK;
}

static bool names_column(const fs_list *row, const void *key)
{
    return find(row, key) < row->count;
}

fadesim_status fs_sheet_open(fs_sheet *sheet, const char *text, const char *path, const char *key,
                             fs_arena *arena, fadesim_error *error)
{
    FS_TRY(fs_sheet_seek(sheet, text, path, names_column, key, arena, error));
    return sheet->header.count > 0
               ? FADESIM_OK
               : fs_refuse(error, "%s has no header row with a column '%s'", path, key);
}

static bool repeats_header(const fs_sheet *sheet)
{
    size_t same = 0;
    while (same < sheet->row.count && same < sheet->header.count &&
           fs_same_name(sheet->row.items[same], sheet->header.items[same]))
        same++;
    return same == sheet->header.count;
}

bool fs_is_error_value(const char *text, bool among_cells)
{
    if (*text != '#' || (!isupper((unsigned char)text[1]) && (unsigned char)text[1] < 0x80))
        return false;
    const size_t length = strcspn(text, ",;\t\" abcdefghijklmnopqrstuvwxyz");
    const char *next = text + length + strspn(text + length, " ");
    const bool marked = strchr("?!", text[length - 1]) ||
                        (memchr(text, '/', length) && strcspn(text, DIGITS "*()") >= length);
    if (strchr(",;\t\"", *next))
        return marked || among_cells;
    /* Blanks may separate the cells too, but "#NOTE! see below" is prose. */
    return marked && text[length] == ' ' &&
           (strchr("#-0", *next) ||
            (isalpha((unsigned char)*next) && isdigit((unsigned char)next[1])));
}

/* Only a row without its line end can be told from one whose last cells were left out. */
static fadesim_status check_row(fs_sheet *sheet, fadesim_error *error)
{
    const bool is_short = sheet->width < sheet->header.count;
    if (sheet->quote_open)
        return fs_refuse(error, "%s:%zu: a quote is left open, or the file is cut short",
                         sheet->path, sheet->line);
    if (is_short && sheet->unended && !sheet->ragged)
        return fs_refuse(error,
                         "%s:%zu: the file is cut short: its last row has %zu of the header's %zu "
                         "cells, and no line end",
                         sheet->path, sheet->line, sheet->width, sheet->header.count);
    sheet->ragged |= is_short;
    if (sheet->row.count > sheet->header.count)
        return fs_refuse(error,
                         "%s:%zu: this row has %zu cells and the header %zu; a decimal comma "
                         "needs quotes, or semicolons between the cells",
                         sheet->path, sheet->line, sheet->row.count, sheet->header.count);
    return FADESIM_OK;
}

fadesim_status fs_sheet_next(fs_sheet *sheet, bool *found, fadesim_error *error)
{
    for (*found = false; !*found && *sheet->rest;) {
        const bool marked = *sheet->rest == '#';
        cut_row(sheet, &sheet->row);
        const char *first = sheet->row.items[0];
        const bool comment =
            marked && (sheet->row.count < 2 || !fs_is_error_value(first, !strchr(first, ' ')));
        *found = sheet->row.count > 0 && !comment && !repeats_header(sheet);
    }
    return *found ? check_row(sheet, error) : FADESIM_OK;
}

bool fs_sheet_has(const fs_sheet *sheet, const char *column)
{
    return find(&sheet->header, column) < sheet->header.count;
}

const char *fs_sheet_text(const fs_sheet *sheet, const char *column)
{
    const size_t i = find(&sheet->header, column);
    return i < sheet->row.count ? sheet->row.items[i] : "";
}

/* As in 1,090 or 1.090, where the mark is not the file's decimal mark. */
static bool may_mark_thousands(const fs_sheet *sheet, const char *text)
{
    text += *text == '-';
    const size_t lead = strspn(text, DIGITS);
    return lead >= 1 && lead <= 3 && *text != '0' &&
           text[lead] == (sheet->decimal_commas ? '.' : ',') &&
           strspn(text + lead + 1, DIGITS) == 3 && text[lead + 4] == '\0';
}

fadesim_status fs_sheet_number(const fs_sheet *sheet, const char *column, double *number,
                               fadesim_error *error)
{
    return fs_sheet_number_in(sheet, column, fs_sheet_text(sheet, column), number, error);
}

fadesim_status fs_sheet_number_in(const fs_sheet *sheet, const char *column, const char *text,
                                  double *number, fadesim_error *error)
{
    char plain[64];
    *number = NAN;
    if (*text == '\0' || fs_same_name(text, "nan") || fs_same_name(text, "na"))
        return FADESIM_OK;
    if (may_mark_thousands(sheet, text))
        return fs_refuse(
            error,
            "%s:%zu: %s '%s' could be a decimal or have a thousands mark; save numbers "
            "without thousands marks",
            sheet->path, sheet->line, column, text);
    const bool fits = snprintf(plain, sizeof plain, "%s", text) < (int)sizeof plain;
    if (strchr(plain, ','))
        *strchr(plain, ',') = '.';
    if (fits && fs_parse_real(plain, number))
        return FADESIM_OK;
    const char *cause = fs_is_error_value(text, true) ? ", but a spreadsheet's error"
                        : sheet->unended              ? "; is the file cut short?"
                                                      : "";
    return fs_refuse(error, "%s:%zu: %s '%.40s' is not a number%s", sheet->path, sheet->line,
                     column, fs_sheet_text(sheet, column), cause);
}
