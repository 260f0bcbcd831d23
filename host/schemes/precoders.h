/* What the two kinds of linear precoder share. */
#ifndef FS_SCHEMES_PRECODERS_H
#define FS_SCHEMES_PRECODERS_H

#include "schemes/schemes.h"
#include "theory/closed_forms.h"

fs_signature fs_precoder_signature(const fs_link *link);

/* Sets the antennas, 2 by default, and the signature. */
fadesim_status fs_design_precoder(fs_link *link, fadesim_error *error);

/* Offers FS_SAMPLES: one port at a time, behind a prefilter that spreads over so many samples. */
void fs_offer_samples(fs_link *link);
void fs_one_port_stages(const fs_link *link, const char *prefilter, unsigned spread,
                        fs_recipe *recipe);

void fs_describe_signature(const fs_link *link, fs_text *text);

/* Where symbols do not interfere, each meets so many ports of equal power. The frame falls into
 * `parts` that fade independently. */
fadesim_status fs_equal_port_gains(fs_theory *theory, unsigned ports, unsigned parts,
                                   fs_arena *arena, fadesim_error *error);

#endif
