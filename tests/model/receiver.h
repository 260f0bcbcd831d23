/* Receivers by their definitions, with no shortcut. */
#ifndef TESTS_MODEL_RECEIVER_H
#define TESTS_MODEL_RECEIVER_H

#include "model/encoder.h"
#include "support/trace.h"

/* What one receive antenna would hear of x in one use of a frame, without noise. */
double complex heard(trace frame, const double complex *x, size_t use, size_t antenna);

/* |Y - X H|^2 over a frame. */
double misfit(trace frame, const double complex *x);

/* Each frame's least misfit over every sequence of labels. */
void search_exhaustively(const model_link *link, trace signals, double *least);

/* The unbiased linear estimate of one block's symbols: zero forcing if N0 is 0, else MMSE. */
void equalise(const model_link *link, trace one_block, double n0, double complex *estimates);

/* The same, but each in its turn, solved afresh with the block's earlier decisions taken off. */
void cancel_in_order(const model_link *link, trace one_block, double n0, double complex *estimates);

/* The estimate of the symbol in one use of a single transmit antenna. */
double complex combine_equal_gain(trace one_use);
double complex combine_strongest(trace one_use);

#endif
