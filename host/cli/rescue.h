/* A driver cannot be called back from a compilation or a long launch. If an interrupt comes during
 * one, another thread delivers the counts and ends the process. */
#ifndef FS_CLI_RESCUE_H
#define FS_CLI_RESCUE_H

#include "cli/command.h"

typedef fadesim_status fs_delivery(fs_call *call, fadesim_status status, fadesim_error *error);

/* Call once, after fs_open_call. `deliver` is what the command does when its work has ended. */
void fs_arm_rescue(fs_call *call, fs_delivery *deliver);

#endif
