/* Curves' names. */
#ifndef FS_PLAN_LABELS_H
#define FS_PLAN_LABELS_H

#include "plan/curve.h"

/* In bytes, with all that is added to a given label to tell curves apart. */
enum { FS_LONGEST_LABEL = 4000 };

/* Gives every curve a label of its own: the user's, or one like "MRC 1x2", followed by the options
 * that tell it from the others. */
fadesim_status fs_name_curves(fs_curve *curves, size_t count, fs_arena *arena,
                              fadesim_error *error);

/* Writes into an empty text the name of the line that the curve lies on when the option is swept:
 * "MRC 1xN" for rx. `combining` is the curve's choice, or "". */
void fs_write_label_without(const char *label, fs_option_id id, const char *combining,
                            fs_text *name);

#endif
