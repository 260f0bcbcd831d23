/* Measuring a study's claims, and the verdicts. */
#ifndef FS_STUDIES_CLAIMS_H
#define FS_STUDIES_CLAIMS_H

#include "studies/claim.h"
#include "studies/findings.h"

/* Sets the claim's measure by name, and refuses one that its plan cannot give. */
fadesim_status fs_choose_measure(fs_claim *claim, const char *name, fadesim_error *error);

/* "holds" if the interval lies inside the range, "fails" if outside, else "undecided". */
const char *fs_verdict(fs_estimate measured, double least, double most);

/* Adds the claim's rows: one for each curve, or for each but the first if they are compared. */
fadesim_status fs_judge_claim(fs_runner *runner, const char *study, fs_findings *findings,
                              const fs_claim *claim, fs_table *table, fadesim_error *error);

#endif
