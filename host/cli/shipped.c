#include "cli/shipped.h"

#include "base/bundle.h"
#include "config/names.h"

#include <string.h>

fadesim_status fs_default_to_shipped(fs_call *call, const char *folder, fadesim_error *error)
{
    if (call->arguments.count > 0)
        return FADESIM_OK;
    fs_text names = {0};
    fs_bundle_list(folder, &names);
    const fadesim_status status = fs_split_list(
        fs_text_string(&names), false, &call->job.plan.config.arena, &call->arguments, error);
    fs_text_free(&names);
    return status;
}

fadesim_status fs_check_shipped(const char *folder, const char *noun, const char *name,
                                fadesim_error *error)
{
    if (fs_bundle_find(folder, name))
        return FADESIM_OK;
    fs_guess guess = {.typed = name};
    for (const fs_bundled_file *file = fs_bundle; file->folder; file++)
        if (strcmp(file->folder, folder) == 0)
            fs_guess_consider(&guess, file->name);
    fs_text names = {0};
    fs_bundle_list(folder, &names);
    fs_explain(error, "unknown %s '%.60s'%s; there are %s", noun, name, guess.hint,
               fs_text_string(&names));
    fs_text_free(&names);
    return FADESIM_ERROR_INPUT;
}
