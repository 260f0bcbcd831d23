/* The man page and bash completion, written from the tables of commands and options. */
#ifndef FS_CLI_GENERATED_HELP_H
#define FS_CLI_GENERATED_HELP_H

#include "cli/command.h"

#define FS_EXAMPLES                                                                                \
    "  fadesim run alamouti-1998 --out ber.png\n"                                                  \
    "  fadesim run --scheme siso,alamouti --rx 1,2 --mod 16qam --ebn0 0:2:20\n"                    \
    "  fadesim solve --ber 1e-3 --scheme alamouti,stbc-delay --baseline 'Alamouti 2x1'\n"

void fs_print_man_page(const fs_command *commands);
void fs_print_completion(const fs_command *commands);

/* What `fadesim list` takes, from index 0; NULL past the last. */
const char *fs_listed_kind(size_t index);

#endif
