/* What a scheme can say about itself without being simulated. */
#ifndef FS_THEORY_CLOSED_FORMS_H
#define FS_THEORY_CLOSED_FORMS_H

#include "theory/gain_law.h"

/* What a link's error rates need, at any SNR. */
typedef struct {
    const fs_link *link;
    struct {
        fs_gain_law law;
        double share; /* of the coordinates that meet it */
    } gains[FS_MAX_COORDS];
    size_t gain_count; /* 0 where there is no formula */
    bool is_bound;
    fs_gain_grid frame_grid; /* empty where the FER has no formula */
    unsigned frame_parts;    /* that fade independently, and are equally long */
} fs_theory;

/* An error pattern D is the difference of two transmitted frames, which have power 1 per use. */
typedef struct {
    bool searched; /* false if there are too many patterns */
    unsigned least_rank;
    double least_determinant; /* the product of D^H D's non-zero eigenvalues, at that rank */
    unsigned span; /* for a trellis, patterns within this many symbols were tried; else 0, all */
} fs_diversity;

/* Any member may be NULL. */
typedef struct fs_closed_forms {
    /* Fills in the gains, if the link meets every assumption of a formula. */
    fadesim_status (*gains)(fs_theory *theory, fs_arena *arena, fadesim_error *error);
    fs_diversity (*diversity)(const fs_link *link); /* of its linear code */
    /* The largest ratio of an antenna's peak power to its mean, away from the frame's edges. */
    double (*peak_power)(const fs_link *link);
    bool peak_is_bound;
} fs_closed_forms;

static inline fs_closed_forms fs_closed_forms_of(const fs_link *link)
{
    const fs_closed_forms *own = link->parts[FS_SCHEME]->theory;
    return own ? *own : (fs_closed_forms){0};
}

#endif
