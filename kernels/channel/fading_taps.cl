/* A tapped delay line on a grid. Each tap of each path is TERMS Gaussian coefficients, drawn once a
 * burst, times a row of `basis` for each moment. A direct tap only turns. */

INLINE void fading_begin(frame *f)
{
    if (in_burst(f) > 0)
        return;
    FOR_ROLLED(uint i = 0; i < PROFILE_TAPS * TERMS; i++) {
        const uint stream = stream_of(FOR_FADING, i % TERMS * PROFILE_TAPS + i / TERMS);
        DRAW_NORMALS(f, gains, 0, PATHS, stream, 0);
        correlate_antennas(f);
        for (uint path = 0; path < PATHS; path++)
            AT(f, coefficients, i * PATHS + path) = AT(f, gains, path);
    }
    AT(f, direct_phase, 0) =
        with_random_phase(1.0f, random_at(f, stream_of(FOR_FADE_DEPTH, 0), 0).word[0]);
}

/* So many sums at once hide the latency of each. */
#define PATHS_AT_ONCE                                                                              \
    (PATHS % 4 == 0 && !(NARROW_VECTORS && LANES == 16) ? 4 : PATHS % 2 == 0 ? 2 : 1)

/* The moments of a frame are its symbols, and then that of its feedback. */
INLINE void move_taps(frame *f, uint moment)
{
    const size_t row = in_burst(f) * (SLOT_SYMBOLS + 1) + moment;
    const cvec direct =
        add_product(COMPLEX_ZERO, AT(f, direct_phase, 0), COMPLEX_TABLE(f, direct_turns, row));
    FOR_ROLLED(size_t tap = 0; tap < PROFILE_TAPS; tap++)
        FOR_ROLLED(size_t first = 0; first < PATHS; first += PATHS_AT_ONCE) {
            const bool fades = !TABLE(f, tap_is_direct, tap);
            cvec sums[PATHS_AT_ONCE];
            FOR_UNROLLED(uint i = 0; i < PATHS_AT_ONCE; i++)
                sums[i] = fades ? EMPTY_COMPLEX_SUM : direct;
            FOR_ROLLED(size_t term = 0; fades && term < TERMS; term++)
                FOR_UNROLLED(size_t i = 0; i < PATHS_AT_ONCE; i++)
                    sums[i] =
                        add_multiple(sums[i], TABLE(f, basis, row * TERMS + term),
                                     AT(f, coefficients, (tap * TERMS + term) * PATHS + first + i));
            FOR_UNROLLED(size_t i = 0; i < PATHS_AT_ONCE; i++)
                AT(f, tap_gains, tap * PATHS + first + i) = sums[i];
        }
}

INLINE void sound(frame *f, uint subcarrier)
{
    FOR_ROLLED(size_t first = 0; first < PATHS; first += PATHS_AT_ONCE) {
        cvec sums[PATHS_AT_ONCE];
        FOR_UNROLLED(uint i = 0; i < PATHS_AT_ONCE; i++)
            sums[i] = EMPTY_COMPLEX_SUM;
        FOR_ROLLED(size_t tap = 0; tap < PROFILE_TAPS; tap++) {
            const cvec response =
                COMPLEX_TABLE(f, tap_responses, (size_t)subcarrier * PROFILE_TAPS + tap);
            FOR_UNROLLED(size_t i = 0; i < PATHS_AT_ONCE; i++)
                sums[i] = add_product(sums[i], response, AT(f, tap_gains, tap * PATHS + first + i));
        }
        FOR_UNROLLED(size_t i = 0; i < PATHS_AT_ONCE; i++)
            AT(f, gains, first + i) = sums[i];
    }
}
