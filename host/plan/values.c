#include "plan/values.h"

#include "base/bundle.h"
#include "chain/registry.h"
#include "config/amplitudes.h"
#include "config/digits.h"
#include "config/names.h"
#include "config/numbers.h"
#include "inputs/gains_file.h"
#include "plan/labels.h"
#include "plan/option_help.h"
#include "plan/pointers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_TEXT = 1000 };

static bool parse_choice(const fs_option *option, const char *text, fs_value *value,
                         fs_guess *guess)
{
    for (int i = 0; fs_choice_at(option, i); i++) {
        const fs_choice *choice = fs_choice_at(option, i);
        if (fs_names_choice(text, choice)) {
            value->choice = i;
            value->text = choice->name;
            if (!fs_parse_real(choice->name, &value->number))
                value->number = 0;
            return true;
        }
        fs_guess_consider(guess, choice->name);
    }
    return false;
}

static bool parse_number(const fs_option *option, const char *text, fs_value *value)
{
    switch (option->kind) {
    case FS_KIND_INTEGER:
        return fs_parse_real(text, &value->number) && value->number == floor(value->number);
    case FS_KIND_COUNT:
        return fs_parse_count(text, &value->count) && fs_parse_real(text, &value->number);
    case FS_KIND_REAL:
        return fs_parse_real(text, &value->number);
    case FS_KIND_RATIO:
        return fs_parse_ratio(text, &value->number);
    case FS_KIND_FRACTION:
        return fs_parse_fraction(text, &value->number);
    case FS_KIND_DECIBELS:
        return fs_parse_decibels(text, &value->number);
    default:
        return false;
    }
}

static bool in_range(const fs_option *option, double x)
{
    return (option->above_min ? x > option->min : x >= option->min) &&
           (option->below_max ? x < option->max : x <= option->max);
}

static bool parse_complex(const fs_option *option, const char *text, fs_arena *arena,
                          fs_value *value)
{
    double complex z = 0;
    const size_t length = option->complex_too ? fs_scan_complex(text, &z) : 0;
    if (length == 0 || text[length] || cabs(z) > option->max * (1 + 1e-9))
        return false;
    value->number = cimag(z) == 0 ? creal(z) : 0;
    if (cimag(z) == 0)
        return in_range(option, value->number);
    value->text = fs_arena_printf(arena, "%s%s%sj", fs_decimal_of(creal(z) + 0.0).text,
                                  cimag(z) > 0 ? "+" : "", fs_decimal_of(cimag(z)).text);
    return value->text != NULL;
}

static bool switches_off(const fs_option *option, const char *text)
{
    return option->fallback && strcmp(option->fallback, "none") == 0 && fs_same_name(text, "none");
}

static fadesim_status parse_item(const fs_option *option, const char *text, bool among_others,
                                 fs_arena *arena, fs_value *value, fadesim_error *error)
{
    fs_guess guess = {.typed = text};
    value->set = true;
    if (parse_choice(option, text, value, &guess) ||
        (parse_number(option, text, value) && in_range(option, value->number)) ||
        parse_complex(option, text, arena, value))
        return FADESIM_OK;
    if (switches_off(option, text)) {
        value->set = false;
        return FADESIM_OK;
    }
    fs_text allowed = {0};
    if (fs_point_from(text, option, &allowed)) {
        fs_explain(error, "is no %s here; %s", option->name, fs_text_string(&allowed));
    } else {
        fs_describe_values(option, &allowed);
        fs_explain(error, "must be %s%s", fs_text_string(&allowed), guess.hint);
    }
    if (among_others)
        fs_add_context(error, "%.40s ", text);
    fs_text_free(&allowed);
    return FADESIM_ERROR_INPUT;
}

static fadesim_status check_text(const char *text, size_t longest, fadesim_error *error)
{
    if (*text == '\0')
        return fs_refuse(error, "a value is missing");
    if (strlen(text) > longest)
        return fs_refuse(error, "the limit is %zu bytes", longest);
    for (; *text; text += fs_utf8_length(text)) {
        const unsigned char *byte = (const unsigned char *)text;
        if (fs_utf8_length(text) == 0)
            return fs_refuse(error, "text must be UTF-8");
        if (byte[0] < ' ' || byte[0] == 0x7f || (byte[0] == 0xc2 && byte[1] < 0xa0))
            return fs_refuse(error, "control characters are not allowed");
    }
    return FADESIM_OK;
}

/* A file beside the scenario comes before a shipped one of the same name. */
static fadesim_status read_file(const fs_option *option, const fs_setting *setting, fs_arena *arena,
                                fs_value *value, fadesim_error *error)
{
    value->content = setting->content;
    if (value->content)
        return FADESIM_OK;
    const char *path = fs_setting_path(setting, arena);
    if (!path)
        return fs_no_memory(error);
    if (access(path, F_OK) != 0)
        value->content = fs_bundle_find(option->file->folder, setting->value);
    return value->content ? FADESIM_OK
                          : fs_read_text(path, option->file, arena, &value->content, error);
}

