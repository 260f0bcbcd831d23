#include "run/checkpoint.h"

#include "base/clock.h"
#include "config/names.h"
#include "store/files.h"

#include <math.h>

#define LEAST_SECONDS 2.0
#define MOST_SHARE 0.005 /* of the run's time that saving may take */

fadesim_status fs_choose_checkpoint(const fs_plan *plan, fs_checkpoint *checkpoint,
                                    fadesim_error *error)
{
    *checkpoint = (fs_checkpoint){.resumes = plan->options[FS_OPT_RESUME].choice == FS_YES,
                                  .due = fs_wall_seconds() + LEAST_SECONDS};
    for (size_t i = 0; i < plan->outputs.count && !checkpoint->path; i++) {
        const char *path = plan->outputs.items[i].text;
        /* A pipe or a device would get one result after another. */
        if (fs_same_name(fs_extension(path), "json") && fs_can_be_replaced(path))
            checkpoint->path = path;
    }
    if (checkpoint->resumes && !checkpoint->path)
        return fs_refuse(error, "--resume needs the file to go on from, as in --out result.json");
    return FADESIM_OK;
}

/* The run goes on after a failure: the old file is whole, and the disk may have room later. */
void fs_keep_checkpoint(fs_checkpoint *checkpoint,
                        fadesim_status (*save)(void *job, fadesim_error *error), void *job)
{
    const double start = fs_wall_seconds();
    if (start < checkpoint->due)
        return;
    fadesim_error error;
    const bool failed = save(job, &error) != FADESIM_OK;
    if (failed && !checkpoint->failing && checkpoint->on_failure)
        checkpoint->on_failure(error.message, checkpoint->user);
    checkpoint->failing = failed;
    checkpoint->due = start + fmax(LEAST_SECONDS, (fs_wall_seconds() - start) / MOST_SHARE);
}
