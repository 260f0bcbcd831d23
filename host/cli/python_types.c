#include "api/config.h"
#include "chain/registry.h"
#include "cli/generated_help.h"

#include <stdio.h>
#include <string.h>

enum {
    FOR_LINKS = FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_THEORY | FS_FOR_DESCRIBE | FS_FOR_SIGNALS,
    FOR_PLOTS = FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_THEORY,
    FOR_DEVICES = FS_FOR_RUN | FS_FOR_SOLVE | FS_FOR_SIGNALS,
};

/* A class has the options that all its commands take, unless it inherits them. */
static const struct {
    const char *name, *bases;
    unsigned purposes;
} classes[] = {
    {"_Link", "TypedDict", FOR_LINKS},
    {"_Plot", "TypedDict", FOR_PLOTS},
    {"_Device", "TypedDict", FOR_DEVICES},
    {"_Stopping", "TypedDict", FS_FOR_RUN | FS_FOR_SOLVE},
    {"RunOptions", "_Link, _Plot, _Device, _Stopping", FS_FOR_RUN},
    {"SolveOptions", "_Link, _Plot, _Device, _Stopping", FS_FOR_SOLVE},
    {"TheoryOptions", "_Link, _Plot", FS_FOR_THEORY},
    {"DescribeOptions", "_Link", FS_FOR_DESCRIBE},
    {"TraceOptions", "_Link, _Device", FS_FOR_TRACE},
    {"DecodeOptions", "_Link, _Device", FS_FOR_DECODE},
};

static bool is_taken_by(size_t group, fs_option_id id)
{
    return (fs_option_table[id].purposes & classes[group].purposes) == classes[group].purposes;
}

static bool is_declared_in(size_t group, fs_option_id id)
{
    for (size_t base = 0; base < group; base++) {
        const bool is_wider =
            (classes[base].purposes & classes[group].purposes) == classes[group].purposes;
        if (is_wider && is_taken_by(base, id))
            return false;
    }
    return is_taken_by(group, id) && !fs_replacement_for(id);
}

static void print_choices(fs_option_id id)
{
    const fs_option *option = &fs_option_table[id];
    bool is_answer = false;
    printf("Literal[");
    for (int i = 0; fs_choice_at(option, i); i++) {
        const fs_choice *choice = fs_choice_at(option, i);
        printf("%s\"%s\"", i > 0 ? ", " : "", choice->name);
        for (size_t k = 0; k < FS_LENGTH(choice->aliases) && choice->aliases[k]; k++)
            printf(", \"%s\"", choice->aliases[k]);
        is_answer = is_answer || strcmp(choice->name, "yes") == 0;
    }
    printf("]%s%s", is_answer ? " | bool" : "", fs_takes_numbers(id) ? " | int" : "");
}

static void print_type(fs_option_id id)
{
    const fs_option *option = &fs_option_table[id];
    const bool is_list = id < FS_LINK_OPTIONS || option->kind == FS_KIND_DECIBELS;
    if (option->kind == FS_KIND_CHOICE) {
        printf("%s", is_list ? "_Some[" : "");
        print_choices(id);
        printf("%s", is_list ? "]" : " | None");
    } else if (option->kind < FS_KIND_TEXT) {
        printf("%s", is_list ? "_Some[_Number]" : "_Number | None");
    } else if (option->kind == FS_KIND_TEXT) {
        printf("%s", is_list ? "_Some[str]" : "str | None");
    } else {
        printf("_Data");
    }
}

static void print_field(const char *name, fs_option_id id)
{
    printf("    ");
    for (; *name; name++)
        putchar(*name == '-' ? '_' : *name);
    printf(": ");
    print_type(id);
    printf("\n    \"\"\"%s\"\"\"\n", fs_option_table[id].help);
}

void fs_print_python_types(void)
{
    printf("\"\"\"The options' names and types. Written by `fadesim help python-types`.\"\"\"\n\n"
           "# ruff: noqa: E501\n# fmt: off\n\n"
           "from collections.abc import Iterable\nfrom os import PathLike\n"
           "from typing import Any, Literal, TypeAlias, TypedDict, TypeVar\n\n"
           "import numpy as np\n\n"
           "_Item = TypeVar(\"_Item\")\n"
           "_Some: TypeAlias = _Item | Iterable[_Item | None] | None\n"
           "_Number: TypeAlias = float | np.integer[Any] | np.floating[Any] | str  # \"0:2:20\", "
           "\"6dB\"\n"
           "_Data: TypeAlias = str | PathLike[str] | Iterable[Any] | None  # a file, or what it "
           "would hold\n");
    for (size_t group = 0; group < FS_LENGTH(classes); group++) {
        printf("\n\nclass %s(%s, total=False):\n", classes[group].name, classes[group].bases);
        for (fs_option_id id = 0; id < FS_OPTIONS; id++) {
            if (!is_declared_in(group, id))
                continue;
            print_field(fs_option_table[id].name, id);
            if (fs_option_table[id].alias)
                print_field(fs_option_table[id].alias, id);
        }
    }
}
