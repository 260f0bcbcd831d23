#include "chain/registry.h"
#include "cli/generated_help.h"
#include "cli/output.h"
#include "plan/option_help.h"
#include "report/command_help.h"

#include <stdio.h>

/* Plain text as roff, in which a backslash, a hyphen, a quote and a leading dot mean more. */
static void print_plain(const char *text)
{
    for (bool line_start = true; *text; line_start = *text++ == '\n') {
        if (line_start && *text == '.')
            printf("\\&");
        if (*text == '\\' || *text == '-')
            printf("\\%c", *text == '-' ? '-' : 'e');
        else if (*text == '\'' || *text == '^')
            printf("\\(%s", *text == '^' ? "ha" : "aq");
        else
            putchar(*text);
    }
}

static void print_term(const char *prefix, const char *name, const char *arguments)
{
    printf(".TP\n\\fB");
    print_plain(prefix);
    print_plain(name);
    printf("\\fR%s", *arguments ? " " : "");
    print_plain(arguments);
    printf("\n");
}

static void print_line(const char *text)
{
    print_plain(text);
    printf("\n");
}

static void print_option(const fs_option *option, const fs_command *commands)
{
    fs_text text = {0};
    fs_describe_option(option, &text);
    const char *joint = " For ";
    for (const fs_command *command = commands; command->name; command++)
        if (command->purpose & option->purposes) {
            fs_text_printf(&text, "%s%s", joint, command->name);
            joint = ", ";
        }
    fs_text_printf(&text, ".");
    print_term("--", option->name, "");
    print_line(fs_text_string(&text));
    fs_text_free(&text);
    if (!fs_choice_at(option, 0) || !fs_choice_at(option, 0)->help)
        return;
    printf(".RS\n");
    for (int i = 0; fs_choice_at(option, i); i++) {
        const fs_choice *choice = fs_choice_at(option, i);
        print_term("", choice->name, "");
        print_line(choice->help ? choice->help : "");
    }
    printf(".RE\n");
}

static void print_exit_statuses(void)
{
    static const char *const statuses[][2] = {
        {"0", "done, also when a point stops at a limit"},
        {"1", "a failure while running"},
        {"2", "bad usage or input"},
        {"3", "compare, verify or bench found a difference"},
        {"130, 143", "SIGINT or SIGTERM; the results so far are printed and saved"},
    };
    for (size_t i = 0; i < FS_LENGTH(statuses); i++) {
        print_term("", statuses[i][0], "");
        print_line(statuses[i][1]);
    }
}

void fs_print_man_page(const fs_command *commands)
{
    printf(".\\\" -*- coding: UTF-8 -*-\n"
           ".TH FADESIM 1 \"\" \"fadesim %s\" \"User Commands\"\n.nh\n.ad l\n"
           ".SH NAME\nfadesim \\- error-rate curves for multi-antenna transmit diversity\n"
           ".SH SYNOPSIS\n.B fadesim\n.I COMMAND\n[arguments]\n"
           ".SH DESCRIPTION\nSimulates links on an OpenCL device.\n" FS_CONVENTION
           ".PP\nA SCENARIO is a YAML file whose keys are the options' names, the name of a "
           "shipped one, or a JSON result to repeat.\n"
           ".SH COMMANDS\n",
           fadesim_version());
    for (const fs_command *command = commands; command->name; command++) {
        print_term("", command->name, command->usage);
        print_line(command->summary);
    }
    printf(".SH OPTIONS\n");
    for (fs_option_id id = 0; id < FS_OPTIONS; id++) {
        if (fs_heading_before(id))
            printf(".SS %s\n", fs_heading_before(id));
        print_option(&fs_option_table[id], commands);
    }
    printf(".SH EXIT STATUS\n");
    print_exit_statuses();
    printf(".SH EXAMPLES\n.nf\n");
    for (const fs_command *command = commands; command->name; command++)
        print_plain(fs_examples(command->purpose));
    printf(".fi\n");
}
