/* What every channel shares: how long its gains hold, a dead antenna, and the estimates. */
#ifndef FS_CHANNEL_FADES_H
#define FS_CHANNEL_FADES_H

#include "link/link.h"

/* As --coherence says, or else so many. */
unsigned fs_coherence_uses(const fs_link *link, unsigned by_default);

/* Sets all but the law. `cause` is to blame for fades of that length, unless --coherence is set. */
fadesim_status fs_design_fades(fs_link *link, unsigned fade_uses, fs_option_id cause,
                               fadesim_error *error);

/* What follows a law's own stage. */
void fs_fade_stages(const fs_link *link, fs_recipe *recipe);

#endif
