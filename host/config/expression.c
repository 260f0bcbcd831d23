/* Recursive descent over
 *     sum     = product {("+" | "-") product}
 *     product = factor {("*" | "/") factor}
 *     factor  = ("+" | "-") factor | primary ["*"]      the last only if no operand follows
 *     primary = number ["j"] | "j" | "pi" | symbol | [function] "(" sum ")"                  */
#include "config/expression.h"

#include "base/text.h"
#include "config/numbers.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MAX_NESTING = 32 };

typedef struct {
    const char *at;
    int nesting;
    fadesim_error *error;
} parser;

static bool accept(parser *p, const char *token)
{
    p->at += strspn(p->at, " \t");
    const bool found = strncmp(p->at, token, strlen(token)) == 0;
    p->at += found ? strlen(token) : 0;
    return found;
}

/* Word processors turn a hyphen into the Unicode minus or an en dash. */
static bool accept_minus(parser *p)
{
    return accept(p, "-") || accept(p, "\xe2\x88\x92") || accept(p, "\xe2\x80\x93");
}

static bool operand_follows(const char *text)
{
    text += strspn(text, " \t");
    return isalnum((unsigned char)*text) || *text == '(' || *text == '.';
}

/* Applies x -> a x + b x* to the value. The symbols' parts are real, so it acts on each factor. */
static void transform(fs_expression *value, double complex a, double complex b)
{
    value->constant = a * value->constant + b * conj(value->constant);
    for (size_t i = 0; i < FS_LENGTH(value->of); i++)
        value->of[i] = a * value->of[i] + b * conj(value->of[i]);
}

static fadesim_status parse_sum(parser *p, fs_expression *value);

static fadesim_status parse_brackets(parser *p, fs_expression *value)
{
    if (!accept(p, "("))
        return fs_refuse(p->error, "expected '('");
    FS_TRY(parse_sum(p, value));
    return accept(p, ")") ? FADESIM_OK : fs_refuse(p->error, "expected ')'");
}

static fadesim_status parse_symbol(parser *p, fs_expression *value)
{
    char *end = NULL;
    const unsigned long number = strtoul(p->at + 1 + (p->at[1] == '_'), &end, 10);
    if (number < 1 || number > FS_MAX_MATRIX_SYMBOLS)
        return fs_refuse(p->error, "symbols are numbered from s1 to s%d", FS_MAX_MATRIX_SYMBOLS);
    p->at = end;
    value->of[2 * number - 2] = 1;
    value->of[2 * number - 1] = I;
    value->symbols = 1U << (number - 1);
    return FADESIM_OK;
}

static bool accept_name(parser *p, const char *name)
{
    const size_t length = strlen(name);
    const bool found =
        strncasecmp(p->at, name, length) == 0 && !isalnum((unsigned char)p->at[length]);
    p->at += found ? length : 0;
    return found;
}

static fadesim_status parse_function(parser *p, fs_expression *value)
{
    static const struct {
        const char *name;
        double complex a, b;                           /* a linear one, as for transform */
        double complex (*of_constant)(double complex); /* or any other */
    } functions[] = {
        {"conj", 0, 1, NULL},  {"re", 0.5, 0.5, NULL}, {"im", -0.5 * I, 0.5 * I, NULL},
        {"sqrt", 1, 0, csqrt}, {"exp", 1, 0, cexp},
    };
    const char *start = p->at;
    for (size_t i = 0; i < FS_LENGTH(functions); i++) {
        if (!accept_name(p, functions[i].name))
            continue;
        FS_TRY(parse_brackets(p, value));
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
    if (*p->at == '\0')
        return fs_refuse(p->error, "a number or a symbol is missing");
    int length = (int)fs_utf8_length(p->at);
    while (length < 20 && isalpha((unsigned char)*p->at) && isalnum((unsigned char)p->at[length]))
        length++;
    return fs_refuse(p->error,
                     "'%.*s' is unknown; use s1, s2, ..., numbers, j, pi, sqrt, exp, "
                     "conj, re, im, + - * / and brackets",
                     length, p->at);
}

static fadesim_status parse_primary(parser *p, fs_expression *value)
{
    *value = (fs_expression){0};
    double number = 0;
    const size_t digits = fs_scan_decimal(p->at, &number);
    if (digits > 0) {
        p->at += digits;
        value->constant = accept_name(p, "j") ? number * I : number;
    } else if (accept_name(p, "j")) {
        value->constant = I;
    } else if (accept_name(p, "pi")) {
        value->constant = M_PI;
    } else if (tolower((unsigned char)p->at[0]) == 's' &&
               isdigit((unsigned char)p->at[1 + (p->at[1] == '_')])) {
        return parse_symbol(p, value);
    } else {
        return *p->at == '(' ? parse_brackets(p, value) : parse_function(p, value);
    }
    return FADESIM_OK;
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
        /* After a bracket, "*" and a sign are left to mean a product, as in (s1 + s2) * -1. */
        const bool bracket = p->at[-1] == ')';
        parser ahead = *p;
        if (value->symbols && accept(&ahead, "*") && !operand_follows(ahead.at)) {
            const char *after = ahead.at;
            if (!bracket || !(accept_minus(&ahead) || accept(&ahead, "+"))) {
                p->at = after;
                transform(value, 0, 1);
            }
        }
    }
    p->nesting--;
    return FADESIM_OK;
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

static fadesim_status parse_product(parser *p, fs_expression *value)
{
    FS_TRY(parse_factor(p, value));
    for (;;) {
        const bool divide = accept(p, "/");
        if (!divide && !accept(p, "*"))
            return FADESIM_OK;
        const char *sign = p->at - 1;
        fs_expression by;
        FS_TRY(parse_factor(p, &by));
        const char *end = p->at;
        p->at = sign;
        FS_TRY(multiply(p, value, &by, divide));
        p->at = end;
    }
}

static fadesim_status parse_sum(parser *p, fs_expression *value)
{
    FS_TRY(parse_product(p, value));
    for (;;) {
        const bool negative = accept_minus(p);
        if (!negative && !accept(p, "+"))
            return FADESIM_OK;
        fs_expression term;
        FS_TRY(parse_product(p, &term));
        transform(&term, negative ? -1 : 1, 0);
        value->constant += term.constant;
        value->symbols |= term.symbols;
        for (size_t i = 0; i < FS_LENGTH(value->of); i++)
            value->of[i] += term.of[i];
    }
}

fadesim_status fs_parse_expression(const char *text, fs_expression *value, const char **fault,
                                   fadesim_error *error)
{
    parser p = {.at = text, .error = error};
    const fadesim_status status = parse_sum(&p, value);
    *fault = p.at;
    FS_TRY(status);
    if (*p.at != '\0')
        return fs_refuse(
            error, "unexpected '%.12s'%s", p.at,
            operand_follows(p.at) ? "; put * between factors, and a comma between entries" : "");
    *fault = text + strspn(text, " \t");
    for (size_t i = 0; i < FS_LENGTH(value->of); i++)
        if (!(cabs(value->of[i]) < 1e100))
            return fs_refuse(error, "a number is too large");
    if (!(cabs(value->constant) < 1e-12))
        return fs_refuse(error, "a constant term carries no data; an entry is 0 or linear in the "
                                "symbols");
    return FADESIM_OK;
}
