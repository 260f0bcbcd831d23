#include "checks/verify.h"

#include "cli/call.h"
#include "cli/output.h"
#include "config/names.h"

static const fs_listed_column columns[] = {
    {"device", "device", FS_AS_IS, NULL},
    {"family", "family", FS_AS_IS, NULL},
    {"verdict", "verdict", FS_AS_IS, NULL},
    {"first stage to differ", "stage", FS_AS_IS, NULL},
    {0},
};

static bool is_wanted(const fs_list *names, const fs_curve *family)
{
    for (size_t i = 0; i < names->count; i++)
        if (fs_same_name(names->items[i], family->label))
            return true;
    return names->count == 0 && fs_family_is_exact(family);
}

static fadesim_status check_name(const fs_plan *families, const char *name, fadesim_error *error)
{
    fs_guess guess = {.typed = name};
    fs_text all = {0};
    bool known = false;
    for (size_t i = 0; i < families->curve_count; i++) {
        known = known || fs_same_name(name, families->curves[i].label);
        fs_guess_consider(&guess, families->curves[i].label);
        fs_text_printf(&all, "%s%s", i > 0 ? ", " : "", families->curves[i].label);
    }
    fs_explain(error, "unknown family '%.60s'%s; there are %s", name, guess.hint,
               fs_text_string(&all));
    fs_text_free(&all);
    return known ? FADESIM_OK : FADESIM_ERROR_INPUT;
}

static fadesim_status verify(fs_call *call, fs_plan *families, fadesim_error *error)
{
    FS_TRY(fs_load_families(families, &call->job.plan.config.overrides, error));
    for (size_t i = 0; i < call->arguments.count; i++)
        FS_TRY(check_name(families, call->arguments.items[i], error));
    FS_TRY(fs_open_call(call, error));
    for (size_t device = 0; device < call->runner.device_count; device++)
        for (size_t i = 0; i < families->curve_count; i++) {
            fs_runner alone = fs_runner_on(&call->runner, device);
            fs_runner_begin_task(&alone, i, families->curve_count, families->curves[i].label);
            if (is_wanted(&call->arguments, &families->curves[i]))
                FS_TRY(fs_verify_family(&alone, &families->curves[i], &call->job.table, error));
        }
    return FADESIM_OK;
}

fadesim_status fs_verify_command(fs_call *call, fadesim_error *error)
{
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_VERIFY, error));
    FS_TRY(fs_check_outputs(call, error));
    fs_plan families = {0};
    const fadesim_status status = verify(call, &families, error);
    fs_plan_free(&families);
    call->found_difference = fs_table_has_values(&call->job.table, "stage");
    return fs_deliver(call, status,
                      "The bits that each family of kernels computes, against the recorded ones.\n",
                      columns, error);
}
