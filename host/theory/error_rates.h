/* Exact error rates and bounds (docs/theory.md). A formula is used only where the link meets every
 * one of its assumptions. */
#ifndef FS_THEORY_ERROR_RATES_H
#define FS_THEORY_ERROR_RATES_H

#include "theory/closed_forms.h"

/* NaN where there is no formula. */
typedef struct {
    double ber, ser, fer, ber_bound;
} fs_theory_values;

fadesim_status fs_theory_create(const fs_link *link, fs_arena *arena, fs_theory *theory,
                                fadesim_error *error);

fs_theory_values fs_theory_at(const fs_theory *theory, double snr_db);

#endif
