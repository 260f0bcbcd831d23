/* A publication's figures and claims, from a data file (docs/files.md). */
#ifndef FS_STUDIES_STUDY_H
#define FS_STUDIES_STUDY_H

#include "config/yaml_tree.h"
#include "run/job.h"
#include "studies/claim.h"
#include "studies/findings.h"

#define FS_STUDY_FOLDER "data/studies"

typedef struct {
    const char *file; /* a plain name, without an extension */
    fs_job job;
} fs_figure;

/* Start from a zeroed study. */
typedef struct {
    fs_arena arena;
    const char *name;
    fs_figure *figures;
    fs_claim *claims;
    size_t figure_count, claim_count;
    fs_findings findings;
} fs_study;

/* Reads a file or a shipped study, and resolves every plan in it with the overrides on top. */
fadesim_status fs_study_load(fs_study *study, const char *path, const fs_settings *overrides,
                             fadesim_error *error);
void fs_study_free(fs_study *study);

#endif
