#include "config/matrix.h"

#include "base/text.h"
#include "config/names.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"

enum { LONGEST_SIDE = FS_MAX_MATRIX_USES };

const fs_file_kind fs_matrix_file = {"matrix", "data/matrices", 64 << 10};

typedef struct {
    size_t line, column;
} place;

/* A line as a spreadsheet would split it at its tabs. */
typedef struct {
    unsigned tabs;
    uint64_t filled; /* a bit for each cell */
} tab_cells;

typedef struct {
    const char *line_start;
    place at; /* of the fault, once there is one */
    bool transposed;
    unsigned rows, columns, symbols_named;
    place first_named[FS_MAX_MATRIX_SYMBOLS];
    tab_cells first_row;
    bool tabs_align;        /* the rows differ in their number of tabs, or have commas */
    place shifted_row;      /* the first whose empty cells lie elsewhere than the first row's */
    place mixed_separators; /* a semicolon in a row with commas */
    fs_expression *cells;   /* LONGEST_SIDE to a row */
} reader;

static void point_at(reader *r, const char *position)
{
    r->at.column = 1;
    for (const char *c = r->line_start; c < position; c++)
        r->at.column += (*c & 0xc0) != 0x80;
}

/* Also takes off what a spreadsheet adds: quotes, and the apostrophe that marks text. */
static char *trimmed(char *text)
{
    text += strspn(text, BLANKS "\"'");
    char *end = text + strlen(text);
    while (end > text && strchr(BLANKS "\"", end[-1]))
        *--end = '\0';
    return text;
}

static fadesim_status read_header(reader *r, char *value, fadesim_error *error)
{
    value += strspn(value, BLANKS);
    value[strcspn(value, ",;\t")] = '\0';
    value = trimmed(value);
    point_at(r, value);
    if (r->rows > 0)
        return fs_refuse(error, "'rows:' must come before the matrix");
    r->transposed = fs_same_name(value, "antennas");
    if (!r->transposed && !fs_same_name(value, "time") && !fs_same_name(value, "uses"))
        return fs_refuse(error, "rows are 'antennas' or 'time', not '%.20s'", value);
    return FADESIM_OK;
}

static fadesim_status read_cell(reader *r, char *text, unsigned column, fadesim_error *error)
{
    const unsigned most_rows = r->transposed ? FS_MAX_MATRIX_ANTENNAS : FS_MAX_MATRIX_USES;
    const unsigned most_columns = r->transposed ? FS_MAX_MATRIX_USES : FS_MAX_MATRIX_ANTENNAS;
    text = trimmed(text);
    point_at(r, text);
    if (r->rows == most_rows || column == most_columns)
        return fs_refuse(error, "a matrix may have at most %d antennas and %d channel uses",
                         FS_MAX_MATRIX_ANTENNAS, FS_MAX_MATRIX_USES);
    if (r->rows > 0 && column == r->columns)
        return fs_refuse(error, "this row has more entries than the first, which has %u",
                         r->columns);
    if (*text == '\0')
        return fs_refuse(error, "an entry is empty; write 0 for silence");

    fs_expression *cell = &r->cells[r->rows * LONGEST_SIDE + column];
    const char *fault = text;
    const fadesim_status status = fs_parse_expression(text, cell, &fault, error);
    if (status != FADESIM_OK) {
        point_at(r, fault);
        if (r->rows == 0 && column == 0 && fault == text && isalpha((unsigned char)*text))
            fs_add_context(error, "a title or a heading needs # in front of it, and ");
        return status;
    }
    for (unsigned k = 0; k < FS_MAX_MATRIX_SYMBOLS; k++)
        if ((cell->symbols & ~r->symbols_named) >> k & 1)
            r->first_named[k] = r->at;
    r->symbols_named |= cell->symbols;
    return FADESIM_OK;
}

static void note_tabs(reader *r, const char *line)
{
    tab_cells row = {0};
    for (const char *c = line; *c; c++) {
        row.tabs += *c == '\t';
        row.filled |= (uint64_t)(*c != '\t' && *c != ' ') << row.tabs % 64;
    }
    if (r->rows == 0)
        r->first_row = row;
    r->tabs_align = r->tabs_align || row.tabs != r->first_row.tabs || strpbrk(line, ",;");
    if (!r->shifted_row.line && row.filled != r->first_row.filled)
        r->shifted_row = (place){r->at.line, 1};
}

/* A comma as in 0,5*s1, but not as in s1,0. */
static const char *find_decimal_comma(const char *line)
{
    for (const char *comma = line; (comma = strchr(comma, ',')); comma++) {
        const char *number = comma;
        while (number > line && isdigit((unsigned char)number[-1]))
            number--;
        if (number < comma && isdigit((unsigned char)comma[1]) &&
            (number == line || !strchr("sS_.,", number[-1])))
            return comma;
    }
    return NULL;
}

static fadesim_status check_separators(reader *r, const char *line, fadesim_error *error)
{
    line += strspn(line, BLANKS);
    const char *comma = find_decimal_comma(line);
    if (comma && strpbrk(line, ";\t\"")) {
        point_at(r, comma);
        return fs_refuse(error, "this comma could be a decimal mark or end an entry; write a "
                                "decimal point, or put a blank after the comma");
    }
    if (strchr(line, ',') && strchr(line, ';')) {
        point_at(r, strchr(line, ';'));
        r->mixed_separators = r->at;
    }
    return FADESIM_OK;
}

