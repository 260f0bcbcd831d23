/* Source, encoder and channel for the decoders that take 8-bit soft symbols (libfec, VOLK). */
#ifndef CONV_H
#define CONV_H
#include "bench.h"

enum { INFO = 1024, MAX_SYMBOLS = 3 * (INFO + 8), FRAMES = 16 };
static rng_t rng;

/* One terminated frame; Eb/N0 is for the nominal rate 1/n. `data` is packed, first bit highest.
 * The polynomials have the newest bit lowest. A noiseless 1 is 127.5 + gain, a 0 is 127.5 - gain.
 */
static inline void make_frame(int k, int n, const int *poly, double ebn0_db, float gain,
                              uint8_t *data, uint8_t *soft)
{
    int steps = INFO + k - 1;
    float y[MAX_SYMBOLS];
    for (int i = 0; i < INFO / 8; i += 8) {
        uint64_t word = rand64(&rng);
        memcpy(data + i, &word, 8);
    }
    fill_normal(&rng, y, n * steps, sqrt(n / (2 * pow(10, ebn0_db / 10))));
    unsigned reg = 0;
    for (int t = 0; t < steps; t++) {
        reg = reg << 1 | (t < INFO ? data[t / 8] >> (7 - t % 8) & 1 : 0);
        for (int j = 0; j < n; j++)
            y[n * t + j] += 2 * __builtin_parity(reg & poly[j]) - 1;
    }
    for (int i = 0; i < n * steps; i++) {
        int v = 128 + gain * y[i];
        soft[i] = v < 0 ? 0 : v > 255 ? 255 : v;
    }
}

static inline long count_errors(const uint8_t *a, const uint8_t *b)
{
    long errors = 0;
    for (int i = 0; i < INFO / 8; i++)
        errors += __builtin_popcount(a[i] ^ b[i]);
    return errors;
}
#endif
