/* The arrays that `fadesim trace` writes, in double precision. */
#ifndef TESTS_SUPPORT_TRACE_H
#define TESTS_SUPPORT_TRACE_H

#include <complex.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t frames, frame_bits, uses, tx, rx;
    const uint8_t *bits, *decided;  /* by frame and bit */
    const double complex *sent;     /* by frame, use and tx */
    const double complex *channel;  /* by frame, use, rx and tx */
    const double complex *received; /* by frame, use and rx */
    size_t echoes;                  /* if not 0, a last axis of `channel` */
} trace;

typedef struct {
    size_t shape[5], count;
    const void *data;
} npy;

/* One that fadesim wrote, named without ".npy". Its header must have the `type`. */
npy load_npy(const char *name, const char *type, size_t item_bytes, size_t dimensions);

/* Runs `trace` with these options, which name the point and --frames. */
trace trace_of(const char *options);

/* One frame alone; or one block, for a trace that split_frames has cut into blocks. */
trace frame_of(trace whole, size_t frame);
trace split_frames(trace whole, size_t parts);

size_t bit_errors_in(trace signals);

#endif
