/* The gains that a linear code's coordinates meet, for a scheme's closed forms. */
#ifndef FS_THEORY_LINEAR_GAINS_H
#define FS_THEORY_LINEAR_GAINS_H

#include "theory/closed_forms.h"

/* Exact, if the receiver is a combiner on true gains, or on estimates whose error acts as noise. */
fadesim_status fs_combiner_gains(fs_theory *theory, fs_arena *arena, fadesim_error *error);

/* The matched-filter bound: each symbol's gain as if no other were sent. */
fadesim_status fs_matched_filter_bound(fs_theory *theory, fs_arena *arena, fadesim_error *error);

#endif
