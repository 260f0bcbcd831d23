/* Which curve of one run is which of another. */
#ifndef FS_PLAN_MATCHING_H
#define FS_PLAN_MATCHING_H

#include "plan/plan.h"

/* Sets partners[i] to the curve of `others` that has the link of plan's curve i, or to NULL. No
 * curve is given twice; among equals, the same label and then the same seed decide. */
fadesim_status fs_match_curves(const fs_plan *plan, const fs_plan *others, fs_arena *arena,
                               fs_curve ***partners, fadesim_error *error);

/* Refuses a curve without a partner, and names an option in which the nearest of `others` differs.
 */
fadesim_status fs_refuse_unmatched(const fs_curve *curve, const fs_plan *others, const char *place,
                                   fadesim_error *error);

#endif
