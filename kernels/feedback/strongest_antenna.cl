/* Antenna selection: the strongest antenna sends alone. Its number travels in plain binary. */

INLINE void choose_weights(frame *f, uint fade)
{
    vfloat most = -1.0f;
    vuint best = 0;
    FOR_UNROLLED(uint antenna = 0; antenna < TX; antenna++) {
        const vfloat power = coupling(f, antenna, antenna).re;
        best = power > most ? (vuint)antenna : best;
        most = larger(power, most);
    }
    best = as_received(f, fade, 0, 32 - clz((uint)TX - 1), best) % TX;
    FOR_UNROLLED(uint antenna = 0; antenna < TX; antenna++)
        AT(f, tx_weights, antenna) = complex_of(to_vfloat(one_if(best == antenna)), 0.0f);
}
