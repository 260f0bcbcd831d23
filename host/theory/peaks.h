/* An antenna's peak power over its mean, away from the frame's edges. */
#ifndef FS_THEORY_PEAKS_H
#define FS_THEORY_PEAKS_H

#include "theory/closed_forms.h"

/* In dB, on the worst antenna; NaN if the scheme does not say. For a closed loop it holds within a
 * frame. */
double fs_peak_to_average_db(const fs_link *link);

/* For a scheme's closed forms, as ratios: of its linear code, and of the constellation. */
double fs_linear_peak_power(const fs_link *link);
double fs_symbol_peak_power(const fs_modulation *modulation);

#endif
