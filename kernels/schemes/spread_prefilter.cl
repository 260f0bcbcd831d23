/* Wornell and Trott's maximally spread prefilter of SPREAD taps, a power of two, as log2(SPREAD)
 * rounds of butterflies; the ports take turns. With SPREAD = 1 the symbols go out as they are.
 *
 * Between rounds the odd samples are delayed cyclically. They stay where they are in `stream`,
 * and each round pairs the even ones with odd ones `delay` places back instead. */

#define PAIRS (FRAME_SYMBOLS / 2)

INLINE uint busy_port(uint use, uint i)
{
    return use % TX;
}

INLINE int odd_slot(int pair, int delay)
{
    return 2 * (pair - delay + (pair < delay ? PAIRS : 0)) + 1;
}

INLINE uint slot_of_sample(uint n)
{
    return SPREAD > 1 && n % 2 == 1 ? odd_slot(n / 2, SPREAD / 2 - 1) : n;
}

INLINE void butterfly_run(frame *f, int first_even, int first_odd, int count)
{
    for (int n = 0; n < count; n += BATCH) {
        cvec even[BATCH];
        cvec odd[BATCH];
        FOR_BATCH(i, count - n) {
            even[i] = AT(f, stream, first_even + 2 * (n + i));
            odd[i] = AT(f, stream, first_odd + 2 * (n + i));
        }
        FOR_BATCH(i, count - n) {
            AT(f, stream, first_even + 2 * (n + i)) = plus(even[i], odd[i]);
            AT(f, stream, first_odd + 2 * (n + i)) = minus(even[i], odd[i]);
        }
    }
}

INLINE void butterflies(frame *f, int delay)
{
    butterfly_run(f, 0, odd_slot(0, delay), delay);
    butterfly_run(f, 2 * delay, 1, PAIRS - delay);
}

/* Neither direction applies PREFILTER_SCALE. */
INLINE void prefilter_apply(frame *f)
{
    for (int left = SPREAD / 2; left > 0; left /= 2)
        butterflies(f, SPREAD / 2 - left);
}

INLINE void prefilter_invert(frame *f)
{
    for (int left = 1; left < SPREAD; left *= 2)
        butterflies(f, SPREAD / 2 - left);
}

/* Sums `weights` over the SPREAD samples of each pair of symbols, by doubling: a running sum would
 * carry the rounding error of one huge weight into all that follow. The sums pass back and forth
 * between the even and the odd slots. */
INLINE void prefilter_sum_weights(frame *f)
{
    for (int pair = 0; SPREAD > 1 && pair < PAIRS; pair++)
        AT(f, weights, 2 * pair) = plus(AT(f, weights, 2 * pair), AT(f, weights, 2 * pair + 1));
    for (int width = 1, side = 0; 2 * width < SPREAD; width *= 2, side = 1 - side)
        for (int pair = 0; pair < PAIRS; pair++) {
            const int next = pair + width - (pair + width >= PAIRS ? PAIRS : 0);
            AT(f, weights, 2 * pair + 1 - side) =
                plus(AT(f, weights, 2 * pair + side), AT(f, weights, 2 * next + side));
        }
}

INLINE cvec mean_weights(const frame *f, uint k)
{
    const uint side = popcount((uint)SPREAD - 1) % 2 == 0;
    return scaled(AT(f, weights, SPREAD > 1 ? k - k % 2 + side : k), INVERSE_SPREAD);
}
