/* What an option takes and where it applies, for help and for refusals. */
#ifndef FS_PLAN_OPTION_HELP_H
#define FS_PLAN_OPTION_HELP_H

#include "link/options.h"

/* Append what the option takes and where it applies ("--channel rice"). */
void fs_describe_values(const fs_option *option, fs_text *text);
void fs_describe_scope(fs_option_id id, fs_text *text); /* nothing if it is not conditional */

/* Appends an option's help, values, default and scope, as sentences. */
void fs_describe_option(const fs_option *option, fs_text *text);

/* The title of the group of options that starts here, or NULL. */
const char *fs_heading_before(fs_option_id id);

#endif
