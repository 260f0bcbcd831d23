/* The table for people: as wide as the terminal allows, and there as curves finish. */
#ifndef FS_CLI_SCREEN_H
#define FS_CLI_SCREEN_H

#include "cli/command.h"

/* Appends the title, the preface and the job's rows, as far as they have not been shown. */
void fs_write_screen(fs_call *call, const char *preface, const fs_listed_column *columns,
                     fs_text *text);

/* Call once the job is open. If the table goes to a terminal, its work then shows finished rows. */
void fs_show_rows_early(fs_call *call, const char *preface, const fs_listed_column *columns);

#endif
