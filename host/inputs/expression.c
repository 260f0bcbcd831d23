/* Recursive descent over
 *     sum     = product {("+" | "-") product}
 *     product = factor {["*" | "/"] factor}             without a sign only after a constant
 *     factor  = ("+" | "-") factor | primary [conjugate]     a bare "*" only if no operand follows
 *     primary = number ["j"] | "j" | "pi" | "e^" group | symbol | [function] group
 *             | "\frac" group group                                                            */
#include "inputs/expression.h"

#include "base/text.h"
#include "config/numbers.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"

enum { MAX_NESTING = 32 };

typedef struct {
    const char *at;
    int nesting, brackets;
    fs_spelling *spelling;
    fadesim_error *error;
} parser;

static bool accept(parser *p, const char *token)
{
    const char *start = p->at + strspn(p->at, BLANKS);
    const bool found = strncmp(start, token, strlen(token)) == 0;
    p->at = found ? start + strlen(token) : p->at;
    return found;
}

static bool accept_minus(parser *p)
{
    const char *start = p->at + strspn(p->at, BLANKS);
    const size_t length = fs_scan_minus(start);
    p->at = length > 0 ? start + length : p->at;
    return length > 0;
}

static bool accept_star(parser *p)
{
    return accept(p, "*") || accept(p, "\u2217");
}

static bool operand_follows(const char *text)
{
    text += strspn(text, BLANKS);
    return isalnum((unsigned char)*text) || (*text && strchr("({.\\", *text));
}

/* As in MATLAB: "a b" and "a -b" are two entries, and "a - b" and "(a -b)" are one. */
static bool at_next_entry(parser p)
{
    if (p.spelling->blanks != FS_BLANKS_SEPARATE || p.brackets > 0 || !isblank((uint8_t)*p.at))
        return false;
    return accept_minus(&p) || accept(&p, "+") ? !isblank((uint8_t)*p.at) : operand_follows(p.at);
}

/* Applies x -> a x + b x* to the value. The symbols' parts are real, so it acts on each factor. */
static void transform(fs_expression *value, double complex a, double complex b)
{
    value->constant = a * value->constant + b * conj(value->constant);
    for (size_t i = 0; i < FS_LENGTH(value->of); i++)
        value->of[i] = a * value->of[i] + b * conj(value->of[i]);
}

static fadesim_status multiply(parser *p, fs_expression *value, fs_expression *by, bool divide)
{
    if (by->symbols && (divide || value->symbols))
        return fs_refuse(p->error, "%s is not linear",
                         divide ? "division by a symbol" : "a product of symbols");
    if (divide && by->constant == 0)
        return fs_refuse(p->error, "division by zero");
    if (by->symbols) {
        transform(by, value->constant, 0);
        *value = *by;
    } else {
        transform(value, divide ? 1 / by->constant : by->constant, 0);
    }
    return FADESIM_OK;
}

static fadesim_status parse_sum(parser *p, fs_expression *value);

static fadesim_status parse_group(parser *p, fs_expression *value)
{
    const char *closer = accept(p, "(") ? ")" : accept(p, "{") ? "}" : accept(p, "[") ? "]" : NULL;
    if (!closer)
        return fs_refuse(p->error, "expected '('");
    p->brackets++;
    FS_TRY(parse_sum(p, value));
    p->brackets--;
    return accept(p, closer) ? FADESIM_OK : fs_refuse(p->error, "expected '%s'", closer);
}

/* LaTeX needs no braces round one digit, as in \sqrt2. */
static fadesim_status parse_argument(parser *p, bool latex, fs_expression *value)
{
    p->at += strspn(p->at, BLANKS);
    if (!latex || !isdigit((unsigned char)*p->at))
        return parse_group(p, value);
    *value = (fs_expression){.constant = *p->at++ - '0'};
    return FADESIM_OK;
}

