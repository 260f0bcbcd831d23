/* A coded link's trace held against the model's decoders. */
#ifndef TESTS_SUPPORT_CODED_H
#define TESTS_SUPPORT_CODED_H

#include "model/channel_codes.h"
#include "model/soft_bits.h"
#include "support/trace.h"

#include <stdbool.h>

typedef struct {
    channel_code code;
    int bits; /* of a symbol */
    bool interleaved;
    double n0;
    trace signals;
} coded_trace;

/* Fills in a frame's soft symbols, filler included. */
typedef void soft_receiver(trace frame, double n0, const void *context, soft_symbol *symbols);

/* Maximal-ratio combining for one transmit antenna. */
soft_receiver combine_softly;

coded_trace coded_trace_of(channel_code code, int bits, bool interleaved, const char *options,
                           double snr_db, int frames);

/* One antenna has sent the symbols that the model makes of the message. */
void expect_encoded(const coded_trace *link);

void frame_llrs(const coded_trace *link, size_t frame, soft_receiver *receive, const void *context,
                double *llrs);

/* Scales and clips LLRs as the kernels do before they round them, so that a step is 1. */
void scale_to_steps(const channel_code *code, double *llrs);

/* The simulator's decisions stray from floating point no further than rounding explains. */
void expect_decoded(const coded_trace *link, soft_receiver *receive, const void *context);

#endif
