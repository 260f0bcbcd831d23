/* One claim of a publication, and the curves that it is judged on. */
#ifndef FS_STUDIES_CLAIM_H
#define FS_STUDIES_CLAIM_H

#include "plan/plan.h"

typedef struct {
    const char *text, *published;
    const struct fs_measure *measure;
    double least, most;    /* the accepted range */
    double level;          /* that a quantity must reach; NaN if not given */
    bool against_previous; /* a curve's base is the one before it, not the first */
    fs_plan plan;
} fs_claim;

#endif
