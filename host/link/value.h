/* The value that an option has for one curve, and how to blame it. */
#ifndef FS_LINK_VALUE_H
#define FS_LINK_VALUE_H

#include "config/config.h"
#include "inputs/gains_file.h"
#include "link/options.h"

/* A zeroed value is unset. */
typedef struct {
    bool set;
    bool applies;             /* to the curve, whether set or not */
    int choice;               /* its place among the option's choices, if `text` is one */
    double number;            /* also of a choice that is a number */
    uint64_t count;           /* FS_KIND_COUNT, exactly */
    const char *text;         /* a choice's proper name, text or a path; NULL for a number */
    const char *content;      /* a file's text, or the summary of its gains */
    fs_gains_memo *memo;      /* FS_KIND_GAINS: shared by the curves that name the file */
    const fs_setting *source; /* NULL for a default */
} fs_value;

bool fs_same_value(const fs_value *a, const fs_value *b);

/* Text that parses back to the value. A number is written into `buffer`. */
const char *fs_value_text(fs_option_id id, const fs_value *value, fs_decimal *buffer);

/* Puts the option and its value, and the place that set it, in front of the message. */
void fs_blame_value(const fs_value *options, fs_option_id id, fadesim_error *error);

#define fs_refuse_value(options, id, error, ...)                                                   \
    (fs_explain(error, __VA_ARGS__), fs_blame_value(options, id, error), FADESIM_ERROR_INPUT)

#endif