static bool accept_raised_star(parser *p)
{
    parser ahead = *p;
    if (!accept(&ahead, "^"))
        return false;
    const bool braced = accept(&ahead, "{");
    const bool found =
        (accept_star(&ahead) || accept(&ahead, "\\ast") || accept(&ahead, "\\star")) &&
        (!braced || accept(&ahead, "}"));
    p->at = found ? ahead.at : p->at;
    return found;
}

/* The value of a subscript digit, U+2080 to U+2089, or -1. */
static int subscript_at(const char *text)
{
    const int digit = strncmp(text, "\u2080", 2) == 0 ? (unsigned char)text[2] - 0x80 : -1;
    return digit >= 0 && digit <= 9 ? digit : -1;
}

/* s1, s₁, s_1, s_{1}, s(1), s[1] or s^*_1. Returns what follows, or NULL if there is no symbol. */
static const char *scan_symbol(parser p, unsigned long *number, bool *conjugate)
{
    if (!*p.at || !strchr(FS_SYMBOL_LETTERS, *p.at++))
        return NULL;
    *conjugate = accept_raised_star(&p);
    if (subscript_at(p.at) >= 0) {
        for (*number = 0; subscript_at(p.at) >= 0 && *number <= FS_MAX_MATRIX_SYMBOLS;
             p.at += strlen("\u2080"))
            *number = 10 * *number + (unsigned)subscript_at(p.at);
        return p.at;
    }
    p.at += *p.at == '_';
    const char *closer = *p.at == '(' ? ")" : *p.at == '{' ? "}" : *p.at == '[' ? "]" : "";
    p.at += strlen(closer);
    if (!isdigit((unsigned char)*p.at))
        return NULL;
    char *end = NULL;
    *number = strtoul(p.at, &end, 10);
    p.at = end;
    return !*closer || accept(&p, closer) ? p.at : NULL;
}

static fadesim_status make_symbol(parser *p, unsigned long number, fs_expression *value)
{
    fs_spelling *spelling = p->spelling;
    const char letter = (char)tolower((unsigned char)*p->at);
    if (spelling->letter && spelling->letter != letter)
        return fs_refuse(p->error,
                         "the symbols are called both %c and %c; give them one letter, "
                         "and a heading a # in front",
                         spelling->letter, letter);
    spelling->letter = letter;
    spelling->from_zero |= number == 0;
    const unsigned long index = number - !spelling->from_zero;
    if (index >= FS_MAX_MATRIX_SYMBOLS)
        return fs_refuse(p->error, "symbols are numbered from s1 to s%d, or from s0 to s%d",
                         FS_MAX_MATRIX_SYMBOLS, FS_MAX_MATRIX_SYMBOLS - 1);
    value->of[2 * index] = 1;
    value->of[2 * index + 1] = I;
    value->symbols = 1U << index;
    return FADESIM_OK;
}

/* Also behind LaTeX's backslash or Python's module, and before a symbol, as in js2. */
static bool accept_name(parser *p, const char *name)
{
    static const char *const prefixes[] = {"\\", "np.", "numpy.", "math.", "cmath."};
    parser ahead = *p;
    for (size_t i = 0; i < FS_LENGTH(prefixes) && ahead.at == p->at; i++)
        if (strncmp(p->at, prefixes[i], strlen(prefixes[i])) == 0)
            ahead.at += strlen(prefixes[i]);
    if (strncasecmp(ahead.at, name, strlen(name)) != 0)
        return false;
    ahead.at += strlen(name);
    if (isalpha((unsigned char)*ahead.at) && !scan_symbol(ahead, &(unsigned long){0}, &(bool){0}))
        return false;
    p->at = ahead.at;
    return true;
}

static const struct {
    const char *name;
    double complex a, b;                           /* a linear one, as for transform */
    double complex (*of_constant)(double complex); /* or any other */
} functions[] = {
    {"conj", 0, 1, NULL},
    {"conjugate", 0, 1, NULL},
    {"overline", 0, 1, NULL},
    {"bar", 0, 1, NULL},
    {"re", 0.5, 0.5, NULL},
    {"real", 0.5, 0.5, NULL},
    {"im", -0.5 * I, 0.5 * I, NULL},
    {"imag", -0.5 * I, 0.5 * I, NULL},
    {"sqrt", 1, 0, csqrt},
    {"exp", 1, 0, cexp},
};

