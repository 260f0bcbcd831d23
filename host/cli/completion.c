#include "base/bundle.h"
#include "chain/registry.h"
#include "checks/workloads.h"
#include "cli/command.h"
#include "cli/generated_help.h"
#include "store/benchmark.h"
#include "studies/study.h"

#include <stdio.h>
#include <string.h>

static void print_shipped(const char *folder)
{
    for (const fs_bundled_file *file = fs_bundle; folder && file->folder; file++)
        if (strcmp(file->folder, folder) == 0)
            printf("%s ", file->name);
}

static void print_commands(const fs_command *commands)
{
    for (const fs_command *command = commands; command->name; command++)
        printf("%s ", command->name);
}

static void print_choices(const fs_option *option)
{
    for (int i = 0; fs_choice_at(option, i); i++)
        printf("%s ", fs_choice_at(option, i)->name);
}

/* What a command's arguments are shows in its usage. */
static void print_command_case(const fs_command *command, const fs_command *commands)
{
    static const char *const shipped[][2] = {{"SCENARIO", "data/scenarios"},
                                             {"STUDY", FS_STUDY_FOLDER},
                                             {"WORKLOAD", FS_WORKLOAD_FOLDER},
                                             {"OLD", FS_BENCHMARK_FOLDER}};
    const bool takes_files = command->purpose != 0;
    printf("    %s)\n        files=%s words='", command->name,
           takes_files && command->most_arguments > 0 ? "yes" : "");
    for (size_t i = 0; i < FS_LENGTH(shipped); i++)
        if (strstr(command->usage, shipped[i][0]))
            print_shipped(shipped[i][1]);
    for (size_t i = 0; strstr(command->usage, "KIND") && fs_listed_kind(i); i++)
        printf("%s ", fs_listed_kind(i));
    if (strstr(command->usage, "TOPIC")) {
        printf("options combinations ");
        print_commands(commands);
        print_choices(&fs_option_table[FS_OPT_SCHEME]);
    }
    printf("'\n        options='");
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        if (fs_option_table[id].purposes & command->purpose)
            printf("--%s ", fs_option_table[id].name);
    printf("--help'\n        ;;\n");
}

static void print_option_case(const fs_option *option)
{
    printf("    --%s) files=%s words='", option->name, option->kind >= FS_KIND_PATH ? "yes" : "");
    print_choices(option);
    if (option->file)
        print_shipped(option->file->folder);
    printf("' ;;\n");
}

void fs_print_completion(const fs_command *commands)
{
    printf("# Bash completion for fadesim %s.\n"
           "_fadesim() {\n"
           "    local typed=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
           "    local files='' options='--help --version' words='",
           fadesim_version());
    print_commands(commands);
    printf("'\n"
           "    # Bash makes three words of --name=value.\n"
           "    if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi\n"
           "    if [[ $typed == = ]]; then typed=''; fi\n\n"
           "    ((COMP_CWORD == 1)) || case ${COMP_WORDS[1]} in\n");
    for (const fs_command *command = commands; command->name; command++)
        print_command_case(command, commands);
    printf("    esac\n\n    case $previous in\n");
    for (fs_option_id id = 0; id < FS_OPTIONS; id++)
        if (!fs_option_table[id].flag)
            print_option_case(&fs_option_table[id]);
    printf("    *) if [[ $typed == -* ]]; then files='' words=$options; fi ;;\n"
           "    esac\n\n"
           "    local last=${typed##*,} # of a list\n"
           "    mapfile -t COMPREPLY < <(compgen -P \"${typed%%\"$last\"}\" -W \"$words\" -- "
           "\"$last\")\n"
           "    if [[ $files ]]; then\n"
           "        compopt -o filenames 2>/dev/null\n"
           "        mapfile -t -O \"${#COMPREPLY[@]}\" COMPREPLY < <(compgen -f -- \"$typed\")\n"
           "    fi\n"
           "}\n"
           "complete -F _fadesim fadesim\n");
}
