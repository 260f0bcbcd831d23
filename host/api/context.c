#include "api/context.h"

#include "api/guest.h"
#include "api/result.h"
#include "readout/device_list.h"

#include <pthread.h>
#include <stdlib.h>

/* While one thread starts PoCL, another finds no device in it. */
static pthread_mutex_t starting_drivers = PTHREAD_MUTEX_INITIALIZER;

/* For a runner, or else only to list them. */
static fadesim_status open_devices(fs_runner *runner, const char *devices, fs_table *list,
                                   fadesim_error *error)
{
    fs_signal_handlers handlers;
    const sigset_t mask = fs_defer_interrupts();
    pthread_mutex_lock(&starting_drivers);
    fs_save_handlers(&handlers);
    const fadesim_status status =
        runner ? fs_runner_use_devices(runner, devices, error) : fs_put_devices(list, error);
    fs_restore_handlers(&handlers);
    pthread_mutex_unlock(&starting_drivers);
    fs_resume_interrupts(&mask);
    return status;
}

fadesim_status fadesim_context_create(const char *devices, fadesim_context **context,
                                      fadesim_error *error)
{
    if (!context)
        return fs_refuse_null(error);
    *context = calloc(1, sizeof **context);
    if (!*context)
        return fs_no_memory(error);
    const locale_t callers = fs_enter_c_locale();
    const fadesim_status status = open_devices(&(*context)->runner, devices, NULL, error);
    if (status != FADESIM_OK) {
        fadesim_context_destroy(*context);
        *context = NULL;
    }
    return fs_leave_c_locale(callers, status);
}

void fadesim_context_destroy(fadesim_context *context)
{
    if (context)
        fs_runner_close(&context->runner);
    free(context);
}

fadesim_status fadesim_devices(fadesim_result **result, fadesim_error *error)
{
    FS_TRY(fs_result_create(&(fs_job_kind){.command = "devices"}, result, error));
    fs_job *job = &(*result)->job;
    const locale_t callers = fs_enter_c_locale();
    fadesim_status status = open_devices(NULL, NULL, &job->table, error);
    if (status == FADESIM_OK)
        status = fs_plan_resolve_run(&job->plan, 0, error);
    return fs_leave_c_locale(callers, fs_result_finish(result, status, error));
}
