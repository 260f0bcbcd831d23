/* Which setting decides an option: the command line's, else the curve's, else the file's. */
#ifndef FS_PLAN_LOOKUP_H
#define FS_PLAN_LOOKUP_H

#include "plan/values.h"

/* NULL where the default holds. */
typedef struct {
    const fs_setting *of[FS_OPTIONS];
} fs_chosen;

/* Lays one level over what is chosen so far, checking its names. Within a level the last of a
 * repeated option wins. */
fadesim_status fs_choose_level(fs_chosen *chosen, const fs_settings *level, bool is_curve,
                               unsigned purposes, fadesim_error *error);

#endif
