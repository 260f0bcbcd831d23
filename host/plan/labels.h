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

#endif
