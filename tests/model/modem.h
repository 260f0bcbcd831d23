/* The model is slow, plain and in double precision, and shares no code with the simulator. */
#ifndef TESTS_MODEL_MODEM_H
#define TESTS_MODEL_MODEM_H

#include <complex.h>
#include <stdint.h>

/* A constellation is known by its bits a symbol: 1, 2, 3, 4, 6, 8 or 10. */
const char *modulation_name(int bits);
double complex point_of(int bits, int label);
int gray(int i);

/* From now on, that number of bits means this constellation. `name` follows --mod. */
void use_constellation(const char *name, int bits, double complex (*point)(int bits, int label));
double complex psk_point(int bits, int label);
double complex pam_point(int bits, int label);

/* The label of a symbol, whose most significant bit comes first. */
int label_at(const uint8_t *stream, int bits, int symbol);

/* How much further from z this label's point lies than the nearest does, in squared distance. */
double excess_distance(int bits, int label, double complex z);

static inline double energy(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

#endif
