#include "config/numbers.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"
#define DIGITS "0123456789"

size_t fs_scan_decimal(const char *text, double *value)
{
    size_t digits = strspn(text, DIGITS);
    size_t length = digits;
    if (text[length] == '.') {
        digits += strspn(text + length + 1, DIGITS);
        length = digits + 1;
    }
    if (text[length] == 'e' || text[length] == 'E') {
        const size_t start = length + 1 + (text[length + 1] == '-' || text[length + 1] == '+');
        if (strspn(text + start, DIGITS) > 0)
            length = start + strspn(text + start, DIGITS);
    }
    /* A copy, or strtod would go on to read hexadecimal. */
    char copy[128];
    if (digits == 0 || length >= sizeof copy)
        return 0;
    memcpy(copy, text, length);
    copy[length] = '\0';
    *value = strtod(copy, NULL);
    return isfinite(*value) ? length : 0;
}

size_t fs_scan_minus(const char *text)
{
    static const char *const signs[] = {"-", "\u2212", "\u2013"};
    for (size_t i = 0; i < FS_LENGTH(signs); i++)
        if (strncmp(text, signs[i], strlen(signs[i])) == 0)
            return strlen(signs[i]);
    return 0;
}

/* A signed number; returns what follows it and its blanks, or NULL. */
static const char *scan_real(const char *text, double *value)
{
    text += strspn(text, BLANKS);
    const bool negative = fs_scan_minus(text) > 0;
    text += negative ? fs_scan_minus(text) : (size_t)(*text == '+');
    const size_t length = fs_scan_decimal(text, value);
    if (length == 0)
        return NULL;
    *value = negative ? 0 - *value : *value;
    return text + length + strspn(text + length, BLANKS);
}

static bool is_db(const char *rest)
{
    return strncasecmp(rest, "dB", 2) == 0 && rest[2 + strspn(rest + 2, BLANKS)] == '\0';
}

bool fs_parse_real(const char *text, double *value)
{
    const char *rest = scan_real(text, value);
    return rest && *rest == '\0';
}

bool fs_parse_decibels(const char *text, double *value)
{
    const char *rest = scan_real(text, value);
    return rest && (*rest == '\0' || is_db(rest));
}

bool fs_parse_ratio(const char *text, double *value)
{
    if (fs_parse_real(text, value))
        return true;
    if (!fs_parse_decibels(text, value))
        return false;
    *value = pow(10, *value / 10);
    return isfinite(*value);
}

bool fs_parse_fraction(const char *text, double *value)
{
    double denominator = 1;
    const char *rest = scan_real(text, value);
    if (rest && *rest == '/')
        rest = scan_real(rest + 1, &denominator);
    if (!rest || *rest != '\0' || denominator <= 0)
        return false;
    *value /= denominator;
    return isfinite(*value);
}

/* The convergents of its continued fraction. Euclid's remainders are exact in floating point. */
fs_fraction fs_fraction_of(double value)
{
    fs_fraction before = {1, 0};
    fs_fraction now = {0, 1};
    double whole = 1;
    double part = value;
    while (part > 0 && (double)now.numerator / (double)now.denominator != value) {
        const double remainder = fmod(whole, part);
        const double times = round((whole - remainder) / part);
        if ((times + 1) * (double)now.denominator >= 0x1p40)
            break;
        const fs_fraction next = {(uint64_t)times * now.numerator + before.numerator,
                                  (uint64_t)times * now.denominator + before.denominator};
        before = now;
        now = next;
        whole = part;
        part = remainder;
    }
    return now;
}

/* Digit by digit, because a double holds only 53 of a seed's 64 bits. */
bool fs_parse_count(const char *text, uint64_t *value)
{
    double rough = 0;
    if (!fs_parse_real(text, &rough) || rough < 0 || rough > 0x1p64)
        return false;
    const char *digit = text + strcspn(text, DIGITS ".");
    const char *end = digit + strspn(digit, DIGITS ".");
    const long exponent = *end == 'e' || *end == 'E' ? strtol(end + 1, NULL, 10) : 0;
    if (exponent < -400 || exponent > 400)
        return false;
    long whole_digits = (long)strspn(digit, DIGITS) + exponent;
    for (*value = 0; digit < end || whole_digits > 0; whole_digits--) {
        digit += digit < end && *digit == '.';
        const unsigned next = digit < end ? (unsigned)(*digit++ - '0') : 0;
        if (whole_digits > 0 ? *value > (UINT64_MAX - next) / 10 : next != 0)
            return false;
        if (whole_digits > 0)
            *value = *value * 10 + next;
    }
    return true;
}

static fadesim_status append(fs_arena *arena, fs_list *list, const char *item, fadesim_error *error)
{
    if (list->count == FS_MAX_LIST)
        return fs_refuse(error, "a list may have at most %d values", FS_MAX_LIST);
    list->items = fs_arena_grow(arena, list->items, list->count, sizeof *list->items);
    if (!list->items || !item)
        return fs_no_memory(error);
    list->items[list->count++] = item;
    return FADESIM_OK;
}