static fadesim_status refuse_unknown(const parser *p)
{
    if (*p->at == '\0')
        return fs_refuse(p->error, "a number or a symbol is missing");
    const bool named = isalpha((unsigned char)*p->at) || *p->at == '\\';
    int length = (int)fs_utf8_length(p->at);
    while (length < 20 && named && isalnum((unsigned char)p->at[length]))
        length++;
    return fs_refuse(p->error,
                     "'%.*s' is unknown; use s1, s2, ..., numbers, j, pi, sqrt, exp, "
                     "conj, re, im, + - * / and brackets",
                     length, p->at);
}

static fadesim_status parse_function(parser *p, fs_expression *value)
{
    const char *start = p->at;
    const bool power_of_e = accept(p, "e^");
    for (size_t i = 0; i < FS_LENGTH(functions); i++) {
        if (power_of_e ? functions[i].of_constant != cexp : !accept_name(p, functions[i].name))
            continue;
        if (functions[i].of_constant && *p->at == '[') /* LaTeX's cube root */
            break;
        FS_TRY(parse_argument(p, *start == '\\', value));
        transform(value, functions[i].a, functions[i].b);
        if (!functions[i].of_constant)
            return FADESIM_OK;
        if (value->symbols) {
            p->at = start;
            return fs_refuse(p->error, "%s of a symbol is not linear", functions[i].name);
        }
        /* Adding 0 turns an imaginary -0 into +0, so that sqrt(-1) is j. */
        value->constant =
            functions[i].of_constant(creal(value->constant) + I * (cimag(value->constant) + 0.0));
        return FADESIM_OK;
    }
    return refuse_unknown(p);
}

static fadesim_status parse_fraction(parser *p, fs_expression *value)
{
    fs_expression by;
    FS_TRY(parse_argument(p, true, value));
    FS_TRY(parse_argument(p, true, &by));
    return multiply(p, value, &by, true);
}

static bool accept_imaginary_unit(parser *p)
{
    return accept_name(p, "j") || accept_name(p, "i") || accept_name(p, "jmath");
}

static fadesim_status parse_primary(parser *p, fs_expression *value)
{
    *value = (fs_expression){0};
    p->at += strspn(p->at, BLANKS);
    double number = 0;
    unsigned long index = 0;
    bool conjugate = false;
    const size_t digits = fs_scan_decimal(p->at, &number);
    const char *after_symbol = scan_symbol(*p, &index, &conjugate);
    if (digits > 0) {
        p->at += digits;
        value->constant = accept_imaginary_unit(p) ? number * I : number;
    } else if (after_symbol) {
        FS_TRY(make_symbol(p, index, value));
        p->at = after_symbol;
        if (conjugate)
            transform(value, 0, 1);
    } else if (accept_imaginary_unit(p)) {
        value->constant = I;
    } else if (accept_name(p, "pi")) {
        value->constant = M_PI;
    } else if (accept_name(p, "frac") || accept_name(p, "tfrac") || accept_name(p, "dfrac")) {
        return parse_fraction(p, value);
    } else {
        return *p->at && strchr("({[", *p->at) ? parse_group(p, value) : parse_function(p, value);
    }
    return FADESIM_OK;
}

/* After a bracket, "*" and a sign are left to mean a product, as in (s1 + s2) * -1. */
static bool accept_conjugating_star(parser *p)
{
    parser ahead = *p;
    if (!accept_star(&ahead))
        return false;
    const char *after = ahead.at;
    const bool ends_entry = !isblank((unsigned char)*p->at) && at_next_entry(ahead);
    if (!ends_entry && (operand_follows(after) ||
                        (p->at[-1] == ')' && (accept_minus(&ahead) || accept(&ahead, "+")))))
        return false;
    p->at = after;
    return true;
}

