#include "api/guest.h"

/* glibc hands out its one static C locale, so this neither allocates nor fails. */
locale_t fs_enter_c_locale(void)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain ? uselocale(plain) : (locale_t)0;
}

fadesim_status fs_leave_c_locale(locale_t callers, fadesim_status status)
{
    if (callers)
        freelocale(uselocale(callers));
    return status;
}

sigset_t fs_defer_interrupts(void)
{
    sigset_t interrupts;
    sigset_t callers;
    sigemptyset(&interrupts);
    sigaddset(&interrupts, SIGHUP);
    sigaddset(&interrupts, SIGINT);
    sigaddset(&interrupts, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &interrupts, &callers);
    return callers;
}

void fs_resume_interrupts(const sigset_t *callers)
{
    pthread_sigmask(SIG_SETMASK, callers, NULL);
}

void fs_save_handlers(fs_signal_handlers *handlers)
{
    *handlers = (fs_signal_handlers){0};
    sigaltstack(NULL, &handlers->stack);
    for (int number = 1; number < (int)FS_LENGTH(handlers->of); number++)
        sigaction(number, NULL, &handlers->of[number]);
}

/* SIGFPE stays the driver's: OpenCL demands that a kernel survive a division by zero. */
void fs_restore_handlers(const fs_signal_handlers *handlers)
{
    sigaltstack(&handlers->stack, NULL);
    for (int number = 1; number < (int)FS_LENGTH(handlers->of); number++) {
        struct sigaction now;
        if (number != SIGFPE && sigaction(number, NULL, &now) == 0 &&
            now.sa_handler != handlers->of[number].sa_handler)
            sigaction(number, &handlers->of[number], NULL);
    }
}
