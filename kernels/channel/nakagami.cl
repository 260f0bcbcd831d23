/* Nakagami fading: |h|^2 is Gamma(m, 1/m) and the phase is uniform. */

#define GAMMA_ATTEMPTS 32 /* each succeeds with probability above 0.95 */

/* Gamma(gamma_d + 1/3, 1) by Marsaglia and Tsang's rejection (ACM TOMS 26(3), 2000). A lane keeps
 * its first accepted attempt, so it does not matter how long its neighbours go on. */
INLINE vfloat gamma_draw(const frame *f, uint fade, uint path)
{
    vfloat accepted = -1.0f;
    for (uint attempt = 0; attempt < GAMMA_ATTEMPTS && in_any_lane(accepted < 0.0f); attempt++) {
        const random_bits bits =
            random_at(f, stream_of(FOR_FADE_DEPTH, fade), path * GAMMA_ATTEMPTS + attempt);
        const vfloat x = M_SQRT2_F * normal_of(bits.word[0], bits.word[1]).re;
        const vfloat base = larger(add_scaled(1.0f, VALUE(f, gamma_c), x), 0x1p-30f);
        const vfloat v = base * base * base;
        const vfloat log_odds =
            add_scaled(0.5f * x * x, VALUE(f, gamma_d), 1.0f - v + logarithm(v));
        const vfloat log_uniform = -exponential_of(bits.word[2], bits.word[3]);
        accepted = accepted < 0.0f && log_uniform < log_odds ? VALUE(f, gamma_d) * v : accepted;
    }
    return fabs(accepted);
}

/* Below m = 1 the rejection draws Gamma(m + 1), and a factor u^(1/m) brings it down. */
INLINE void fading_draw(frame *f, uint fade)
{
    for (uint path = 0; path < PATHS; path++) {
        const random_bits bits = random_at(f, stream_of(FOR_FADING, fade), path);
        vfloat power = gamma_draw(f, fade, path) * VALUE(f, inverse_m);
        if (M_BELOW_ONE)
            power *= power_of_two(-M_LOG2E_F * VALUE(f, inverse_m) *
                                  exponential_of(bits.word[0], bits.word[1]));
        AT(f, gains, path) = with_random_phase(root(power), bits.word[1]);
    }
    tilt_fade(f);
}

INLINE void fading_begin(frame *f) {}
