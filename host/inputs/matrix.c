#include "inputs/matrix.h"

#include "base/text.h"
#include "config/names.h"
#include "config/sheet.h"
#include "inputs/brackets.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"

enum { LONGEST_SIDE = FS_MAX_MATRIX_USES };

const fs_file_kind fs_matrix_file = {"matrix", "data/matrices", 64 << 10};

/* A line as a spreadsheet would split it at its tabs. */
typedef struct {
    unsigned tabs;
    uint64_t filled; /* a bit for each cell */
} tab_cells;

/* One attempt at the rows. Its places point into a copy of the text in which no entry has moved. */
typedef struct {
    char *copy;
    const char *at; /* the fault, once there is one */
    fs_matrix_style style;
    fs_spelling spelling;
    bool transposed;
    unsigned rows, columns, symbols_named;
    const char *first_named[FS_MAX_MATRIX_SYMBOLS];
    tab_cells first_row;
    bool tabs_align;         /* the rows differ in their number of tabs, or have commas */
    const char *shifted_row; /* the first whose empty cells lie elsewhere than the first row's */
    const char *mixed_separators; /* a semicolon in a row with commas */
    const char *after_blank;      /* the first entry that only a blank parts from another */
    fs_expression *cells;         /* LONGEST_SIDE to a row */
} reader;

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
    r->at = value = trimmed(value);
    if (r->rows > 0)
        return fs_refuse(error, "'rows:' must come before the matrix");
    r->transposed = fs_same_name(value, "antennas");
    if (!r->transposed && !fs_same_name(value, "time") && !fs_same_name(value, "uses"))
        return fs_refuse(error, "rows are 'antennas' or 'time', not '%.20s'", value);
    return FADESIM_OK;
}

/* Reads the entry at r->at, and moves past it. */
static fadesim_status read_entry(reader *r, fs_spelling *spelling, unsigned column,
                                 fadesim_error *error)
{
    const unsigned most_rows = r->transposed ? FS_MAX_MATRIX_ANTENNAS : FS_MAX_MATRIX_USES;
    const unsigned most_columns = r->transposed ? FS_MAX_MATRIX_USES : FS_MAX_MATRIX_ANTENNAS;
    const char *text = r->at;
    if (r->rows == most_rows || column == most_columns)
        return fs_refuse(error, "a matrix may have at most %d antennas and %d channel uses",
                         FS_MAX_MATRIX_ANTENNAS, FS_MAX_MATRIX_USES);
    if (r->rows > 0 && column == r->columns)
        return fs_refuse(error, "this row has more entries than the first, which has %u",
                         r->columns);
    if (*text == '\0')
        return fs_refuse(error, "an entry is empty; write 0 for silence");

    fs_expression *cell = &r->cells[r->rows * LONGEST_SIDE + column];
    const fadesim_status status = fs_parse_expression(&r->at, spelling, cell, error);
    r->spelling.letter = spelling->letter;
    r->spelling.from_zero = spelling->from_zero;
    if (status != FADESIM_OK) {
        if (r->rows == 0 && column == 0 && r->at == text && isalpha((unsigned char)*text))
            fs_add_context(error, "a title or a heading needs # in front of it, and ");
        return status;
    }
    for (unsigned k = 0; k < FS_MAX_MATRIX_SYMBOLS; k++)
        if ((cell->symbols & ~r->symbols_named) >> k & 1)
            r->first_named[k] = text;
    r->symbols_named |= cell->symbols;
    return FADESIM_OK;
}

/* What lies between two separators: one entry, or several if blanks separate too. */
static fadesim_status read_cell(reader *r, char *text, bool among_commas, unsigned *column,
                                fadesim_error *error)
{
    fs_spelling spelling = r->spelling;
    if (among_commas && r->style == FS_BARE_ROWS)
        spelling.blanks = FS_BLANKS_ALIGN;
    r->at = trimmed(text);
    if (r->at > text && r->at[-1] == '\'' && strchr(r->at, '\0')[-1] == '\'' && *r->at)
        return fs_refuse(error, "the last apostrophe could close a quote or mark a conjugate; "
                                "leave out the first");
    FS_TRY(read_entry(r, &spelling, (*column)++, error));
    while (*r->at) {
        r->after_blank = r->after_blank ? r->after_blank : r->at;
        FS_TRY(read_entry(r, &spelling, (*column)++, error));
    }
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
    if (!r->shifted_row && row.filled != r->first_row.filled)
        r->shifted_row = line;
}

