/* Gains that vary smoothly: in time, with Clarke's spectrum, or over subcarriers, with a delay
 * profile. Both are Gaussian coefficients times a basis that all frames share. */
#ifndef FS_CHANNEL_VARIATION_H
#define FS_CHANNEL_VARIATION_H

#include "link/link.h"

/* Sets the link's Doppler shift or its profile, if it has one. */
fadesim_status fs_design_variation(fs_link *link, fs_arena *arena, fadesim_error *error);

/* The option that gave it. */
fs_option_id fs_cause_of_variation(const fs_link *link);

/* Once the fades are known: refuses a basis that is too large. */
fadesim_status fs_check_basis(const fs_link *link, fadesim_error *error);

enum { FS_MOST_SINUSOIDS = 4096 };

/* Enough to hold the correlation to J0 within 1e-6 over that span; and one's weight at a time. */
double fs_count_sinusoids(const fs_link *link, double span);
double fs_doppler_weight(const fs_link *link, double t, unsigned term, unsigned terms);

void fs_note_variation(const fs_link *link, const char *label, fs_notes *notes);
void fs_variation_stages(const fs_link *link, fs_recipe *recipe);

#endif
