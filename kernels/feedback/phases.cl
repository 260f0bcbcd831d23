/* Quantised phases: antenna m sends exp(-2 pi j q / 2^n) / sqrt(TX), with n from `phase_bits`. A
 * group's first antenna is the reference. The others are searched together for the most power, or
 * (PAIRWISE) each against the reference alone, which is the quadrant rule and the one-bit rule. */

#define FINEST_PHASES (1U << FINEST_PHASE_BITS)

/* exp(-2 pi j step / FINEST_PHASES) */
INLINE float phasor_part(const frame *f, uint step, uint part)
{
    return TABLE(f, phasors, step % FINEST_PHASES * 2 + part);
}

/* A candidate holds the q of the antennas first..end-1 side by side, the first highest. */
INLINE uint bits_after(const frame *f, uint antenna, uint end)
{
    uint bits = 0;
    FOR_UNROLLED(uint later = antenna + 1; later < end; later++)
        bits += TABLE(f, phase_bits, later);
    return bits;
}

/* Re(W[a][b] w_a* w_b), for phases that are `step` apart: all that a pair adds to the power. */
INLINE vfloat add_cross_term(const frame *f, vfloat sum, cvec w, uint step)
{
    return add_scaled(add_scaled(sum, phasor_part(f, step, 0), w.re), -phasor_part(f, step, 1),
                      w.im);
}

INLINE vuint best_phases(const frame *f, uint reference, uint first, uint end)
{
    cvec w[TX][TX];
    FOR_UNROLLED(uint b = first; b < end; b++)
        FOR_UNROLLED(uint a = reference; a < b; a++)
            w[a][b] = coupling(f, a, b);
    vfloat most = -INFINITY;
    vuint best = 0;
    for (uint candidate = 0; candidate < 1U << bits_after(f, first - 1, end); candidate++) {
        uint steps[TX];
        vfloat power = EMPTY_SUM;
        FOR_UNROLLED(uint b = first; b < end; b++) {
            steps[b] = candidate >> bits_after(f, b, end)
                                        << (FINEST_PHASE_BITS - TABLE(f, phase_bits, b));
            power = add_cross_term(f, power, w[reference][b], steps[b]);
            FOR_UNROLLED(uint a = first; a < b; a++)
                power = add_cross_term(f, power, w[a][b], steps[b] - steps[a]);
        }
        best = power > most ? (vuint)candidate : best;
        most = larger(power, most);
    }
    return best;
}

/* q travels as its Gray code. */
INLINE void send_phase(frame *f, uint fade, uint antenna, vuint q)
{
    const uint bits = TABLE(f, phase_bits, antenna);
    q &= (1U << bits) - 1;
    q = as_received(f, fade, antenna, bits, q ^ q >> 1);
    FOR_UNROLLED(uint shift = 1; shift < FINEST_PHASE_BITS; shift *= 2)
        q ^= q >> shift;
    uint steps[LANES];
    float parts[2][LANES];
    store_lanes(q << (FINEST_PHASE_BITS - bits), steps);
    for (uint i = 0; i < 2 * LANES; i++)
        parts[i % 2][i / 2] = phasor_part(f, steps[i / 2], i % 2);
    AT(f, tx_weights, antenna) =
        scaled(complex_of(load_lanes(parts[0]), load_lanes(parts[1])), INVERSE_ROOT_TX);
}

INLINE void choose_weights(frame *f, uint fade)
{
    FOR_UNROLLED(uint port = 0; port < PORTS; port++) {
        const uint reference = first_antenna(port);
        const uint end = first_antenna(port + 1);
        const vuint together = PAIRWISE ? 0 : best_phases(f, reference, reference + 1, end);
        AT(f, tx_weights, reference) = complex_of(INVERSE_ROOT_TX, 0.0f);
        FOR_UNROLLED(uint m = reference + 1; m < end; m++)
            send_phase(f, fade, m,
                       PAIRWISE ? best_phases(f, reference, m, m + 1)
                                : together >> bits_after(f, m, end));
    }
}
