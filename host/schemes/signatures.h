/* From a scheme's ports to the antennas. */
#ifndef FS_SCHEMES_SIGNATURES_H
#define FS_SCHEMES_SIGNATURES_H

#include "link/link.h"

/* The transform's cost for each point grows with this. */
unsigned fs_largest_prime_factor(unsigned n);

/* What an antenna sends for a port, as in kernels/signatures/ but for the scale. */
double complex fs_signature_entry(fs_signature signature, unsigned tx, unsigned antenna,
                                  unsigned port);

/* One of the fixed signatures, and the Fourier transform where it needs one. */
void fs_signature_stages(const fs_link *link, fs_signature signature, fs_recipe *recipe);

/* Any other, whose stage works in tx + ports elements of `transform`. */
void fs_own_signature_stages(const fs_link *link, const char *stage, fs_recipe *recipe);

#endif