static bool accept_conjugate_mark(parser *p)
{
    return !at_next_entry(*p) &&
           (accept_raised_star(p) || accept(p, ".conj()") || accept(p, ".conjugate()") ||
            (!isblank((unsigned char)*p->at) && (accept(p, "'") || accept(p, "\u2019"))));
}

static fadesim_status parse_factor(parser *p, fs_expression *value)
{
    if (p->nesting == MAX_NESTING)
        return fs_refuse(p->error, "brackets and signs nest deeper than %d", MAX_NESTING);
    p->nesting++;
    const bool negative = accept_minus(p);
    if (negative || accept(p, "+")) {
        FS_TRY(parse_factor(p, value));
        transform(value, negative ? -1 : 1, 0);
    } else {
        FS_TRY(parse_primary(p, value));
        if (accept_conjugate_mark(p) || (value->symbols && accept_conjugating_star(p)))
            transform(value, 0, 1);
    }
    p->nesting--;
    return FADESIM_OK;
}

/* As in 2s1, j2\pi or \frac{1}{2}(s1 + s2). */
static bool factor_adjoins(const parser *p)
{
    const char *next = p->at + strspn(p->at, BLANKS);
    if (next > p->at && p->spelling->blanks != FS_BLANKS_MULTIPLY)
        return false;
    const bool numeral = isdigit((unsigned char)*next) || *next == '.';
    return numeral ? isalpha((unsigned char)p->at[-1]) : operand_follows(next);
}

static fadesim_status parse_product(parser *p, fs_expression *value)
{
    FS_TRY(parse_factor(p, value));
    for (bool divide = false, constant = !value->symbols;;) {
        const char *sign = p->at + strspn(p->at, BLANKS);
        const bool adjoins = constant && factor_adjoins(p);
        if (adjoins && divide)
            return fs_refuse(p->error, "this factor could be above or below the line of the "
                                       "division; use brackets, or put * before it");
        divide = accept(p, "/");
        if (!adjoins && !divide && !accept_star(p))
            return FADESIM_OK;
        fs_expression by;
        FS_TRY(parse_factor(p, &by));
        constant = !by.symbols;
        const char *end = p->at;
        p->at = sign;
        FS_TRY(multiply(p, value, &by, divide));
        p->at = end;
    }
}

static fadesim_status parse_sum(parser *p, fs_expression *value)
{
    FS_TRY(parse_product(p, value));
    while (!at_next_entry(*p)) {
        const bool negative = accept_minus(p);
        if (!negative && !accept(p, "+"))
            break;
        fs_expression term;
        FS_TRY(parse_product(p, &term));
        transform(&term, negative ? -1 : 1, 0);
        value->constant += term.constant;
        value->symbols |= term.symbols;
        for (size_t i = 0; i < FS_LENGTH(value->of); i++)
            value->of[i] += term.of[i];
    }
    return FADESIM_OK;
}

static fadesim_status check_entry(const fs_expression *value, fadesim_error *error)
{
    for (size_t i = 0; i < FS_LENGTH(value->of); i++)
        if (!(cabs(value->of[i]) < 1e100))
            return fs_refuse(error, "a number is too large");
    if (!(cabs(value->constant) < 1e-12))
        return fs_refuse(error, "a constant term carries no data; an entry is 0 or linear in the "
                                "symbols");
    return FADESIM_OK;
}

fadesim_status fs_parse_expression(const char **text, fs_spelling *spelling, fs_expression *value,
                                   fadesim_error *error)
{
    parser p = {.at = *text, .spelling = spelling, .error = error};
    fadesim_status status = parse_sum(&p, value);
    const char *rest = p.at + strspn(p.at, BLANKS);
    if (status == FADESIM_OK && *rest && !at_next_entry(p))
        status = fs_refuse(
            error, "unexpected '%.12s'%s", rest,
            operand_follows(rest) ? "; put * between factors, and a comma between entries" : "");
    if (status == FADESIM_OK)
        FS_TRY(check_entry(value, error));
    *text = rest;
    return status;
}
