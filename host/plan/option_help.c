#include "plan/option_help.h"

#include "chain/registry.h"

#include <math.h>
#include <stdio.h>

/* Lists the choices that take `wanted`, or all for FS_OPTIONS, after `start`. False if none does.
 */
static bool list_choices(const fs_option *option, fs_option_id wanted, const char *start,
                         fs_text *text)
{
    fs_alternatives names = {.text = text, .start = start};
    for (int i = 0; fs_choice_at(option, i); i++)
        if (wanted == FS_OPTIONS || fs_is_listed(fs_choice_at(option, i)->takes, wanted))
            fs_add_alternative(&names, fs_choice_at(option, i)->name);
    return fs_end_alternatives(&names);
}

static void describe_range(const fs_option *option, fs_text *text)
{
    const bool whole = option->kind == FS_KIND_INTEGER || option->kind == FS_KIND_COUNT;
    fs_text_printf(text, "a %snumber", whole ? "whole " : "");
    if (isfinite(option->min))
        fs_text_printf(text, " %s %.10g", option->above_min ? "above" : "from", option->min);
    if (isfinite(option->max)) {
        const char *up_to = option->above_min ? "and up to" : "to";
        fs_text_printf(text, " %s %.10g", option->below_max ? "and below" : up_to, option->max);
    }
    if (option->kind == FS_KIND_COUNT)
        fs_text_printf(text, " to 2^64 - 1");
    if (option->kind == FS_KIND_DECIBELS)
        fs_text_printf(text, " dB");
    if (option->kind == FS_KIND_FRACTION)
        fs_text_printf(text, " (like 3/4 or 0.75)");
    if (option->complex_too)
        fs_text_printf(text, ", or a complex one of such a size (like 0.3+0.6j)");
    if (option->kind == FS_KIND_RATIO)
        fs_text_printf(text, " (linear, or like 6dB)");
}

void fs_describe_values(const fs_option *option, fs_text *text)
{
    if (option->kind == FS_KIND_TEXT)
        fs_text_printf(text, "text");
    else if (option->kind == FS_KIND_BITS)
        fs_text_printf(text, "the digits 0 and 1");
    else if (option->kind == FS_KIND_OCTALS)
        fs_text_printf(text, "the digits 0 to 7");
    else if (option->kind == FS_KIND_AMPLITUDES)
        fs_text_printf(text, "real numbers with / between them");
    else if (option->kind >= FS_KIND_PATH)
        fs_text_printf(text, "a path");
    else if (option->kind != FS_KIND_CHOICE)
        describe_range(option, text);
    list_choices(option, FS_OPTIONS, option->kind == FS_KIND_CHOICE ? "" : ", ", text);
}

void fs_describe_scope(fs_option_id id, fs_text *text)
{
    const char *joint = "";
    if (!fs_option_table[id].conditional)
        return;
    for (const fs_option *owner = fs_option_table; owner < &fs_option_table[id]; owner++) {
        char start[64];
        snprintf(start, sizeof start, "%s--%s ", joint, owner->name);
        if (fs_is_listed(owner->takes, id))
            fs_text_printf(text, "%s--%s", joint, owner->name);
        else if (!list_choices(owner, id, start, text))
            continue;
        joint = ", or ";
    }
}

void fs_describe_option(const fs_option *option, fs_text *text)
{
    fs_text_printf(text, "%s%s", option->help, option->flag ? "" : ". Takes ");
    if (!option->flag)
        fs_describe_values(option, text);
    if (option->fallback)
        fs_text_printf(text, "; default %s", option->fallback);
    if (option->alias)
        fs_text_printf(text, ". Also spelt --%s", option->alias);
    if (option->conditional) {
        fs_text_printf(text, ". With ");
        fs_describe_scope((fs_option_id)(option - fs_option_table), text);
    }
    fs_text_printf(text, ".");
}

const char *fs_heading_before(fs_option_id id)
{
    static const char *const headings[FS_OPTIONS] = {
        [0] = "The link. A list such as 1,2 or a range such as 1:4 gives a curve for each",
        [FS_OPT_DETECTOR] = "The receiver, the channel code and the frame",
        [FS_OPT_CHANNEL_FILE] = "The channel",
        [FS_OPT_SAMPLING] = "The points",
        [FS_CURVE_OPTIONS] = "The whole command",
        [FS_OPT_TITLE] = "The plot",
    };
    return headings[id];
}
