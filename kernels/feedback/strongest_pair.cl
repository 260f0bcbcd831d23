/* The two strongest antennas send, the lower one the first port. The pair's place in (0, 1),
 * (0, 2), ..., (1, 2), ... travels in plain binary. */

#define PAIRS (TX * (TX - 1) / 2)

INLINE uint place_of_pair(uint lower, uint upper)
{
    return lower * (2 * TX - lower - 3) / 2 + upper - 1;
}

INLINE vuint strongest_pair(const frame *f)
{
    vfloat powers[TX];
    FOR_UNROLLED(uint antenna = 0; antenna < TX; antenna++)
        powers[antenna] = coupling(f, antenna, antenna).re;
    vfloat most = -1.0f;
    vuint best = 0;
    FOR_UNROLLED(uint lower = 0; lower < TX; lower++)
        FOR_UNROLLED(uint upper = lower + 1; upper < TX; upper++) {
            const vfloat power = powers[lower] + powers[upper];
            best = power > most ? (vuint)place_of_pair(lower, upper) : best;
            most = larger(power, most);
        }
    return best;
}

INLINE void choose_weights(frame *f, uint fade)
{
    const vuint pair =
        as_received(f, fade, 0, 32 - clz((uint)PAIRS - 1), strongest_pair(f)) % PAIRS;
    FOR_UNROLLED(uint i = 0; i < TX_WEIGHTS; i++)
        AT(f, tx_weights, i) = COMPLEX_ZERO;
    FOR_UNROLLED(uint lower = 0; lower < TX; lower++)
        FOR_UNROLLED(uint upper = lower + 1; upper < TX; upper++) {
            const vfloat weight =
                M_SQRT1_2_F * to_vfloat(one_if(pair == place_of_pair(lower, upper)));
            AT(f, tx_weights, lower).re += weight;
            AT(f, tx_weights, TX + upper).re += weight;
        }
}