/* A result keeps the file's full path and its summary, and can be read without the file. */
static fadesim_status locate_gains(const fs_setting *setting, fs_arena *arena, fs_value *value,
                                   fadesim_error *error)
{
    const bool in_memory = strcmp(setting->value, FS_GAINS_IN_MEMORY) == 0;
    const char *path = in_memory ? setting->value : fs_setting_path(setting, arena);
    char *full = path && !in_memory ? realpath(path, NULL) : NULL;
    value->text = full ? fs_arena_copy(arena, full, strlen(full)) : path;
    free(full);
    value->content = setting->content;
    value->memo = FS_NEW(arena, fs_gains_memo, 1);
    return value->text && value->memo ? check_text(value->text, LONGEST_TEXT, error)
                                      : fs_no_memory(error);
}

static fadesim_status parse_text(const fs_option *option, const fs_setting *setting,
                                 fs_arena *arena, fs_value *value, fadesim_error *error)
{
    if (switches_off(option, setting->value))
        return FADESIM_OK;
    value->set = true;
    if (option->kind == FS_KIND_BITS)
        return fs_tidy_bits(setting->value, arena, &value->text, error);
    if (option->kind == FS_KIND_OCTALS)
        return fs_tidy_octals(setting->value, arena, &value->text, error);
    if (option->kind == FS_KIND_AMPLITUDES)
        return fs_tidy_amplitudes(setting->value, arena, &value->text, error);
    if (option->kind != FS_KIND_PATH || *setting->value == '\0')
        FS_TRY(
            check_text(setting->value, setting->stored ? FS_LONGEST_LABEL : LONGEST_TEXT, error));
    value->text = option->kind == FS_KIND_PATH ? fs_setting_path(setting, arena) : setting->value;
    if (!value->text)
        return fs_no_memory(error);
    if (option->kind == FS_KIND_GAINS)
        return locate_gains(setting, arena, value, error);
    return option->kind == FS_KIND_FILE ? read_file(option, setting, arena, value, error)
                                        : FADESIM_OK;
}

static bool is_at_hand(const fs_option *option, fs_setting setting, const char *name,
                       fs_arena *arena)
{
    setting.value = name;
    const char *path = fs_setting_path(&setting, arena);
    return (path && access(path, F_OK) == 0) || fs_bundle_find(option->file->folder, name);
}

/* A name with commas is a list of files, unless a file bears it, or none bears any part of it. */
static fadesim_status split(fs_option_id id, const fs_setting *setting, fs_arena *arena,
                            fs_list *list, fadesim_error *error)
{
    const fs_option *option = &fs_option_table[id];
    if ((option->kind == FS_KIND_BITS || option->kind == FS_KIND_OCTALS) &&
        fs_is_one_vector(setting->value))
        return FADESIM_OK;
    if (option->kind < FS_KIND_TEXT && (id < FS_LINK_OPTIONS || option->kind == FS_KIND_DECIBELS))
        return fs_split_list(list->items[0], option->kind != FS_KIND_CHOICE, arena, list, error);
    fs_list names;
    if (option->kind != FS_KIND_FILE || setting->content ||
        is_at_hand(option, *setting, setting->value, arena) ||
        fs_split_list(list->items[0], false, arena, &names, NULL) != FADESIM_OK)
        return FADESIM_OK;
    for (size_t i = 0; i < names.count; i++)
        if (is_at_hand(option, *setting, names.items[i], arena))
            *list = names;
    return FADESIM_OK;
}

static fadesim_status parse_list(fs_option_id id, const fs_setting *setting, fs_arena *arena,
                                 fs_values *values, fadesim_error *error)
{
    const fs_option *option = &fs_option_table[id];
    const bool is_text = option->kind >= FS_KIND_BITS;
    const char *whole = setting->value;
    fs_list list = {&whole, 1};
    FS_TRY(split(id, setting, arena, &list, error));
    *values = (fs_values){FS_NEW(arena, fs_value, list.count), 0};
    if (!values->items)
        return fs_no_memory(error);
    for (size_t i = 0; i < list.count; i++) {
        fs_value value = {.applies = true, .source = setting};
        fs_setting item = *setting;
        item.value = list.items[i];
        FS_TRY(is_text ? parse_text(option, &item, arena, &value, error)
                       : parse_item(option, list.items[i], list.count > 1, arena, &value, error));
        size_t twin = 0;
        while (twin < values->count && !fs_same_value(&values->items[twin], &value))
            twin++;
        if (twin == values->count)
            values->items[values->count++] = value;
    }
    return FADESIM_OK;
}

fadesim_status fs_parse_values(fs_option_id id, const fs_setting *setting, fs_arena *arena,
                               fs_values *values, fadesim_error *error)
{
    const fadesim_status status = parse_list(id, setting, arena, values, error);
    fs_blame(setting, status, error);
    return status;
}

fadesim_status fs_default_values(fs_option_id id, unsigned purposes, fs_arena *arena,
                                 fs_values *values, fadesim_error *error)
{
    const fs_option *option = &fs_option_table[id];
    const bool traced = purposes == FS_FOR_TRACE && option->trace_fallback;
    const fs_setting fallback = {.value = traced ? option->trace_fallback : option->fallback};
    if (fallback.value)
        FS_TRY(parse_list(id, &fallback, arena, values, error));
    else
        *values = (fs_values){FS_NEW(arena, fs_value, 1), 1};
    if (!values->items)
        return fs_no_memory(error);
    for (size_t i = 0; i < values->count; i++) {
        values->items[i].applies = true;
        values->items[i].source = NULL;
    }
    return FADESIM_OK;
}
