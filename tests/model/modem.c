#include "model/modem.h"

#include <math.h>

static struct {
    const char *name;
    int bits;
    double complex (*point)(int bits, int label);
} other;

void use_constellation(const char *name, int bits, double complex (*point)(int bits, int label))
{
    other.name = name;
    other.bits = bits;
    other.point = point;
}

const char *modulation_name(int bits)
{
    static const char *const names[] = {
        [1] = "bpsk",  [2] = "qpsk",   [3] = "8psk",    [4] = "16qam",
        [6] = "64qam", [8] = "256qam", [10] = "1024qam"};
    return bits == other.bits ? other.name : names[bits];
}

int gray(int i)
{
    return i ^ i >> 1;
}

static int position_of(int label)
{
    int i = 0;
    while (gray(i) != label)
        i++;
    return i;
}

double complex psk_point(int bits, int label)
{
    return cexp(I * 2 * M_PI * position_of(label) / (1 << bits));
}

double complex pam_point(int bits, int label)
{
    const int levels = 1 << bits;
    return (levels - 1 - 2 * position_of(label)) / sqrt((levels * levels - 1) / 3.0);
}

double complex point_of(int bits, int label)
{
    if (bits == other.bits)
        return other.point(bits, label);
    if (bits == 1)
        return label ? -1 : 1;
    if (bits == 3)
        return psk_point(bits, label);
    const int side = 1 << bits / 2;
    const double re = side - 1 - 2 * position_of(label / side);
    const double im = side - 1 - 2 * position_of(label % side);
    return (re + I * im) / sqrt(2.0 * (side * side - 1) / 3);
}

int label_at(const uint8_t *stream, int bits, int symbol)
{
    int label = 0;
    for (int i = 0; i < bits; i++)
        label = 2 * label + stream[symbol * bits + i];
    return label;
}

double excess_distance(int bits, int label, double complex z)
{
    double least = INFINITY;
    for (int rival = 0; rival < 1 << bits; rival++)
        least = fmin(least, energy(z - point_of(bits, rival)));
    return energy(z - point_of(bits, label)) - least;
}
