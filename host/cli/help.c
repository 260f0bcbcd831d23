#include "chain/registry.h"
#include "cli/generated_help.h"
#include "cli/output.h"
#include "config/names.h"
#include "plan/option_help.h"
#include "report/combinations.h"

#include <stdio.h>
#include <string.h>

enum { INDENT = 20, WIDTH = 100 };

/* Continues a line that has come to INDENT. */
static void print_wrapped(const char *text)
{
    for (int column = INDENT; *text; text += strspn(text, " ")) {
        const int length = (int)strcspn(text, " ");
        if (column > INDENT && column + 1 + length > WIDTH)
            column = printf("\n%*s", INDENT, "") - 1;
        column += printf("%s%.*s", column > INDENT ? " " : "", length, text);
        text += length;
    }
    printf("\n");
}

static void print_option(const fs_option *option)
{
    fs_text text = {0};
    fs_describe_option(option, &text);
    if (printf("  --%-*s ", INDENT - 5, option->name) > INDENT)
        printf("\n%*s", INDENT, "");
    print_wrapped(fs_text_string(&text));
    fs_text_free(&text);
}

static void print_options(unsigned purposes)
{
    const char *heading = NULL;
    for (fs_option_id id = 0; id < FS_OPTIONS; id++) {
        if (fs_heading_before(id))
            heading = fs_heading_before(id);
        if (!(fs_option_table[id].purposes & purposes))
            continue;
        if (heading)
            printf("\n%s:\n", heading);
        heading = NULL;
        print_option(&fs_option_table[id]);
    }
}

static void print_overview(const fs_call *call)
{
    printf("fadesim %s: error-rate curves for multi-antenna transmit diversity\n\n"
           "usage: fadesim COMMAND [arguments]\n\n",
           fadesim_version());
    for (const fs_command *command = call->commands; command->name; command++)
        printf("  %-11s %s\n", command->name, command->summary);
    printf("  %-11s %s\n\n"
           "For example:\n" FS_EXAMPLES "\n" FS_CONVENTION,
           "--version", "the release");
}

/* A choice of an option, such as a scheme, with the options that it brings. */
static bool print_choice(const fs_option *option, fs_guess *guess)
{
    for (int i = 0; fs_choice_at(option, i); i++) {
        const fs_choice *choice = fs_choice_at(option, i);
        fs_guess_consider(guess, choice->name);
        if (!choice->help || !fs_same_name(choice->name, guess->typed))
            continue;
        printf("--%s %s: %s\n", option->name, choice->name, choice->help);
        for (fs_option_id id = 0; id < FS_LINK_OPTIONS; id++)
            if (fs_is_listed(choice->takes, id))
                print_option(&fs_option_table[id]);
        return true;
    }
    return false;
}

static fadesim_status print_topic(fs_call *call, const char *topic, fadesim_error *error)
{
    fs_guess guess = {.typed = topic};
    for (const fs_command *command = call->commands; command->name; command++)
        fs_guess_consider(&guess, command->name);
    for (const fs_option *option = fs_option_table; option < fs_option_table + FS_OPTIONS;
         option++) {
        fs_guess_consider(&guess, option->name);
        if (print_choice(option, &guess))
            return FADESIM_OK;
    }
    if (fs_list_command(call, NULL) == FADESIM_OK)
        return FADESIM_OK;
    return fs_refuse(
        error,
        "no help on '%.60s'%s; try a command, an option, a scheme, 'options' or 'combinations'",
        topic, guess.hint);
}

static fadesim_status print_combinations(fadesim_error *error)
{
    fs_text text = {0};
    const fadesim_status status = fs_write_combinations(&text, error);
    if (status == FADESIM_OK)
        fputs(fs_text_string(&text), stdout);
    fs_text_free(&text);
    return status;
}

fadesim_status fs_help_command(fs_call *call, fadesim_error *error)
{
    const char *topic = call->arguments.count > 0 ? call->arguments.items[0] : "help";
    const fs_command *command = fs_find_command(call, topic);
    const fs_option_id id = fs_find_option(topic + strspn(topic, "-"));
    if (command && command->action == fs_help_command) {
        print_overview(call);
    } else if (command) {
        printf("usage: fadesim %s %s\n%s\n", command->name, command->usage, command->summary);
        print_options(command->purpose);
    } else if (fs_same_name(topic, "options")) {
        print_options(~0U);
    } else if (fs_same_name(topic, "man-page")) {
        fs_print_man_page(call->commands);
    } else if (fs_same_name(topic, "bash-completion")) {
        fs_print_completion(call->commands);
    } else if (fs_same_name(topic, "combinations")) {
        return print_combinations(error);
    } else if (id != FS_OPTIONS) {
        print_option(&fs_option_table[id]);
    } else {
        return print_topic(call, topic, error);
    }
    return FADESIM_OK;
}
