#include "inputs/brackets.h"

#include "inputs/expression.h"

#include <ctype.h>
#include <string.h>

#define SPACE " \t\n"

static void blank(char *from, const char *to)
{
    memset(from, ' ', (size_t)(to - from));
}

static void replace_all(char *text, const char *old, char by)
{
    const size_t length = strlen(old);
    for (char *c = text; (c = strstr(c, old)); c += length) {
        if (*old == '\\' && isalpha((unsigned char)old[1]) && isalpha((unsigned char)c[length]))
            continue; /* a longer command */
        blank(c, c + length);
        *c = by;
    }
}

static char *past(char *text, char closer)
{
    text = strchrnul(text, closer);
    return text + (*text != '\0');
}

/* What stands round the matrix, `outside`, has s1 in its place. A scale is of no account. */
static fadesim_status check_outside(char *outside, fadesim_error *error)
{
    outside += strspn(outside, SPACE);
    const size_t name = strcspn(outside, "=;\n");
    outside += outside[name] == '=' ? name + 1 : 0;
    for (char *c = outside; (c = strstr(c, "dtype"));) {
        char *comma = memrchr(outside, ',', (size_t)(c - outside));
        blank(comma ? comma : c, strchrnul(c, ')'));
    }
    static const char *const calls[] = {"numpy.array", "np.array", "np.matrix", "array", "\n"};
    for (size_t i = 0; i < FS_LENGTH(calls); i++)
        replace_all(outside, calls[i], ' ');
    for (char *end = strchr(outside, '\0'); end > outside && strchr(SPACE ";,.", end[-1]);)
        *--end = '\0';
    fs_expression scale;
    fs_spelling spelling = {.blanks = FS_BLANKS_MULTIPLY};
    if (fs_parse_expression(&(const char *){outside}, &spelling, &scale, NULL) == FADESIM_OK &&
        scale.symbols == 1 && creal(scale.of[0]) > 0 && cimag(scale.of[0]) == 0 &&
        scale.of[1] == I * scale.of[0])
        return FADESIM_OK;
    return fs_refuse(error, "only a name and a positive scale may stand round the matrix; a title "
                            "needs # in front of it, and the line 'rows: antennas' transposes");
}

static fadesim_status keep_only(char *text, char *from, char *to, fs_arena *arena,
                                fadesim_error *error)
{
    char *outside = fs_arena_printf(arena, "%.*s(s1)%s", (int)(from - text), text, to);
    blank(text, from);
    *to = '\0';
    return outside ? check_outside(outside, error) : fs_no_memory(error);
}

/* Blanks every \begin{...} or \end{...}, and returns the first of them that is a matrix's. */
static char *blank_environments(char *text, const char *command)
{
    char *matrix = NULL;
    for (char *c = text; (c = strstr(c, command));) {
        char *end = past(c, '}');
        const size_t length = (size_t)(end - c);
        const bool array = memmem(c, length, "{array}", 7);
        if (!matrix && (array || memmem(c, length, "matrix", 6)))
            matrix = c;
        if (array && command[1] == 'b') /* the columns' alignment */
            end = past(end, '}');
        blank(c, end);
    }
    return matrix;
}

/* A bar over the letter alone: \bar{s}_1 becomes s^*_1. */
static void lower_bars(char *text, const char *opening)
{
    const size_t length = strlen(opening);
    for (char *c = text; (c = strstr(c, opening)); c += length) {
        char *letter = c + length;
        if (!isalpha((unsigned char)*letter) || strncmp(letter + 1, "}_", 2) != 0)
            continue;
        blank(c, letter);
        letter[-1] = letter[0];
        letter[0] = '^';
        letter[1] = '*';
    }
}

