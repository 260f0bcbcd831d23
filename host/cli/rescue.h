/* A driver cannot be called back from a compilation or a long launch. If an interrupt comes during
 * one, another thread delivers the counts and ends the process. */
#ifndef FS_CLI_RESCUE_H
#define FS_CLI_RESCUE_H

#include "cli/command.h"

/* Call after fs_open_call, for a call whose plan holds its counts. */
void fs_arm_rescue(fs_call *call);

#endif
