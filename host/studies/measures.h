/* What a claim can measure. Each of the files measure_*.c has one kind. */
#ifndef FS_STUDIES_MEASURES_H
#define FS_STUDIES_MEASURES_H

#include "studies/claim.h"
#include "studies/findings.h"

/* One row of a claim. Only a measure that compares looks at `base`. */
typedef struct {
    const fs_claim *claim;
    const fs_curve *base, *curve;
    fs_runner *runner;
    fs_findings *findings;
} fs_question;

typedef struct fs_measure {
    const char *name, *unit;
    bool compares; /* and then more is better for the curve than for its base */
    /* Refuses a curve that it cannot take, with text that follows the measure's name. */
    fadesim_status (*check)(const fs_claim *claim, const fs_curve *curve, fadesim_error *error);
    fadesim_status (*take)(const fs_question *question, fs_estimate *measured,
                           fadesim_error *error);
} fs_measure;

extern const fs_measure fs_snr_gap, fs_ebn0_gap, fs_needed_snr;
extern const fs_measure fs_ber_ratio, fs_fer_ratio, fs_slope;
extern const fs_measure fs_diversity_order, fs_peak_gap;
extern const fs_measure fs_envelope, fs_negative_cross_terms;

static inline fadesim_status fs_check_is_link(const fs_claim *claim, const fs_curve *curve,
                                              fadesim_error *error)
{
    (void)claim;
    return !fs_is_quantity(&curve->link) ? FADESIM_OK
                                         : fs_refuse(error, "takes a link, not a quantity");
}

static inline fs_estimate fs_exactly(double value)
{
    return (fs_estimate){value, value, value};
}

#endif