/* Lines mean nothing to LaTeX, but they do to one who leaves out its \\. */
static void simplify_latex(char *text)
{
    static const char *const layout[] = {
        "\\left",   "\\right", "\\big", "\\Big", "\\quad", "\\hline", "\\displaystyle",
        "\\,",      "\\;",     "\\!",   "\\ ",   "\\[",    "\\]",     "\\mathrm",
        "\\mathbf", "$",       "~",     "\t"};
    if (strstr(text, "\\\\"))
        replace_all(text, "\n", ' ');
    for (char *c = text; (c = strstr(c, "\\\\")); *c = '\n')
        blank(c, c[2] == '[' ? past(c, ']') : c + 2);
    for (size_t i = 0; i < FS_LENGTH(layout); i++)
        replace_all(text, layout[i], ' ');
    lower_bars(text, "\\bar{");
    lower_bars(text, "\\overline{");
    replace_all(text, "\\cdot", '*');
    replace_all(text, "\\times", '*');
    replace_all(text, "\\{", '{');
    replace_all(text, "\\}", '}');
}

static fadesim_status unwrap_latex(char *text, fs_arena *arena, const char **fault,
                                   fadesim_error *error)
{
    simplify_latex(text);
    blank_environments(text, "\\label{");
    char *from = blank_environments(text, "\\begin{");
    char *to = blank_environments(text, "\\end{");
    if (!from != !to || from > to)
        return fs_refuse(error,
                         "the matrix lacks its \\begin or its \\end; is the file cut short?");
    if (from)
        FS_TRY(keep_only(text, from, to, arena, error));
    if (strpbrk(text, ",;")) {
        *fault = strpbrk(text, ",;");
        return fs_refuse(error, "in LaTeX, & ends an entry and \\\\ a row; write a decimal point");
    }
    replace_all(text, "&", ',');
    return FADESIM_OK;
}

/* Not that of an index, as in s[0]. */
static char *find_opening_bracket(char *text)
{
    char *c = strchr(text, '[');
    while (c && c > text && isalnum((unsigned char)c[-1]))
        c = strchr(c + 1, '[');
    return c;
}

/* Turns the ends of rows into ends of lines, and returns what follows the last bracket, or NULL if
 * one is left open. */
static char *break_into_rows(char *c, bool nested)
{
    char *end = NULL;
    int depth = 0;
    for (const char *start = c; *c && (depth > 0 || strchr(SPACE "[", *c)); c++) {
        if (*c == '[' && c > start && isalnum((unsigned char)c[-1])) {
            c = past(c, ']') - 1;
        } else if (*c == '[' || *c == ']') {
            depth += *c == '[' ? 1 : -1;
            *c = *c == '[' ? ' ' : '\n';
            end = c + 1;
        } else if (strncmp(c, "...", 3) == 0) { /* MATLAB's line goes on */
            blank(c, past(c, '\n'));
        } else if (*c == ';' && depth == 1) {
            *c = '\n';
        } else if (*c == '\t' || (nested && *c == (depth == 1 ? ',' : '\n'))) {
            *c = ' ';
        }
    }
    return depth == 0 ? end : NULL;
}

fadesim_status fs_unwrap_matrix(char *text, fs_arena *arena, fs_matrix_style *style,
                                const char **fault, fadesim_error *error)
{
    char *from = find_opening_bracket(text);
    *fault = text + strspn(text, SPACE);
    *style = FS_BARE_ROWS;
    if (strchr(text, '&') || strstr(text, "\\\\") || strstr(text, "\\begin{")) {
        *style = FS_LATEX;
        return unwrap_latex(text, arena, fault, error);
    }
    if (!from)
        return FADESIM_OK;
    *style = from[1 + strspn(from + 1, SPACE)] == '[' ? FS_NESTED_LISTS : FS_MATLAB;
    char *to = break_into_rows(from, *style == FS_NESTED_LISTS);
    if (!to)
        return fs_refuse(error, "a '[' is not closed; is the file cut short?");
    FS_TRY(keep_only(text, from, to, arena, error));
    if (!strchr(text, ';'))
        return FADESIM_OK;
    *fault = strchr(text, ';');
    return fs_refuse(error, "these inner brackets could be rows or blocks; write the matrix out");
}
