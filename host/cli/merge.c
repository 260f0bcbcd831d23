#include "store/merge.h"

#include "cli/output.h"
#include "store/result.h"

static fadesim_status add_result(fs_plan *total, const char *path, fadesim_error *error)
{
    fs_plan part = {0};
    fadesim_status status = fs_load_counts(&part, path, error);
    if (status == FADESIM_OK && (status = fs_merge_plan(total, &part, error)) != FADESIM_OK)
        fs_add_context(error, "cannot merge %.150s: ", path);
    fs_plan_free(&part);
    return status;
}

/* The first result becomes the call's plan, with the command line's options on top. */
fadesim_status fs_merge_command(fs_call *call, fadesim_error *error)
{
    if (call->arguments.count == 0)
        return fs_refuse(error,
                         "merge needs results, as in 'fadesim merge a.json b.json --out all.json'");
    FS_TRY(fs_plan_resolve_run(&call->job.plan, FS_FOR_MERGE, error));
    FS_TRY(fs_check_outputs(call, error)); /* first, since one of them may be a result to read */
    FS_TRY(fs_load_counts(&call->job.plan, call->arguments.items[0], error));
    for (size_t i = 1; i < call->arguments.count; i++)
        FS_TRY(add_result(&call->job.plan, call->arguments.items[i], error));
    FS_TRY(fs_check_outputs(call, error)); /* against the results' own files and plot options */
    return fs_deliver_counts(call, FADESIM_OK, error);
}
