#include "base/shuffle.h"

enum { ROUNDS = 8, LEAST_HALF_BITS = 3 };

static uint32_t scrambled(uint32_t half, uint32_t round, uint32_t count)
{
    uint64_t x = (uint64_t)count << 32 | round << 16 | half;
    for (int i = 0; i < 3; i++)
        x = (x ^ x >> 32) * UINT64_C(0x9e3779b97f4a7c15); /* 2^64 over the golden ratio */
    return (uint32_t)(x >> 32);
}

/* A Feistel network permutes a power of 4. Applied until it lands below `count`, it permutes those
 * items, and needs no table. */
uint32_t fs_shuffled(uint32_t place, uint32_t count)
{
    unsigned half_bits = LEAST_HALF_BITS;
    while (UINT64_C(1) << 2 * half_bits < count)
        half_bits++;
    const uint32_t mask = (1U << half_bits) - 1;
    do {
        for (uint32_t round = 0; round < ROUNDS; round++) {
            const uint32_t low = place & mask;
            place = low << half_bits | ((place >> half_bits ^ scrambled(low, round, count)) & mask);
        }
    } while (place >= count);
    return place;
}