/* Tabs separate entries only where nothing else does; otherwise they align them. */
static fadesim_status read_row(reader *r, char *line, fadesim_error *error)
{
    note_tabs(r, line);
    char *end = line + strlen(line);
    while (end > line && strchr(BLANKS ",;", end[-1]))
        *--end = '\0';
    FS_TRY(check_separators(r, line, error));
    const bool tabbed = !strpbrk(line, ",;");
    unsigned column = 0;
    while (line <= end) {
        line += tabbed ? strspn(line, BLANKS) : 0;
        char *separator = line + strcspn(line, tabbed ? "\t" : ",;");
        *separator = '\0';
        FS_TRY(read_cell(r, line, column++, error));
        line = separator + 1;
    }
    if (r->rows > 0 && column < r->columns) {
        point_at(r, end);
        return fs_refuse(error, "this row has %u of the first row's %u entries", column,
                         r->columns);
    }
    r->columns = column;
    r->rows++;
    return FADESIM_OK;
}

/* A spreadsheet takes an entry such as -conj(s2) for a formula, and saves an error with a #. */
static bool is_failed_formula(const char *text)
{
    static const char *const marks[] = {"#NAME?", "#REF!", "#VALUE!", "#ERROR!", "#DIV/0!"};
    for (size_t i = 0; i < FS_LENGTH(marks); i++)
        if (strncmp(text, marks[i], strlen(marks[i])) == 0)
            return true;
    return false;
}

static fadesim_status read_line(reader *r, char *line, fadesim_error *error)
{
    r->line_start = line;
    char *comment = line + strcspn(line, "#");
    if (is_failed_formula(comment)) {
        point_at(r, comment);
        return fs_refuse(error, "a spreadsheet took this entry for a formula; format the cells as "
                                "text, and type it again");
    }
    *comment = '\0';
    if (line[strspn(line, BLANKS ",;\"")] == '\0')
        return FADESIM_OK;
    char *start = line + strspn(line, BLANKS "\"");
    if (strncasecmp(start, "sep=", 4) == 0) /* Excel's note of its separator */
        return FADESIM_OK;
    if (strncasecmp(start, "rows", 4) == 0 && strchr(start, ':'))
        return read_header(r, strchr(start, ':') + 1, error);
    return read_row(r, line, error);
}

/* Two layouts would read as a matrix, but hardly as the one that was meant. */
static fadesim_status check_layout(reader *r, fadesim_error *error)
{
    if (r->rows == 1 && r->mixed_separators.line) {
        r->at = r->mixed_separators;
        return fs_refuse(error, "a semicolon ends an entry, not a row; give each row a line");
    }
    if (r->shifted_row.line && !r->tabs_align) {
        r->at = r->shifted_row;
        return fs_refuse(error, "these tabs could align the entries or mark empty ones; write 0 "
                                "for silence, or put commas between the entries");
    }
    return FADESIM_OK;
}

static fadesim_status count_symbols(reader *r, unsigned *symbols, fadesim_error *error)
{
    for (*symbols = 0; r->symbols_named >> *symbols & 1;)
        ++*symbols;
    for (unsigned k = *symbols; k < FS_MAX_MATRIX_SYMBOLS; k++)
        if (r->symbols_named >> k & 1) {
            r->at = r->first_named[k];
            return fs_refuse(error, "s%u is used but s%u is not; number the symbols without gaps",
                             k + 1, *symbols + 1);
        }
    r->at = (place){1, 1};
    return *symbols > 0 ? FADESIM_OK
                        : fs_refuse(error, "there is no symbol; a row looks like 's1, s2'");
}

fadesim_status fs_parse_matrix(const char *text, const char *name, fs_arena *arena,
                               fs_matrix *matrix, fadesim_error *error)
{
    reader r = {.cells = FS_NEW(arena, fs_expression, (size_t)LONGEST_SIDE * LONGEST_SIDE)};
    char *line = fs_arena_printf(arena, "%s\n", text);
    if (!r.cells || !line)
        return fs_no_memory(error);
    fadesim_status status = FADESIM_OK;
    for (char *end = NULL; status == FADESIM_OK && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        r.at.line++;
        status = read_line(&r, line, error);
    }
    if (status == FADESIM_OK)
        status = check_layout(&r, error);
    if (status == FADESIM_OK)
        status = count_symbols(&r, &matrix->symbols, error);
    if (status != FADESIM_OK) {
        fs_add_context(error, "%s:%zu:%zu: ", name, r.at.line, r.at.column);
        return status;
    }

    matrix->uses = r.transposed ? r.columns : r.rows;
    matrix->antennas = r.transposed ? r.rows : r.columns;
    matrix->entries = FS_NEW(arena, fs_expression, (size_t)r.rows * r.columns);
    if (!matrix->entries)
        return fs_no_memory(error);
    for (unsigned t = 0; t < matrix->uses; t++)
        for (unsigned a = 0; a < matrix->antennas; a++)
            matrix->entries[t * matrix->antennas + a] =
                r.cells[r.transposed ? a * LONGEST_SIDE + t : t * LONGEST_SIDE + a];
    return FADESIM_OK;
}
