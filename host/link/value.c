#include "link/value.h"
#include "config/numbers.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static bool same_text(const char *a, const char *b)
{
    return a == b || (a && b && strcmp(a, b) == 0);
}

bool fs_same_value(const fs_value *a, const fs_value *b)
{
    return a->number == b->number && a->set == b->set && a->count == b->count &&
           same_text(a->text, b->text) && same_text(a->content, b->content);
}

/* 3/4, but 0.95: whichever is shorter. */
static fs_decimal fraction_text(double number)
{
    const fs_fraction exact = fs_fraction_of(number);
    const fs_decimal decimal = fs_decimal_of(number);
    fs_decimal fraction;
    const int length = snprintf(fraction.text, sizeof fraction.text, "%" PRIu64 "/%" PRIu64,
                                exact.numerator, exact.denominator);
    const bool same = (double)exact.numerator / (double)exact.denominator == number;
    return same && (size_t)length <= strlen(decimal.text) ? fraction : decimal;
}

const char *fs_value_text(fs_option_id id, const fs_value *value, fs_decimal *buffer)
{
    if (!value->set || value->text)
        return value->set ? value->text : "none";
    if (fs_option_table[id].kind == FS_KIND_COUNT)
        snprintf(buffer->text, sizeof buffer->text, "%" PRIu64, value->count);
    else if (fs_option_table[id].kind == FS_KIND_FRACTION)
        *buffer = fraction_text(value->number);
    else
        *buffer = fs_decimal_of(value->number);
    return buffer->text;
}

void fs_blame_value(const fs_value *options, fs_option_id id, fadesim_error *error)
{
    fs_decimal buffer;
    fs_setting setting = options[id].source ? *options[id].source : (fs_setting){0};
    setting.name = fs_option_table[id].name;
    setting.value = fs_value_text(id, &options[id], &buffer);
    fs_blame(&setting, FADESIM_ERROR_INPUT, error);
}
