#include "link/value.h"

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

const char *fs_value_text(fs_option_id id, const fs_value *value, fs_decimal *buffer)
{
    if (!value->set || value->text)
        return value->set ? value->text : "none";
    if (fs_option_table[id].kind == FS_KIND_COUNT)
        snprintf(buffer->text, sizeof buffer->text, "%" PRIu64, value->count);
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
