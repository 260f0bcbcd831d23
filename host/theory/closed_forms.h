/* What a scheme can say about itself without being simulated. */
#ifndef FS_THEORY_CLOSED_FORMS_H
#define FS_THEORY_CLOSED_FORMS_H

#include "theory/gain_law.h"
#include "theory/quadrature.h"

/* A symbol whose axes meet different gains g1 and g2, as under coordinate interleaving. Both axes
 * fail by the laws of g1 + g2 sin^2 and g2 + g1 sin^2, at the angles of a quadrature. */
typedef struct {
    fs_gain_law law;
    double sine, weight; /* the weight includes the symbol's share */
} fs_blend;

/* What a link's error rates need, at any SNR. */
typedef struct {
    const fs_link *link;
    struct {
        fs_gain_law law;
        double share;      /* of the coordinates that meet it */
        double lone_share; /* of those that do while their symbol's other axis meets another */
    } gains[FS_MAX_COORDS];
    size_t gain_count; /* 0 where there is no formula */
    fs_blend *blends;
    size_t blend_count;
    bool is_bound;
    /* If not NULL, each symbol errs as with known gains at this SNR, though not independently. */
    double (*coherent_snr)(const fs_link *link, double n0);
    double (*binary_error_rate)(double snr); /* if not NULL, it stands in for the gains */
    fs_arc quarter, eighth;                  /* 0 to pi/2 and to pi/4 */
    fs_arc *beyond;          /* for each of PSK's thresholds, from pi/2 to pi less that */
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