/* A comma as in 0,5*s1, but not as in s1,0. */
static const char *find_decimal_comma(const char *line)
{
    for (const char *comma = line; (comma = strchr(comma, ',')); comma++) {
        const char *number = comma;
        while (number > line && isdigit((unsigned char)number[-1]))
            number--;
        if (number < comma && isdigit((unsigned char)comma[1]) &&
            (number == line || !strchr(FS_SYMBOL_LETTERS "_.,", number[-1])))
            return comma;
    }
    return NULL;
}

static fadesim_status check_separators(reader *r, const char *line, fadesim_error *error)
{
    line += strspn(line, BLANKS);
    const char *comma = find_decimal_comma(line);
    if (comma && strpbrk(line, ";\t\"")) {
        r->at = comma;
        return fs_refuse(error, "this comma could be a decimal mark or end an entry; write a "
                                "decimal point, or put a blank after the comma");
    }
    if (strchr(line, ',') && strchr(line, ';'))
        r->mixed_separators = strchr(line, ';');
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
        FS_TRY(read_cell(r, line, !tabbed, &column, error));
        line = separator + 1;
    }
    if (r->rows > 0 && column < r->columns) {
        r->at = end;
        return fs_refuse(error, "this row has %u of the first row's %u entries", column,
                         r->columns);
    }
    r->columns = column;
    r->rows++;
    return FADESIM_OK;
}

/* Two layouts would read as a matrix, but hardly as the one that was meant. */
static fadesim_status check_layout(reader *r, fadesim_error *error)
{
    if (r->rows == 1 && r->mixed_separators) {
        r->at = r->mixed_separators;
        return fs_refuse(error, "a semicolon ends an entry, not a row; give each row a line, or "
                                "put [ ] round the matrix");
    }
    if (r->shifted_row && !r->tabs_align) {
        r->at = r->shifted_row;
        return fs_refuse(error, "these tabs could align the entries or mark empty ones; write 0 "
                                "for silence, or put commas between the entries");
    }
    return FADESIM_OK;
}

static bool is_blank_row(const char *line)
{
    return line[strspn(line, BLANKS ",;\"")] == '\0';
}

/* Starts afresh from `start`, and leaves the attempt in *r. */
static fadesim_status read_rows(reader *r, reader start, const char *rows, fadesim_error *error)
{
    *r = start;
    fadesim_status status = FADESIM_OK;
    for (char *rest = memcpy(r->copy, rows, strlen(rows) + 1); rest && status == FADESIM_OK;) {
        char *line = strsep(&rest, "\n");
        status = is_blank_row(line) ? FADESIM_OK : read_row(r, line, error);
    }
    if (r->spelling.from_zero && !start.spelling.from_zero) {
        start.spelling.from_zero = true;
        return read_rows(r, start, rows, error);
    }
    FS_TRY(status);
    return check_layout(r, error);
}

/* Blanks separate entries if that alone gives a matrix, or where MATLAB's rule plainly holds. */
static fadesim_status choose_reading(reader *r, const char *rows, fadesim_error *error)
{
    reader joining = *r;
    reader parting = *r;
    joining.spelling.blanks = r->style == FS_LATEX ? FS_BLANKS_MULTIPLY : FS_BLANKS_ALIGN;
    parting.spelling.blanks = FS_BLANKS_SEPARATE;
    if (r->style == FS_LATEX)
        return read_rows(r, joining, rows, error);
    reader parted;
    const bool parts = read_rows(&parted, parting, rows, NULL) == FADESIM_OK;
    const bool joins = read_rows(r, joining, rows, NULL) == FADESIM_OK;
    if (!joins)
        return read_rows(r, parts || parted.at > r->at ? parting : joining, rows, error);
    if (!parted.after_blank || (r->style != FS_MATLAB && (!parts || r->columns > 1)))
        return FADESIM_OK;
    if (r->style == FS_MATLAB && (!parts || r->columns == 1))
        return read_rows(r, parting, rows, error);
    r->at = parted.after_blank;
    return fs_refuse(error,
                     "a row could have %u or %u entries, since 's1 -s2' is either one entry or "
                     "two; write 's1 - s2' for one, or 's1, -s2' for two",
                     r->columns, parted.columns);
}

/* Whether a separator touches the comment, as a spreadsheet's would. #S1,S2 is a row left out. */
static bool is_among_cells(const char *line, const char *comment)
{
    const char *separators = strpbrk(line, ",;") ? ",;" : "\t";
    const char *end = comment + strcspn(comment, ",;\t\"0123456789");
    const bool follows = comment > line && strchr(separators, comment[-1]);
    return *end ? strchr(separators, *end) && end[1] != ' ' : follows;
}

