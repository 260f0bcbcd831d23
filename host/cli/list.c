#include "base/bundle.h"
#include "chain/registry.h"
#include "cli/command.h"
#include "cli/generated_help.h"
#include "config/names.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *name;
    fs_option_id option; /* whose choices are listed, */
    const char *folder;  /* or else whose files */
} kinds[] = {
    {"schemes", FS_OPT_SCHEME, NULL},
    {"modulations", FS_OPT_MOD, NULL},
    {"channels", FS_OPT_CHANNEL, NULL},
    {"detectors", FS_OPT_DETECTOR, NULL},
    {"signatures", FS_OPT_SIGNATURE, NULL},
    {"codes", FS_OPT_FEC, NULL},
    {"quantities", FS_OPT_QUANTITY, NULL},
    {"links", FS_OPT_LINK, NULL},
    {"feedback", FS_OPT_FEEDBACK, NULL},
    {"profiles", 0, "data/profiles"},
    {"scenarios", 0, "data/scenarios"},
    {"matrices", 0, "data/matrices"},
    {"constellations", 0, "data/constellations"},
    {"studies", 0, "data/studies"},
    {"workloads", 0, "data/workloads"},
    {"benchmarks", 0, "data/benchmarks"},
};

const char *fs_listed_kind(size_t index)
{
    return index < FS_LENGTH(kinds) ? kinds[index].name : NULL;
}

/* A shipped file says what it is in its first comment, if it has one. */
static void print_files(const char *folder)
{
    for (const fs_bundled_file *file = fs_bundle; file->folder; file++) {
        const char *comment = strstr(file->content, "# ");
        const char *about = comment ? comment + 2 : "";
        if (strcmp(file->folder, folder) == 0)
            printf("  %-*s%.*s\n", *about ? 27 : 0, file->name, (int)strcspn(about, "\n"), about);
    }
}

static void print_choices(const fs_option *option)
{
    for (int i = 0; fs_choice_at(option, i); i++)
        printf("  %-26s %s\n", fs_choice_at(option, i)->name, fs_choice_at(option, i)->help);
}

fadesim_status fs_list_command(fs_call *call, fadesim_error *error)
{
    fs_text names = {0};
    size_t printed = 0;
    for (size_t i = 0; i < FS_LENGTH(kinds); i++) {
        fs_text_printf(&names, "%s%s", i > 0 ? ", " : "", kinds[i].name);
        if (call->arguments.count > 0 && !fs_same_name(call->arguments.items[0], kinds[i].name))
            continue;
        printf("%s%s:\n", printed++ > 0 ? "\n" : "", kinds[i].name);
        if (kinds[i].folder)
            print_files(kinds[i].folder);
        else
            print_choices(&fs_option_table[kinds[i].option]);
    }
    if (printed == 0)
        fs_explain(error, "cannot list '%.60s'; there are %s", call->arguments.items[0],
                   fs_text_string(&names));
    fs_text_free(&names);
    return printed > 0 ? FADESIM_OK : FADESIM_ERROR_INPUT;
}
