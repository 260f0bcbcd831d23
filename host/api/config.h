#ifndef FS_API_CONFIG_H
#define FS_API_CONFIG_H

#include "plan/plan.h"

/* Resolves the config into a zeroed plan. The plan borrows gains that were given in memory, so it
 * can be simulated only while the config is unchanged. */
fadesim_status fs_plan_of_config(const fadesim_config *config, fs_purpose purpose, fs_plan *plan,
                                 fadesim_error *error);

/* The library's way to do what an option of the program does; NULL for an option that it shares. */
const char *fs_replacement_for(fs_option_id id);

#endif
