/* What the user asked for, as text: settings by name at three levels. plan/plan.h gives them
 * meaning. A zeroed config is empty. */
#ifndef FS_CONFIG_CONFIG_H
#define FS_CONFIG_CONFIG_H

#include "base/arena.h"
#include "config/given_files.h"

#include <stdbool.h>

typedef struct {
    const unsigned char *data;
    size_t size;
} fs_bytes;

typedef struct fs_setting {
    const char *name, *value;
    const char *file; /* where it was written; NULL for the command line */
    size_t line;
    bool stored;         /* that file is a result, so fadesim wrote the value */
    const char *content; /* for the name of a file: its text, if that is at hand already */
    fs_bytes image;      /* a .npy file held in memory; borrowed, so copies share it */
    struct fs_setting *next;
} fs_setting;

typedef struct {
    fs_setting *first, *last;
} fs_settings;

typedef struct {
    fs_arena arena;
    fs_settings overrides; /* the command line; it beats the other two */
    fs_settings *curves;   /* a file's curves */
    size_t curve_count;
    fs_settings common; /* a file's top level, for curves that are silent */
    fs_given_files files;
} fs_config;

/* Appends a deep copy of the setting to one of the config's levels. */
fadesim_status fs_config_add(fs_config *config, fs_settings *level, fs_setting setting,
                             fadesim_error *error);

/* The same for each setting of another config's level. */
fadesim_status fs_config_add_all(fs_config *config, fs_settings *level, const fs_settings *settings,
                                 fadesim_error *error);

/* As if from the command line. */
fadesim_status fs_config_set(fs_config *config, const char *name, const char *value,
                             fadesim_error *error);

/* The same for each of another config's overrides. */
fadesim_status fs_config_override(fs_config *config, const fs_settings *overrides,
                                  fadesim_error *error);

/* Starts another curve. *curve is valid until the next call. */
fadesim_status fs_config_add_curve(fs_config *config, fs_settings **curve, fadesim_error *error);

/* Adds to the files that the command was given: one, or all of another config's. */
fadesim_status fs_config_add_file(fs_config *config, const char *noun, const char *path,
                                  fadesim_error *error);
fadesim_status fs_config_adopt_files(fs_config *config, const fs_config *other,
                                     fadesim_error *error);

void fs_config_free(fs_config *config);

/* Puts the setting in front of a message: "--rx 0: " or "a.yaml:3: rx 0: ". Returns the status. */
fadesim_status fs_blame(const fs_setting *setting, fadesim_status status, fadesim_error *error);

/* A path in a file is relative to that file. NULL if memory runs out. */
const char *fs_setting_path(const fs_setting *setting, fs_arena *arena);

#endif
