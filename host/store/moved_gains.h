/* A result names its channel file by the full path that it had. The two may have moved since. */
#ifndef FS_STORE_MOVED_GAINS_H
#define FS_STORE_MOVED_GAINS_H

#include "config/config.h"

/* For each channel-file of a result: tries each ending of its path in the result's folder, and then
 * in those above. Points the setting at the first file with the recorded SHA-256, if there is one.
 */
fadesim_status fs_follow_moved_gains(fs_config *config, fadesim_error *error);

#endif
