/* The steps that commands share on the way to their work. */
#ifndef FS_CLI_CALL_H
#define FS_CLI_CALL_H

#include "cli/command.h"

/* Loads the scenario or result that the call names, if any; resolves the plan; and reserves every
 * --out, so that nothing is refused after the work. */
fadesim_status fs_prepare_call(fs_call *call, fadesim_error *error);

/* Takes over the interrupts, opens the call's job, and shows its notes so far. */
fadesim_status fs_open_call(fs_call *call, fadesim_error *error);

#endif
