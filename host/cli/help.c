#include "chain/registry.h"
#include "cli/generated_help.h"
#include "cli/output.h"
#include "config/names.h"
#include "plan/pointers.h"
#include "report/combinations.h"
#include "report/command_help.h"

#include <stdio.h>
#include <string.h>

static void write_overview(const fs_call *call, fs_text *text)
{
    fs_text_printf(text,
                   "fadesim %s: error-rate curves for multi-antenna transmit diversity\n\n"
                   "usage: fadesim COMMAND [arguments]\n\n",
                   fadesim_version());
    for (const fs_command *command = call->commands; command->name; command++)
        fs_text_printf(text, "  %-10s %s\n", command->name, command->summary);
    fs_text_printf(text, "  %-10s the release\n\nFor example:\n%s%s\n", "--version",
                   fs_examples(FS_FOR_RUN), fs_examples(FS_FOR_SOLVE));
    fs_text_wrap(text, FS_CONVENTION "'fadesim help COMMAND' goes on from here.", 0, FS_HELP_WIDTH);
}

static void write_command(const fs_command *command, fs_text *text)
{
    fs_text_printf(text, "usage: fadesim %s %s\n%s\n", command->name, command->usage,
                   command->summary);
    if (!command->purpose)
        return;
    fs_text_printf(text, "\nFor example:\n%s", fs_examples(command->purpose));
    fs_write_options(command->purpose, false, text);
    if (fs_option_table[FS_OPT_SCHEME].purposes & command->purpose)
        fs_text_printf(
            text, "\nThe rest is in 'fadesim help OPTION', 'help SCHEME' and 'help options'.\n");
}

static void write_option(const fs_call *call, const fs_option *option, fs_text *text)
{
    fs_write_option(option, text);
    for (int i = 0; fs_choice_at(option, i); i++)
        if (fs_choice_at(option, i)->help)
            fs_write_term("  ", fs_choice_at(option, i)->name, fs_choice_at(option, i)->help, text);
    fs_alternatives commands = {.text = text, .start = "\nFor "};
    for (const fs_command *command = call->commands; command->name; command++)
        if (command->purpose & option->purposes)
            fs_add_alternative(&commands, command->name);
    fs_end_alternatives(&commands);
    fs_text_printf(text, ".\n");
}

/* A choice of an option, such as a scheme, with the options that it brings. */
static void write_choices(const fs_option *option, fs_guess *guess, fs_text *text)
{
    for (int i = 0; fs_choice_at(option, i); i++) {
        const fs_choice *choice = fs_choice_at(option, i);
        fs_guess_consider(guess, choice->name);
        if (!choice->help || !fs_names_choice(guess->typed, choice))
            continue;
        fs_text_printf(text, "%s--%s %s\n  ", text->length > 0 ? "\n" : "", option->name,
                       choice->name);
        fs_text_wrap(text, choice->help, 2, FS_HELP_WIDTH);
        for (fs_option_id id = 0; id < FS_CURVE_OPTIONS; id++)
            if (fs_is_listed(choice->takes, id))
                fs_write_option(&fs_option_table[id], text);
        if (option == &fs_option_table[FS_OPT_SCHEME])
            fs_text_printf(text,
                           "\n'fadesim describe --scheme %s' shows its rate and its receiver.\n",
                           choice->name);
    }
}

static fadesim_status write_topic(fs_call *call, const char *topic, fs_text *text,
                                  fadesim_error *error)
{
    fs_guess guess = {.typed = topic};
    for (const fs_command *command = call->commands; command->name; command++)
        fs_guess_consider(&guess, command->name);
    for (const fs_option *option = fs_option_table; option < fs_option_table + FS_OPTIONS;
         option++) {
        fs_guess_consider(&guess, option->name);
        write_choices(option, &guess, text);
    }
    if (text->length > 0 || fs_list_command(call, NULL) == FADESIM_OK)
        return FADESIM_OK;
    if (fs_point_from(topic, NULL, text) ||
        fs_point_from(topic, &fs_option_table[FS_OPT_SCHEME], text)) {
        fs_text_printf(text, "\n");
        return FADESIM_OK;
    }
    return fs_refuse(
        error,
        "no help on '%.60s'%s; try a command, an option, a scheme, 'options' or 'combinations'",
        topic, guess.hint);
}

fadesim_status fs_help_command(fs_call *call, fadesim_error *error)
{
    const char *topic = call->arguments.count > 0 ? call->arguments.items[0] : "help";
    const char *bare = topic + strspn(topic, "-");
    const fs_command *command = fs_find_command(call, topic);
    fs_text text = {0};
    fadesim_status status = FADESIM_OK;
    if (command && command->action == fs_help_command)
        write_overview(call, &text);
    else if (command)
        write_command(command, &text);
    else if (fs_same_name(topic, "options"))
        fs_write_options(~0U, true, &text);
    else if (fs_same_name(topic, "man-page"))
        fs_print_man_page(call->commands);
    else if (fs_same_name(topic, "bash-completion"))
        fs_print_completion(call->commands);
    else if (fs_same_name(topic, "python-types"))
        fs_print_python_types();
    else if (fs_same_name(topic, "combinations"))
        status = fs_write_combinations(&text, error);
    else if (fs_find_option(bare) != FS_OPTIONS)
        write_option(call, &fs_option_table[fs_find_option(bare)], &text);
    else
        status = write_topic(call, bare, &text, error);
    if (status == FADESIM_OK && text.failed)
        status = fs_no_memory(error);
    if (status == FADESIM_OK)
        fputs(fs_text_string(&text), stdout);
    fs_text_free(&text);
    return status;
}
