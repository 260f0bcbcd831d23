/* The gain laws of the closed-loop schemes (docs/closed-loop.md). */
#ifndef FS_SCHEMES_STEERED_GAINS_H
#define FS_SCHEMES_STEERED_GAINS_H

#include "theory/closed_forms.h"

fadesim_status fs_steered_gains(fs_theory *theory, fs_arena *arena, fadesim_error *error);

#endif
