#include "support/own_parts.h"

#include "chain/design.h"
#include "chain/registry.h"
#include "support/grid.h"
#include "support/library.h"

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap asks for these names */
const char *__real_fs_bundle_find(const char *folder, const char *name);

const char *__wrap_fs_bundle_find(const char *folder, const char *name)
{
    if (strcmp(folder, "kernels/own") == 0)
        return read_file(text_of(TEST_DATA "/stages/%s.cl", name), NULL);
    return __real_fs_bundle_find(folder, name);
}
/* NOLINTEND(bugprone-reserved-identifier) */

const fs_row *registered(fs_slot slot, const char *name)
{
    int i = 0;
    while (strcmp(fs_row_at(slot, i)->choice.name, name) != 0)
        i++;
    return fs_row_at(slot, i);
}

fadesim_status plan_with(const fs_row *const own[FS_SLOTS], const char *options, fs_job *job,
                         fadesim_error *error)
{
    job->kind = fs_run_job;
    cr_assert(plan_of_options(options, &job->plan, error) == FADESIM_OK, "%s", error->message);
    fs_curve *curve = job->plan.curves;
    return fs_link_create_with(own, curve->options, &job->plan.config.arena, &curve->link, error);
}

uint64_t bit_errors_with(const fs_row *const own[FS_SLOTS], const char *options)
{
    fs_job job = {0};
    fs_runner runner = {0};
    ASSERT_OK(plan_with(own, options, &job, &error));
    ASSERT_OK(fs_job_open(&job, &runner, &error));
    ASSERT_OK(fs_job_work(&job, &runner, &error));
    const uint64_t errors = job.plan.curves->points->tally.bit_errors.sum;
    fs_runner_close(&runner);
    fs_job_free(&job);
    return errors;
}
