/* Settings, parsed into values and checked against the table of options. */
#ifndef FS_PLAN_VALUES_H
#define FS_PLAN_VALUES_H

#include "link/value.h"

typedef struct {
    fs_value *items;
    size_t count;
} fs_values;

/* The distinct values that a setting lists; just one for an option that takes no list. */
fadesim_status fs_parse_values(fs_option_id id, const fs_setting *setting, fs_arena *arena,
                               fs_values *values, fadesim_error *error);

/* The option's default, or one unset value. */
fadesim_status fs_default_values(fs_option_id id, unsigned purposes, fs_arena *arena,
                                 fs_values *values, fadesim_error *error);

#endif