/* Leaves only blanks of a comment or a header. Counts the lines that are neither. */
static fadesim_status clear_line(reader *r, char *line, const char *end, fadesim_error *error)
{
    char *comment = line + strcspn(line, "#%");
    r->at = comment;
    if (fs_is_error_value(comment, is_among_cells(line, comment)))
        return fs_refuse(error,
                         "'%.*s' is a spreadsheet's error: it took the entry for a formula; format "
                         "the cells as text, and type it again. A comment has a blank after its #",
                         (int)strcspn(comment, BLANKS ",;\""), comment);
    *comment = '\0';
    char *start = line + strspn(line, BLANKS "\"");
    const bool header = strncasecmp(start, "rows", 4) == 0 && strchr(start, ':');
    if (header)
        FS_TRY(read_header(r, strchr(start, ':') + 1, error));
    const bool has_row = !header && !is_blank_row(line) && strncasecmp(start, "sep=", 4) != 0;
    r->rows += has_row;
    char *cleared = has_row ? comment : line;
    memset(cleared, ' ', (size_t)(end - cleared));
    return FADESIM_OK;
}

static fadesim_status clear_comments(reader *r, fadesim_error *error)
{
    for (char *line = r->copy, *end = NULL; (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        FS_TRY(clear_line(r, line, end, error));
        *end = '\n';
    }
    r->rows = 0;
    return FADESIM_OK;
}

static fadesim_status count_symbols(reader *r, unsigned *symbols, fadesim_error *error)
{
    const unsigned first = !r->spelling.from_zero;
    for (*symbols = 0; r->symbols_named >> *symbols & 1;)
        ++*symbols;
    for (unsigned k = *symbols; k < FS_MAX_MATRIX_SYMBOLS; k++)
        if (r->symbols_named >> k & 1) {
            r->at = r->first_named[k];
            return fs_refuse(error, "%c%u is used but %c%u is not; number the symbols without gaps",
                             r->spelling.letter, k + first, r->spelling.letter, *symbols + first);
        }
    r->at = r->copy;
    return *symbols > 0 ? FADESIM_OK
                        : fs_refuse(error, "there is no symbol; a row looks like 's1, s2'");
}

static fadesim_status read_matrix(reader *r, fs_arena *arena, unsigned *symbols,
                                  fadesim_error *error)
{
    FS_TRY(clear_comments(r, error));
    FS_TRY(fs_unwrap_matrix(r->copy, arena, &r->style, &r->at, error));
    const char *rows = fs_arena_copy(arena, r->copy, strlen(r->copy));
    FS_TRY(rows ? choose_reading(r, rows, error) : fs_no_memory(error));
    return count_symbols(r, symbols, error);
}

static void add_place(const char *name, const char *text, ptrdiff_t offset, fadesim_error *error)
{
    size_t line = 1;
    size_t column = 1;
    for (; offset > 0 && *text; text++, offset--) {
        line += *text == '\n';
        column = *text == '\n' ? 1 : column + ((*text & 0xc0) != 0x80);
    }
    fs_add_context(error, "%s:%zu:%zu: ", name, line, column);
}

fadesim_status fs_parse_matrix(const char *text, const char *name, fs_arena *arena,
                               fs_matrix *matrix, fadesim_error *error)
{
    reader r = {.copy = fs_arena_printf(arena, "%s\n", text),
                .cells = FS_NEW(arena, fs_expression, (size_t)LONGEST_SIDE * LONGEST_SIDE)};
    if (!r.cells || !r.copy)
        return fs_no_memory(error);
    const fadesim_status status = read_matrix(&r, arena, &matrix->symbols, error);
    if (status == FADESIM_ERROR_INPUT)
        add_place(name, text, r.at - r.copy, error);
    FS_TRY(status);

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

const char *fs_stored_matrix(const char *text, fs_arena *arena)
{
    fs_arena scratch = {0};
    const fadesim_status status = fs_parse_matrix(text, "", &scratch, &(fs_matrix){0}, NULL);
    fs_arena_free(&scratch);
    if (status != FADESIM_ERROR_INPUT)
        return text;
    /* A blank after each # makes it a comment's. None before a sign or after a star: one entry. */
    char *plain = fs_arena_alloc(arena, 2 * strlen(text) + 1, 1);
    for (char *to = plain; plain && *text;) {
        const size_t blanks = strspn(text, " ");
        if ((to > plain && to[-1] == '*') || (text[blanks] && strchr("+-\xe2", text[blanks])))
            text += blanks;
        const size_t length = *text == ' ' ? blanks : *text != '\0';
        to = mempcpy(to, text, length);
        text += length;
        if (to[-1] == '#')
            *to++ = ' ';
    }
    return plain;
}
