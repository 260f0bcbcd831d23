#include "inputs/number_grid.h"

#include "config/numbers.h"
#include "config/sheet.h"
#include "inputs/brackets.h"

#include <string.h>
#include <strings.h>

#define BLANKS " \t"

typedef struct {
    fs_arena *arena;
    fs_number_grid *grid;
    size_t count;
    bool by_semicolons; /* or tabs; a comma is then a decimal mark */
} reader;

/* Cuts off the next cell. Quotes become blanks, and a decimal comma a point. */
static char *next_cell(const reader *r, char **rest)
{
    char *cell = *rest;
    bool quoted = false;
    for (char *c = cell; *c; c++) {
        if (!quoted && strchr(r->by_semicolons ? ";\t" : ",", *c)) {
            *c = '\0';
            *rest = c + 1;
            return cell;
        }
        quoted ^= *c == '"';
        if (*c == '"' || *c == ',')
            *c = *c == '"' ? ' ' : '.';
    }
    *rest = NULL;
    return cell;
}

/* One number, or several if the row has no other separator than blanks. */
static fadesim_status read_cell(reader *r, const char *cell, bool alone, fadesim_error *error)
{
    cell += strspn(cell, BLANKS);
    if (*cell == '\0')
        return fs_refuse(error, "a cell is empty");
    for (const char *at = cell; *at; at += strspn(at, BLANKS)) {
        double complex value = 0;
        const size_t length = at == cell || alone ? fs_scan_complex(at, &value) : 0;
        if (length == 0 || !strchr(BLANKS, at[length]))
            return fs_refuse(error, "'%.30s' is not a number such as 0.5 or 0.3+0.6j", cell);
        r->grid->cells = fs_arena_grow(r->arena, r->grid->cells, r->count, sizeof value);
        if (!r->grid->cells)
            return fs_no_memory(error);
        r->grid->cells[r->count++] = value;
        at += length;
    }
    return FADESIM_OK;
}

static fadesim_status read_row(reader *r, char *line, fadesim_error *error)
{
    fs_number_grid *grid = r->grid;
    const size_t first = r->count;
    for (char *rest = line; rest;) {
        const char *cell = next_cell(r, &rest);
        FS_TRY(read_cell(r, cell, cell == line && !rest, error));
    }
    if (grid->rows > 0 && r->count - first != grid->columns)
        return fs_refuse(error, "this row has %zu numbers, and the first has %zu", r->count - first,
                         grid->columns);
    grid->columns = r->count - first;
    grid->rows++;
    return FADESIM_OK;
}

/* Words come first in a heading, or else the empty cell above pandas's row numbers. */
static bool is_heading(const char *line)
{
    double complex value = 0;
    line += strspn(line, " \"");
    const size_t length = fs_scan_complex(line, &value);
    const bool bare_unit = length == 1 && strchr("ijIJ", *line);
    return (length == 0 || bare_unit || !strchr(BLANKS ",;\"", line[length])) &&
           !strchr("#+-.0123456789", *line);
}

/* Leaves blanks of comments and headings. A spreadsheet's error cell is none. */
static fadesim_status clear_words(char *text, fs_arena *arena, const char **heading,
                                  fadesim_error *error)
{
    bool begun = false;
    for (char *line = text, *end = NULL; (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        char *words = line + strcspn(line, "#%");
        if (fs_is_error_value(words, words > line && strchr(",;\t", words[-1])))
            words = end;
        memset(words, ' ', (size_t)(end - words));
        const bool blank = line[strspn(line, BLANKS ",;\"")] == '\0';
        const bool opens = strpbrk(line, "[\\") && strpbrk(line, "0123456789=") != NULL;
        if (!begun && !blank && !opens && line[strspn(line, BLANKS)] != '[' && is_heading(line)) {
            if (!(*heading = fs_arena_copy(arena, line, strlen(line))))
                return fs_no_memory(error);
            memset(line, ' ', (size_t)(end - line));
        } else {
            begun = begun || !blank;
        }
        *end = '\n';
    }
    return FADESIM_OK;
}

static fadesim_status read_rows(reader *r, char *text, const char *name, fadesim_error *error)
{
    size_t number = 1;
    for (char *rest = text; rest; number++) {
        char *line = strsep(&rest, "\n");
        for (char *end = line + strlen(line); end > line && strchr(BLANKS ",;", end[-1]);)
            *--end = '\0';
        line += strspn(line, BLANKS);
        const fadesim_status status =
            line[strspn(line, BLANKS ",;\"")] ? read_row(r, line, error) : FADESIM_OK;
        if (status == FADESIM_ERROR_INPUT)
            fs_add_context(error, "%s, line %zu: ", name, number);
        FS_TRY(status);
    }
    return r->count > 0 ? FADESIM_OK : fs_refuse(error, "%s has no numbers", name);
}

fadesim_status fs_parse_number_grid(const char *text, const char *name, fs_arena *arena,
                                    fs_number_grid *grid, fadesim_error *error)
{
    *grid = (fs_number_grid){.heading = ""};
    char *copy = fs_arena_printf(arena, "%s\n", text);
    if (!copy)
        return fs_no_memory(error);
    FS_TRY(clear_words(copy, arena, &grid->heading, error));
    fs_matrix_style style = FS_BARE_ROWS;
    const char *fault = NULL;
    const fadesim_status status = fs_unwrap_matrix(copy, arena, &style, &fault, error);
    if (status == FADESIM_ERROR_INPUT)
        fs_add_context(error, "%s: ", name);
    FS_TRY(status);
    const bool tabs_align = strstr(copy, ",\t") || strstr(copy, "\t\t");
    reader r = {arena, grid,
                .by_semicolons = strchr(copy, ';') || (strchr(copy, '\t') && !tabs_align)};
    return read_rows(&r, copy, name, error);
}

bool fs_drop_row_numbers(fs_number_grid *grid)
{
    for (size_t row = 0; row < grid->rows; row++)
        if (grid->cells[row * grid->columns] != (double)row + (grid->cells[0] == 1))
            return false;
    const size_t kept = --grid->columns;
    for (size_t row = 0; row < grid->rows; row++)
        memmove(&grid->cells[row * kept], &grid->cells[row * (kept + 1) + 1],
                kept * sizeof *grid->cells);
    return true;
}
