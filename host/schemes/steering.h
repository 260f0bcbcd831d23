/* How a closed loop's receiver chooses the antennas' weights. */
#ifndef FS_SCHEMES_STEERING_H
#define FS_SCHEMES_STEERING_H

#include "schemes/schemes.h"

typedef enum { FS_BY_PHASES, FS_BY_BEAM, FS_BY_ANTENNA, FS_BY_PAIR } fs_steering;

fs_steering fs_steering_of(const fs_link *link);

/* Fresh feedback follows independent fades. Otherwise the weights hold for the frame. */
bool fs_steers_each_fade(const fs_link *link);

/* The bits of an antenna's phase; 0 for a group's first, and where no phases are fed back. */
unsigned fs_phase_bits(const fs_link *link, unsigned antenna);

/* The bits of one report; 0 for a beam, which does not travel as bits. */
unsigned fs_feedback_bits(const fs_link *link);

/* The rule, and the signature that applies its weights. */
void fs_steering_stages(const fs_link *link, fs_recipe *recipe);

#endif
