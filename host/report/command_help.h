/* What `fadesim help` says of a command's options, and of one option. */
#ifndef FS_REPORT_COMMAND_HELP_H
#define FS_REPORT_COMMAND_HELP_H

#include "link/options.h"

enum { FS_HELP_WIDTH = 80 };

const char *fs_examples(unsigned purpose); /* indented lines; "" if there are none */

/* The options of these purposes, in groups. Unless `in_full`, those of a command that takes
 * a link are cut to the main ones and some names, so that their lines have a bound. */
void fs_write_options(unsigned purposes, bool in_full, fs_text *text);

void fs_write_option(const fs_option *option, fs_text *text);
void fs_write_term(const char *prefix, const char *name, const char *meaning, fs_text *text);

#endif