static fadesim_status append_range(fs_arena *arena, fs_list *list, const char *text,
                                   fadesim_error *error)
{
    double field[3];
    size_t fields = 0;
    const char *rest = scan_real(text, &field[fields++]);
    while (rest && *rest == ':' && fields < 3)
        rest = scan_real(rest + 1, &field[fields++]);
    if (!rest || (*rest != '\0' && !is_db(rest)))
        return fs_refuse(error, "a range is first:last or first:step:last, in numbers");

    const double first = field[0];
    const double step = fields == 3 ? field[1] : 1;
    const double last = field[fields - 1];
    const double steps = step != 0 ? floor((last - first) / step + 1e-9) : -1;
    if (!(steps >= 0))
        return fs_refuse(error, "steps of %g never lead from %g to %g; a range is first:step:last",
                         step, first, last);
    if (steps >= FS_MAX_LIST)
        return fs_refuse(error, "the range has %.6g values, and the limit is %d", steps + 1,
                         FS_MAX_LIST);
    for (int i = 0; i <= (int)steps; i++) {
        /* Rounded, so that 0:0.1:1 holds the very 0.3 that a user would type. */
        const double value = first + i * step;
        const bool zero = fabs(value) < 1e-9 * fabs(step);
        const char *item = fs_arena_printf(arena, "%.12g%s", zero ? 0 : value, rest);
        FS_TRY(append(arena, list, item, error));
    }
    return FADESIM_OK;
}

/* "[0 5; 10 : 2 : 20]" becomes "0,5, 10 : 2 : 20". NULL if memory runs out. */
static const char *without_brackets(const char *text, fs_arena *arena)
{
    const char *open = text + strspn(text, BLANKS);
    const char *close = strchr(open, ']');
    if (*open != '[' || !close || close[1 + strspn(close + 1, BLANKS)] != '\0')
        return text;
    char *inner = fs_arena_copy(arena, open + 1, (size_t)(close - open - 1));
    for (char *at = inner; at && *at; at++) {
        const size_t blanks = strspn(at, BLANKS);
        const char *next = at + blanks;
        const bool between_values = blanks > 0 && at > inner && !strchr(",:", at[-1]) &&
                                    !strchr(",:;", *next) && strncasecmp(next, "dB", 2) != 0;
        if (*at == ';' || between_values)
            *at = ',';
        at += blanks > 0 ? blanks - 1 : 0;
    }
    return inner;
}

fadesim_status fs_split_list(const char *text, bool ranges, fs_arena *arena, fs_list *list,
                             fadesim_error *error)
{
    *list = (fs_list){0};
    text = without_brackets(text, arena);
    if (!text)
        return fs_no_memory(error);
    do {
        text += strspn(text, BLANKS);
        const size_t length = strcspn(text, ",");
        size_t kept = length;
        while (kept > 0 && strchr(BLANKS, text[kept - 1]))
            kept--;
        if (kept == 0)
            return fs_refuse(error, "a value is missing");
        const char *item = fs_arena_copy(arena, text, kept);
        if (item && ranges && strchr(item, ':'))
            FS_TRY(append_range(arena, list, item, error));
        else
            FS_TRY(append(arena, list, item, error));
        text += length;
    } while (*text++ == ',');
    return FADESIM_OK;
}

/* A real or an imaginary number, with any sign. */
static size_t scan_term(const char *text, double complex *value, bool *imaginary)
{
    const size_t minus = fs_scan_minus(text);
    size_t length = minus + (*text == '+');
    length += length > 0 ? strspn(text + length, " ") : 0;
    double size = 1;
    const size_t digits = fs_scan_decimal(text + length, &size);
    length += digits;
    *imaginary = text[length] && strchr("ijIJ", text[length]);
    size = (digits > 0 ? size : 1) * (minus > 0 ? -1 : 1);
    *value = *imaginary ? I * size : size;
    return (digits > 0 || *imaginary) && isfinite(size) ? length + *imaginary : 0;
}

size_t fs_scan_complex(const char *text, double complex *value)
{
    const bool enclosed = *text == '(';
    bool imaginary = false;
    size_t length = scan_term(text + enclosed, value, &imaginary);
    if (length == 0)
        return 0;
    length += enclosed;
    const size_t gap = strspn(text + length, " ");
    const char *next = text + length + gap;
    const size_t sign = fs_scan_minus(next) + (*next == '+');
    if (!imaginary && sign > 0 && (gap == 0 || enclosed || next[sign] == ' ')) {
        double complex second = 0;
        const size_t more = scan_term(next, &second, &imaginary);
        if (more == 0 || !imaginary)
            return 0;
        *value += second;
        length += gap + more;
    }
    return enclosed && text[length] != ')' ? 0 : length + enclosed;
}
