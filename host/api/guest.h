/* The library is a guest in its caller's process, and leaves the locale and signals as found. */
#ifndef FS_API_GUEST_H
#define FS_API_GUEST_H

#include "base/error.h"

#include <locale.h>
#include <signal.h>

/* Puts the thread in the C locale, for printf and strtod. Returns the caller's. */
locale_t fs_enter_c_locale(void);
fadesim_status fs_leave_c_locale(locale_t callers, fadesim_status status); /* returns `status` */

/* Blocks SIGHUP, SIGINT and SIGTERM in this thread, and so in any thread or linker that the driver
 * starts: PoCL aborts the process if Ctrl-C reaches its linker. Returns the caller's mask. */
sigset_t fs_defer_interrupts(void);
void fs_resume_interrupts(const sigset_t *callers);

/* PoCL's compiler takes over most signals as the driver starts. These undo that. */
typedef struct {
    struct sigaction of[SIGSYS + 1];
    stack_t stack; /* this thread's, for handlers */
} fs_signal_handlers;

void fs_save_handlers(fs_signal_handlers *handlers);
void fs_restore_handlers(const fs_signal_handlers *handlers);

#endif
