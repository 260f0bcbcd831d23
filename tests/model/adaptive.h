/* The adaptive equalisers, as their definitions have them. */
#ifndef TESTS_MODEL_ADAPTIVE_H
#define TESTS_MODEL_ADAPTIVE_H

#include "support/trace.h"

typedef struct {
    int span, taps, training, symbols;
    double step;       /* of lms; 0 for rls */
    double forgetting; /* of rls */
} adaptive_equaliser;

/* `wanted` has the training symbols and then the decisions. Fills in the outputs for the data, and
 * returns their mean square error. */
double equalise_adaptively(adaptive_equaliser how, trace frame, const double complex *wanted,
                           double complex *outputs);

#endif
