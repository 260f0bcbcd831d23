/* A run's JSON result is its checkpoint: saved every few seconds, and taken up by --resume. */
#ifndef FS_RUN_CHECKPOINT_H
#define FS_RUN_CHECKPOINT_H

#include "plan/plan.h"

/* A zeroed one saves nothing. */
typedef struct {
    const char *path;
    bool resumes;
    /* Optional. Told when saving starts to fail; the run goes on. */
    void (*on_failure)(const char *message, void *user);
    void *user;
    double due;
    bool failing;
} fs_checkpoint;

/* The plan's first JSON --out, if it has one that can be replaced. */
fadesim_status fs_choose_checkpoint(const fs_plan *plan, fs_checkpoint *checkpoint,
                                    fadesim_error *error);

/* Calls `save` if it is time to. */
void fs_keep_checkpoint(fs_checkpoint *checkpoint,
                        fadesim_status (*save)(void *job, fadesim_error *error), void *job);

#endif
