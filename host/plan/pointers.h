/* The field's words for what fadesim says in another way. */
#ifndef FS_PLAN_POINTERS_H
#define FS_PLAN_POINTERS_H

#include "link/options.h"

/* Appends what to say in the place of `word`, which was given as a value of the option, or as an
 * option's name if that is NULL. False if the word is not known. */
bool fs_point_from(const char *word, const fs_option *option, fs_text *advice);

#endif
