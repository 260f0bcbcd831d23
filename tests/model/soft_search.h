/* Max-log soft output by trying everything. */
#ifndef TESTS_MODEL_SOFT_SEARCH_H
#define TESTS_MODEL_SOFT_SEARCH_H

#include "model/receiver.h"

enum { MOST_SEARCHED_BITS = 16 };

/* For each label bit of a frame: L - La, where a 1 costs its La. */
void search_softly(const model_link *link, trace frame, double n0, const double *priors,
                   double *llrs);

/* The La that the code (7, 5) makes of these LLRs. */
void renew_priors(int info_bits, const double *llrs, double *priors);

#endif
