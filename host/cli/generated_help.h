/* The man page, bash completion and Python's types, written from the tables of commands and
 * options. */
#ifndef FS_CLI_GENERATED_HELP_H
#define FS_CLI_GENERATED_HELP_H

#include "cli/command.h"

void fs_print_man_page(const fs_command *commands);
void fs_print_completion(const fs_command *commands);
void fs_print_python_types(void);

/* What `fadesim list` takes, from index 0; NULL past the last. */
const char *fs_listed_kind(size_t index);

#endif
